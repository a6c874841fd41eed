import type { Fields } from '../containers/built-ins';
import type { ChildEntry } from '../containers/port';
import { describe } from '../error';
import type { Route } from '../path/route';
import { isEnumerable } from '../values/copy';
import { shapeOf } from '../values/shape';
import {
  childOf,
  commit,
  containerOf,
  holdsProperties,
  inheritsData,
  isKeyed,
  orCreated,
  ownKey,
} from '../walker/access';
import { visitRoot } from '../walker/link';
import { type Containers, failRun, isSame, type Run, rootParent, startWrite } from '../walker/run';
import type { Visit } from '../walker/visit';
import { writeNothing } from './write';
import type { WriteTraits } from './writer';

export const assignTraits: WriteTraits = {};

/** What a spread would take from an object, or the entries of a map. */
function entriesOf(fields: unknown, run: Run): ChildEntry[] {
  const container = containerOf(fields, run);
  const hasKeys = container && isKeyed(container);
  if (hasKeys && !holdsProperties(container)) return [...container.entries(fields)];
  if (!hasKeys || (container.leaf && shapeOf(fields) === 'opaque')) {
    failRun(run, 'syntax', `assign takes an object of fields, found ${describe(fields)}`);
  }
  const given = fields as Fields;
  const entries = Object.keys(given).map((key): ChildEntry => [key, given[key]]);
  for (const key of Object.getOwnPropertySymbols(given)) {
    if (isEnumerable(given, key)) entries.push([key, given[key]]);
  }
  return entries;
}

/** A last visit that writes all the fields into its node at once, so that it is copied once. */
const assigning =
  (fields: readonly ChildEntry[], run: Run): Visit =>
  (node, _key, parent) => {
    const holder = orCreated(node, fields[0][0], parent);
    const container = containerOf(holder, run);
    if (!container) return commit(holder, container, fields, run);
    const changes: ChildEntry[] = [];
    for (const field of fields) {
      const key = ownKey(holder, container, field[0]);
      const isThere = isSame(childOf(holder, container, key), field[1]);
      if (!isThere || inheritsData(holder, container, key)) changes.push([key, field[1]]);
    }
    return changes.length ? commit(holder, container, changes, run) : node;
  };

export function assign(
  containers: Containers,
  source: unknown,
  route: Route,
  fields: unknown,
): unknown {
  const run = startWrite(containers, route);
  const entries = entriesOf(fields, run);
  if (!entries.length) return writeNothing(source, run);
  return visitRoot(source, assigning(entries, run), run, rootParent(source, containers));
}
