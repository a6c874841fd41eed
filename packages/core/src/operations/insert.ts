import type { Route } from '../path/route';
import { orCreated } from '../walker/access';
import { Place } from '../walker/place';
import { findPlaces, type Rebuild, rebuild, rebuildBelow } from '../walker/rebuild';
import { type Containers, type Run, rootParent, startWrite } from '../walker/run';
import { expectList, expectPosition, positionOf, withInserted } from './positions';

export const insert = (
  containers: Containers,
  source: unknown,
  route: Route,
  value: unknown,
): unknown => insertEach(source, [value], startWrite(containers, route));

/** Puts all the values, of which there is at least one, at each position. */
export function insertEach(source: unknown, values: readonly unknown[], run: Run): unknown {
  const root = new Place(source);
  const parent = rootParent(source, run.containers);

  const keysIn = new Map<Place, unknown[]>();
  for (const place of findPlaces(run.route.steps, root, run, parent)) {
    const { holder, key } = positionOf(place, run);
    holder.select();
    const keys = keysIn.get(holder);
    if (keys) keys.push(key);
    else keysIn.set(holder, [key]);
  }

  const focus: Rebuild = (place, node, above) => {
    const keys = keysIn.get(place) as unknown[];
    const list = orCreated(rebuildBelow(place, node, above, focus, run), keys[0], above);
    const container = expectList(list, keys[0], run);
    const length = container.length(list);
    const indexes = new Set(keys.map((key) => expectPosition('insert at', key, length, run)));
    return withInserted(
      list,
      container,
      [...indexes].sort((a, b) => a - b),
      values,
      run,
    );
  };
  return rebuild(root, source, parent, focus, run);
}
