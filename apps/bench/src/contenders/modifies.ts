import type { Operations } from '@pathlens/core';
import type { Address, Tree } from '../data/shapes';
import { handModify, handUpdate } from './by-hand';
import { type Contender, contender } from './contender';
import { immer, mutative, type Produce } from './drafts';
import { compiledLens, coreLens, effectLens, monocleLens, opticsLens } from './lenses';

export type Step = (value: number) => number;
export type Modifier = (address: Address, fn: Step) => (source: Tree) => unknown;

const byDraft =
  (produce: Produce): Modifier =>
  ({ keys }, fn) => {
    const recipe = handUpdate(keys, fn);
    return (source) => produce<object>(source, recipe);
  };

async function byLens(lenses: typeof coreLens): Promise<Modifier> {
  const { modify } = await import('@pathlens/core');
  const build = await lenses();
  return (address, fn) => {
    const lens = build(address);
    return (source) => modify(source, lens, fn);
  };
}

const byText =
  ({ modify }: Pick<Operations, 'modify'>): Modifier =>
  ({ text }, fn) =>
  (source) =>
    modify(source, text, fn as (value: unknown) => unknown);

export const modifiers: Contender<Modifier>[] = [
  contender('core', 'string', 'string', async () => byText(await import('@pathlens/core'))),
  contender('core:optic', 'prebuilt', 'optic', () => byLens(coreLens)),
  contender('pathlens-compile', 'string', 'string', async () =>
    byText(await import('@pathlens/core/compile')),
  ),
  contender('core:compiled', 'prebuilt', 'compiled', () => byLens(compiledLens)),
  contender('hand', 'code', 'spreads', async () => (address, fn) => handModify(address.keys, fn)),
  contender('lodash-fp', 'prebuilt', 'key array', async () => {
    const { update } = (await import('lodash/fp.js')).default;
    return ({ keys }, fn) =>
      (source) =>
        update(keys, fn, source);
  }),
  contender('ramda', 'prebuilt', 'key array', async () => {
    const { modifyPath } = await import('ramda');
    return ({ keys }, fn) =>
      (source) =>
        modifyPath(keys, fn, source);
  }),
  contender('immer', 'code', 'draft', async () => byDraft(await immer(true))),
  contender('immer:unfrozen', 'code', 'no freezing', async () => byDraft(await immer(false))),
  contender('mutative', 'code', 'draft', async () => byDraft(await mutative())),
  contender('optics-ts', 'prebuilt', 'optic', async () => {
    const { modify } = await import('optics-ts');
    const build = await opticsLens();
    return (address, fn) => modify(build(address))(fn);
  }),
  contender('monocle-ts', 'prebuilt', 'optic', async () => {
    const build = await monocleLens();
    return (address, fn) => build(address).modify(fn);
  }),
  contender('partial.lenses', 'prebuilt', 'key array', async () => {
    const { modify } = (await import('partial.lenses')).default;
    return ({ keys }, fn) =>
      (source) =>
        modify(keys, fn, source);
  }),
  contender('effect', 'prebuilt', 'optic', async () => {
    const build = await effectLens();
    return (address, fn) => build(address).modify(fn);
  }),
];
