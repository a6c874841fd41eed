import { describe, fail } from '../error';
import { routeOfText } from './cache';
import { print } from './print';

/**
 * The filters of a path. For each, it gives the path up to and with the filter, and the keys of every
 * field that the filter tests.
 *
 * @param path Path text.
 * @returns One entry for each filter, from left to right.
 * @category Work with paths
 * @example
 * ```ts
 * import { filtersOf } from '@pathlens/core';
 *
 * filtersOf('rows[user.id=2].title');
 * // => [{ path: 'rows[user.id=2]', fields: [['user', 'id']] }]
 * ```
 */
export function filtersOf(path: string): { path: string; fields: string[][] }[] {
  if (typeof path !== 'string') fail('syntax', `Expected path text, found ${describe(path)}`, '');
  const { steps } = routeOfText(path);
  const filters: { path: string; fields: string[][] }[] = [];
  steps.forEach((step, at) => {
    if (step.type !== 'guard' || typeof step.test === 'function') return;
    const fields: string[][] = [];
    for (const all of step.test) for (const { keys } of all) fields.push([...keys] as string[]);
    filters.push({ path: print(steps.slice(0, at + 1)), fields });
  });
  return filters;
}
