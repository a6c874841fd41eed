import type { Address, Tree } from '../data/shapes';
import { handAssign, handSet } from './by-hand';
import { type Contender, contender } from './contender';
import { immer, mutative, type Produce } from './drafts';
import { compiledLens, coreLens, effectLens, monocleLens, opticsLens } from './lenses';

export type Writer = (address: Address) => (source: Tree, value: number) => unknown;

type Write<P> = (source: Tree, path: P, value: number) => unknown;

export const byText =
  (set: Write<string>): Writer =>
  ({ text }) =>
  (source, value) =>
    set(source, text, value);

export const byKeys =
  (set: Write<string[]>): Writer =>
  ({ keys }) =>
  (source, value) =>
    set(source, keys, value);

const byDraft =
  (produce: Produce): Writer =>
  ({ keys }) => {
    const assign = handAssign(keys);
    return (source, value) => produce<object>(source, (draft) => assign(draft, value));
  };

const core = async () => (await import('@pathlens/core')).set;
const lodashFp = async () => (await import('lodash/fp.js')).default.set;

async function byLens(lenses: typeof coreLens): Promise<Writer> {
  const set = await core();
  const build = await lenses();
  return (address) => {
    const lens = build(address);
    return (source, value) => set(source, lens, value);
  };
}

/** Writers that return a copy and leave their input alone. */
export const setters: Contender<Writer>[] = [
  contender('core', 'string', 'string', async () => byText(await core())),
  contender('core:keys', 'prebuilt', 'key array', async () => byKeys(await core())),
  contender('core:optic', 'prebuilt', 'optic', () => byLens(coreLens)),
  contender('pathlens-compile', 'string', 'string', async () =>
    byText((await import('@pathlens/core/compile')).set),
  ),
  contender('core:compiled', 'prebuilt', 'compiled', () => byLens(compiledLens)),
  contender('hand', 'code', 'spreads', async () => (address) => handSet(address.keys)),
  contender('lodash-fp', 'string', 'string', async () => {
    const set = await lodashFp();
    return byText((source, text, value) => set(text, value, source));
  }),
  contender('lodash-fp:keys', 'prebuilt', 'key array', async () => {
    const set = await lodashFp();
    return byKeys((source, keys, value) => set(keys, value, source));
  }),
  contender('ramda', 'prebuilt', 'key array', async () => {
    const { assocPath } = await import('ramda');
    return byKeys((source, keys, value) => assocPath(keys, value, source));
  }),
  contender('immer', 'code', 'draft', async () => byDraft(await immer(true))),
  contender('immer:unfrozen', 'code', 'no freezing', async () => byDraft(await immer(false))),
  contender('mutative', 'code', 'draft', async () => byDraft(await mutative())),
  contender('optics-ts', 'prebuilt', 'optic', async () => {
    const { set } = await import('optics-ts');
    const build = await opticsLens();
    return (address) => {
      const write = set(build(address));
      return (source, value) => write(value)(source);
    };
  }),
  contender('monocle-ts', 'prebuilt', 'optic', async () => {
    const build = await monocleLens();
    return (address) => {
      const { set } = build(address);
      return (source, value) => set(value)(source);
    };
  }),
  contender('partial.lenses', 'prebuilt', 'key array', async () => {
    const { set } = (await import('partial.lenses')).default;
    return byKeys((source, keys, value) => set(keys, value, source));
  }),
  contender('effect', 'prebuilt', 'optic', async () => {
    const build = await effectLens();
    return (address) => {
      const lens = build(address);
      return (source, value) => lens.replace(value, source);
    };
  }),
];
