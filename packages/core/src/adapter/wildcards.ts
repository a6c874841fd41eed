import { absent } from '../absent';
import { opticOf } from '../optic/optic';
import { borrowRoute, routeOf } from '../optic/target';
import type { Step } from '../path/step';
import type { Target } from '../types/targets';

/**
 * The keys of a target that has nothing but literal keys and `*`, with `absent` for each `*`.
 *
 * @param target A path, a key array or an optic.
 * @returns The keys, or `undefined` for any other target.
 * @category Adapters
 * @example
 * ```ts
 * import { absent } from '@pathlens/core';
 * import { keysAndWildcards } from '@pathlens/core/adapter';
 *
 * keysAndWildcards('rows[*].id'); // => ['rows', absent, 'id']
 * keysAndWildcards('rows[id=1]'); // => undefined
 * ```
 */
export function keysAndWildcards(target: Target): readonly unknown[] | undefined {
  const route = borrowRoute(target);
  if (route.keys) return route.keys;
  const keys: unknown[] = [];
  for (const step of route.steps) {
    if (step.type === 'keys') keys.push(...step.keys);
    else if (step.type === 'children' && !step.range) keys.push(absent);
    else return undefined;
  }
  return keys;
}

/**
 * Cuts a target before each wildcard, filter and `**`. Run in turn, the pieces find what it finds.
 * A `**` keeps the step after it, which says what it looks for.
 *
 * @param target A path, a key array or an optic.
 * @returns The pieces, as optics.
 * @category Adapters
 * @example
 * ```ts
 * import { splitAtWildcards } from '@pathlens/core/adapter';
 *
 * splitAtWildcards('teams[*].rows[*].id').length; // => 3
 * ```
 */
export function splitAtWildcards(target: Target): Target[] {
  const pieces: Step[][] = [];
  routeOf(target).steps.forEach((step, at, steps) => {
    const branches = step.type === 'children' || step.type === 'descent';
    if (!at || (branches && steps[at - 1].type !== 'descent')) pieces.push([]);
    pieces[pieces.length - 1].push(step);
  });
  return pieces.map((steps) => opticOf(...steps));
}
