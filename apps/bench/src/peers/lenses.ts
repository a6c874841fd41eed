import { type Lens, optic } from '@pathlens/core';
import { type Lens as EffectLens, id, type Traversal } from 'effect/Optic';
import { Lens as MonocleLens } from 'monocle-ts';
import { type OpticParams, type Lens as OpticsLens, optic as opticsTs } from 'optics-ts';
import type { Row } from '../data/rows';
import type { Address, Tree } from '../data/shapes';

// How each library builds a lens. The paths are made at run time, so no library can type them:
// hence the casts.

export const coreLens = ({ text }: Address): Lens<Tree, number> =>
  optic<unknown>().at(text) as unknown as Lens<Tree, number>;

type Nested = { [key: string]: Nested };

export const effectLens = ({ keys }: Address): EffectLens<Tree, number> =>
  keys.reduce<EffectLens<Nested, Nested>>(
    (lens, key) => lens.key(key),
    id<Nested>(),
  ) as unknown as EffectLens<Tree, number>;

/** `rows[*].stats.score` */
export function effectScores(): Traversal<{ rows: readonly Row[] }, number> {
  const rows = id<{ rows: readonly Row[] }>().key('rows');
  // biome-ignore lint/suspicious/useIterableCallbackReturn: this `forEach` is an optic's
  return rows.forEach((row) => row.key('stats').key('score'));
}

export const monocleLens = ({ keys }: Address): MonocleLens<Tree, number> =>
  MonocleLens.fromPath<Record<string, number>>()(keys as [string]) as never;

export function opticsLens({ keys }: Address): OpticsLens<Tree, OpticParams, number> {
  const root = opticsTs<Tree>() as unknown as { path(...keys: string[]): never };
  return root.path(...keys);
}
