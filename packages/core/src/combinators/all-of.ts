import { opticOf } from '../optic/optic';
import { MANY, MAY_MISS } from '../path/step';
import type { OpticOf, TraversalKind } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidTargets } from '../types/targets';
import type { Marks } from '../types/writes/optics';
import { customStep } from '../walker/visit';
import { gather, linkOnce } from './each-place-once';
import { innerTargets } from './inner-targets';

/**
 * Every focus of every target, each place once. All are found before any is written, so removing
 * `xs[0]` and `xs[1]` removes those two.
 *
 * It cannot see where an optic of your own gets its value, so it writes the other targets first.
 * Say that `jobs` is your lens to the key `jobs`, and you remove `'jobs[0]'` and `jobs.at('[1]')`.
 * The first removal shifts the list, so `[1]` is now another element. You get a `kind` error
 * instead of losing that one. The same holds for `omit`.
 *
 * @param targets Paths, key arrays or optics.
 * @category Compose optics
 * @example
 * ```ts
 * import { allOf, remove } from '@pathlens/core';
 *
 * remove({ xs: [7, 8, 9] }, allOf('xs[0]', 'xs[1]')); // => { xs: [9] }
 * ```
 */
export function allOf<S, const T extends readonly Target[]>(
  ...targets: ValidTargets<S, T>
): OpticOf<TraversalKind | KindsOf<S, T[number]> | Marks<S, T[number]>, S, FocusOf<S, T[number]>> {
  const { steps, text, traits, descents, searches } = innerTargets(
    'allOf',
    targets as readonly unknown[],
  );
  return opticOf(
    customStep({
      text,
      traits: traits | MAY_MISS | MANY,
      descents,
      searches,
      link: (next, run, searched) => linkOnce(steps, next, run, searched),
      gather,
    }),
  );
}
