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
import { type Containers, failRun, type Run, rootParent, startWrite } from '../walker/run';
import type { Visit } from '../walker/visit';

/** What a spread would take from an object, or the entries of a map. */
function entriesOf(fields: unknown, run: Run): ChildEntry[] {
  const container = containerOf(fields, run);
  const hasKeys = container && isKeyed(container);
  if (hasKeys && !holdsProperties(container)) return [...container.entries(fields)];
  if (!hasKeys || shapeOf(fields) === 'opaque') {
    failRun(run, 'syntax', `assign takes an object of fields, found ${describe(fields)}`);
  }
  return Reflect.ownKeys(fields as object)
    .filter((key) => isEnumerable(fields as object, key))
    .map((key) => [key, Reflect.get(fields as object, key)]);
}

/** A last visit that writes all the fields into its node at once, so that it is copied once. */
const assigning =
  (fields: readonly ChildEntry[], run: Run): Visit =>
  (node, _key, parent) => {
    const holder = orCreated(node, fields[0][0], parent);
    const container = containerOf(holder, run);
    if (!container) return commit(holder, container, fields, run);
    const changes = fields
      .map(([key, value]): ChildEntry => [ownKey(holder, container, key), value])
      .filter(
        ([key, value]) =>
          !Object.is(childOf(holder, container, key), value) ||
          inheritsData(holder, container, key),
      );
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
  if (!entries.length) return source;
  return visitRoot(source, assigning(entries, run), run, rootParent(source, containers));
}
