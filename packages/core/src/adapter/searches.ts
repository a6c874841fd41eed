import type { Container } from '../containers/port';
import { opticOf } from '../optic/optic';
import { routeOfSteps } from '../path/route';
import { MANY, MAY_MISS, PART } from '../path/step';
import type { Traversal } from '../types/kinds';
import { searchedContainerOf } from '../walker/container-of';
import { startRun } from '../walker/run';

/**
 * A `**` that is a search whatever follows it: a value and every object below it, instances and
 * errors included. What follows must look inside its object, and not at that object's own key.
 *
 * @returns An optic.
 * @category Compose optics
 * @example
 * ```ts
 * import { getAll } from '@pathlens/core';
 * import { search } from '@pathlens/core/adapter';
 *
 * const error = new Error('late');
 * getAll({ error, n: 1 }, search()).length; // => 2
 * ```
 */
export const search = (): Traversal<unknown, unknown> =>
  opticOf({
    type: 'descent',
    traits: PART | MAY_MISS | MANY,
    text: '**',
    descents: 1,
    searches: true,
  });

/**
 * The keys and children that a search sees in a value, or `undefined` if it passes over the value.
 * A collection that no container handles is an `unsupported` error.
 *
 * @param value Any object.
 * @param containers The containers that come before the built-in ones.
 * @param path The path that an error names.
 * @returns Pairs of a key and a child.
 * @category Use other collections
 * @example
 * ```ts
 * import { searchedChildren } from '@pathlens/core/adapter';
 *
 * searchedChildren(new Error('late'), [], '**'); // => [['message', 'late']]
 * searchedChildren(new Date(), [], '**'); // => undefined
 * ```
 */
export function searchedChildren(
  value: object,
  containers: readonly Container[],
  path: string,
): Iterable<readonly [key: unknown, child: unknown]> | undefined {
  const run = startRun(containers, routeOfSteps([], path), false);
  return searchedContainerOf(value, run)?.entries(value);
}
