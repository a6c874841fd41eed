import { type Fields, objects } from '../containers/built-ins';
import { type Options, startPass } from '../documents/pass';
import { describe, fail } from '../error';
import { first } from '../operations/read';
import { MAX_LEVELS } from '../path/limits';
import { kindOf, pathOf, type Route } from '../path/route';
import { MANY } from '../path/step';
import type { Target, ValidFields } from '../types/targets';
import { define } from '../values/copy';
import { branchOf } from '../walker/access';
import { elementsOf, isIterable } from '../walker/elements';
import type { Run } from '../walker/run';
import { routesOf } from './targets';
import type { Groups, RowOf } from './types/groups';

interface Group {
  /** The rows that have no level below this one. */
  readonly rows: unknown[];
  groups: Map<string | symbol, Group> | undefined;
}

function subgroup(group: Group, name: string | symbol): Group {
  group.groups ??= new Map();
  let below = group.groups.get(name);
  if (!below) {
    below = { rows: [], groups: undefined };
    group.groups.set(name, below);
  }
  return below;
}

function rowsOf(rows: unknown, run: Run): Iterable<unknown> {
  const container = branchOf(rows, run);
  if (container && container !== objects) return elementsOf(rows, container);
  if (isIterable(rows)) return rows;
  return fail('syntax', `groupBy takes a collection of rows, found ${describe(rows)}`, '');
}

function nameOf(value: unknown, route: Route): string | symbol {
  if (typeof value === 'string') return value;
  if (Object(value) === value) {
    const fix = 'point at a string or a number, or make one with getter()';
    fail('unsupported', `Cannot name a group after ${describe(value)}: ${fix}`, pathOf(route));
  }
  return typeof value === 'symbol' ? value : `${value}`;
}

function nest(group: Group): object {
  // One value cannot be both an array of rows and an object of groups.
  for (const row of group.rows) subgroup(group, '').rows.push(row);
  const nested: Fields = {};
  for (const [name, below] of group.groups ?? []) {
    const value = below.groups ? nest(below) : below.rows;
    // Only an inherited name, such as `__proto__`, needs the slower `define`.
    if (name in nested) define(nested, name, value);
    else nested[name] = value;
  }
  return nested;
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

  const root: Group = { rows: [], groups: undefined };
  for (const row of rowsOf(rows, run)) {
    let group = root;
    for (const route of routes) {
      const value = first(run.containers, row, route);
      if (value != null) group = subgroup(group, nameOf(value, route));
    }
    group.rows.push(row);
  }
  return routes.length ? nest(root) : root.rows;
}
