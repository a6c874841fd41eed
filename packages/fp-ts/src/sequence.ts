import { pairwise } from './pairwise';
import { flatten, join, type Rope, single } from './rope';

/** An Applicative with its types erased. */
export interface AnyApplicative {
  of(value: unknown): unknown;
  map(effect: unknown, fn: (value: never) => unknown): unknown;
  ap(fn: unknown, effect: unknown): unknown;
}

/** An effect's results so far. As a function, it can stand on either side of `ap`. */
type Gathered = () => Rope;

const gathered =
  (rope: Rope): Gathered =>
  () =>
    rope;

/**
 * Runs effects left to right, and gives their results to `finish`.
 *
 * Results are gathered in a rope, never in a shared array, because an effect may be run twice or
 * have many results.
 */
export function sequence(
  F: AnyApplicative,
  effects: readonly unknown[],
  finish: (results: unknown[]) => unknown,
): unknown {
  const nothing = F.of(gathered(undefined));
  const joining = F.of((left: Gathered) => (right: Rope) => gathered(join(left(), right)));

  // One `ap` would satisfy the laws. But a parallel TaskEither starts the right side of an `ap`
  // a microtask before the left. Here each effect is once on either side, so they start in order.
  const both = (left: unknown, right: unknown): unknown =>
    F.ap(F.ap(joining, left), F.ap(right, nothing));

  const leaf = (value: unknown): Gathered => gathered(single(value));
  const leaves = effects.map((effect) => F.map(effect, leaf));
  return F.map(pairwise(leaves, nothing, both), (all: Gathered) => finish(flatten(all())));
}
