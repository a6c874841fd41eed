import type { Lens } from '@pathlens/core';
import type { Lens as EffectLens, Traversal } from 'effect/Optic';
import type { Lens as MonocleLens } from 'monocle-ts';
import type { OpticParams, Lens as OpticsLens } from 'optics-ts';
import type { Row } from '../data/rows';
import type { Address, Tree } from '../data/shapes';

// Each function loads a library and returns how it builds a lens. The paths are made at run time,
// so no library can type them: hence the casts.

type Build<L> = (address: Address) => L;

export async function coreLens(): Promise<Build<Lens<Tree, number>>> {
  const { optic } = await import('@pathlens/core');
  return ({ text }) => optic<Tree>().at(text) as unknown as Lens<Tree, number>;
}

export async function compiledLens(): Promise<Build<Lens<Tree, number>>> {
  const { compile } = await import('@pathlens/core/compile');
  const build = await coreLens();
  return (address) => compile(build(address));
}

export async function effectLens(): Promise<Build<EffectLens<Tree, number>>> {
  const { id } = await import('effect/Optic');
  type Nested = { [key: string]: Nested };
  return ({ keys }) =>
    keys.reduce<EffectLens<Nested, Nested>>(
      (lens, key) => lens.key(key),
      id<Nested>(),
    ) as unknown as EffectLens<Tree, number>;
}

/** `rows[*].stats.score` */
export async function effectScores(): Promise<Traversal<{ rows: readonly Row[] }, number>> {
  const rows = (await import('effect/Optic')).id<{ rows: readonly Row[] }>().key('rows');
  // biome-ignore lint/suspicious/useIterableCallbackReturn: this `forEach` is an optic's
  return rows.forEach((row) => row.key('stats').key('score'));
}

export async function monocleLens(): Promise<Build<MonocleLens<Tree, number>>> {
  const { Lens } = await import('monocle-ts');
  const fromPath = Lens.fromPath<Record<string, number>>();
  return ({ keys }) => fromPath(keys as [string]) as unknown as MonocleLens<Tree, number>;
}

export async function opticsLens(): Promise<Build<OpticsLens<Tree, OpticParams, number>>> {
  const { optic } = await import('optics-ts');
  const root = optic<Tree>() as unknown as {
    path(...keys: string[]): OpticsLens<Tree, OpticParams, number>;
  };
  return ({ keys }) => root.path(...keys);
}
