import { absent } from '../absent';
import { objects } from '../containers/built-ins';
import { type Options, startPass } from '../documents/pass';
import { describe, fail } from '../error';
import { firstAt } from '../operations/first';
import { MAX_LEVELS } from '../path/limits';
import { kindOf, pathOf, type Route } from '../path/route';
import { MANY } from '../path/step';
import type { Target, ValidFields } from '../types/targets';
import { branchOf } from '../walker/access';
import { elementsOf, isIterable } from '../walker/elements';
import { readKeys } from '../walker/read-keys';
import { type Containers, type Run, startRun } from '../walker/run';
import { Grouping, type Name } from './grouping';
import { routesOf } from './targets';
import type { Groups, RowOf } from './types/groups';

function rowsOf(rows: unknown, run: Run): Iterable<unknown> {
  const container = branchOf(rows, run);
  if (container && container !== objects) return elementsOf(rows, container);
  if (isIterable(rows)) return rows;
  return fail('syntax', `groupBy takes a collection of rows, found ${describe(rows)}`, '');
}

function nameOf(value: unknown, route: Route): Name {
  if (typeof value === 'string') return value;
  if (Object(value) === value) {
    const fix = 'point at a string or a number, or make one with getter()';
    fail('unsupported', `Cannot name a group after ${describe(value)}: ${fix}`, pathOf(route));
  }
  return typeof value === 'symbol' ? value : `${value}`;
}

/** Reads a row's value at one level. All rows share one run where the route is only keys. */
function readerOf(route: Route, containers: Containers): (row: unknown) => unknown {
  const keys = route.keysWherePresent;
  if (!keys) return (row) => firstAt(containers, row, route);
  const run = startRun(containers, route, false);
  return (row) => readKeys(row, keys, run);
}

/**
 * Groups rows by the value of each target in turn, one level of nesting for each.
 *
 * A row skips a level at which its value is absent, null or undefined. Rows that are then left
 * beside groups go under the key `''`.
 *
 * A row that skips every level goes under `''` too. The rows may come from any iterable, or be the
 * values of a Map.
 *
 * A path that can have many matches is a `kind` error. Grouping by an object is an `unsupported`
 * error, so turn it into a name with `getter`.
 *
 * @param rows The rows to group.
 * @param targets Paths, key arrays or optics, one for each level.
 * @param options `operations` from an adapter, to enter its collections.
 * @returns Nested objects that end in arrays of rows.
 * @category Change the shape
 * @example
 * ```ts
 * import { groupBy } from '@pathlens/core/tree';
 *
 * const [a, b] = [
 *   { team: 'red', car: { id: 1 } },
 *   { team: 'red', car: { id: 2 } },
 * ];
 * groupBy([a, b], ['team', 'car.id']); // => { red: { 1: [a], 2: [b] } }
 * ```
 */
export function groupBy<Rows extends object, const T extends readonly Target[]>(
  rows: Rows,
  targets: ValidFields<RowOf<Rows>, T>,
  options?: Options,
): Groups<RowOf<Rows>, T>;
export function groupBy(rows: unknown, targets: unknown, options?: Options): unknown {
  const { run } = startPass(options);
  const routes = routesOf('groupBy', targets);
  if (routes.length > MAX_LEVELS) fail('limit', `Over ${MAX_LEVELS} levels of groups`, '');
  for (const route of routes) {
    if (route.traits & MANY) {
      fail('kind', `A ${kindOf(route)} has no one focus to group by`, pathOf(route));
    }
  }

  const all = rowsOf(rows, run);
  if (!routes.length) return [...all];

  const readers = routes.map((route) => readerOf(route, run.containers));
  const grouping = new Grouping();
  for (const row of all) {
    let groups = grouping.root;
    let name: Name | undefined;
    for (let level = 0; level < routes.length; level++) {
      const value = readers[level](row);
      if (value === absent || value == null) continue;
      if (name !== undefined) groups = grouping.groupsAt(groups, name);
      name = nameOf(value, routes[level]);
    }
    grouping.add(groups, name, row);
  }
  return grouping.finish();
}
