import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { isWritable, writeThrough } from '../containers/write';
import { insertInCopy } from '../containers/write/splices';
import { describe } from '../error';
import { printKey } from '../path/print';
import { commit, containerOf, isIndex, refusalIn } from '../walker/access';
import { elementsOf } from '../walker/elements';
import type { Place } from '../walker/place';
import { failRun, type Run } from '../walker/run';

// What `insert` and `move` share: a position is a key in the value at a place.

type ListContainer = AnyContainer & Required<Pick<AnyContainer, 'length'>>;

export interface Position {
  readonly holder: Place;
  readonly key: unknown;
}

/** The position of a focus. The root has none, and neither has what a user's optic computes. */
export function positionOf(place: Place, run: Run): Position {
  if (!place.above || place.via) {
    failRun(run, 'unsupported', `${place.via?.text ?? 'The root'} is not a position in a list`);
  }
  const holder = place.above;
  if (holder.standIn !== absent) holder.value = holder.standIn;
  return { holder, key: place.key };
}

export const refuseNoList = (node: unknown, key: unknown, run: Run): never =>
  failRun(
    run,
    'unsupported',
    `Cannot insert at '${printKey(key)}' in ${describe(node)}: it is not a list`,
  );

/** The index that a key names, where `length` is the last position that there is. */
export function expectPosition(verb: string, key: unknown, length: number, run: Run): number {
  if (isIndex(key) && key <= length) return key;
  const reason = `Cannot ${verb} '${printKey(key)}': it is not a position from 0 to ${length}`;
  return failRun(run, 'out-of-range', reason);
}

/** A typed array would store 300 as 44, and so lose a value that is only meant to change places. */
export function expectStoredExactly(holder: unknown, key: unknown, value: unknown, run: Run): void {
  if (containerOf(holder, run)?.storage !== 'typed') return;
  const type = (holder as unknown[]).constructor as ArrayConstructor;
  const isOfItsType = typeof value === typeof type.from([false])[0];
  if (!isOfItsType || !Object.is(type.from([value])[0], value)) {
    refusalIn(holder, key, run)('out-of-range', 'it cannot store this value exactly');
  }
}

/** The changes that put the values before each index, for a container that only knows `write`. */
function shiftingChanges(
  list: unknown,
  container: AnyContainer,
  indexes: readonly number[],
  values: readonly unknown[],
): ChildEntry[] {
  const length = container.length?.(list) as number;
  const [first] = indexes;
  const elements = first < length ? elementsOf(list, container) : [];
  const positions = new Set(indexes);
  const changes: ChildEntry[] = [];
  const add = (element: unknown): number => changes.push([first + changes.length, element]);
  for (let index = first; index <= length; index++) {
    if (positions.has(index)) values.forEach(add);
    if (index < length) add(elements[index]);
  }
  return changes;
}

/** The list with `values` before the element at each index. The indexes are ascending. */
export function withInserted(
  list: unknown,
  container: AnyContainer,
  indexes: readonly number[],
  values: readonly unknown[],
  run: Run,
): unknown {
  const refuse = refusalIn(list, indexes[0], run);
  if (container.insertInPlace?.(list, indexes, values, refuse)) return list;
  const last = indexes.at(-1) as number;
  expectPosition('insert at', last, container.length?.(list) as number, run);
  if (container.storage !== 'array') {
    return commit(list, container, shiftingChanges(list, container, indexes, values), run);
  }
  // A write of no changes gives a copy, and lets `batch` know of it.
  const copy = writeThrough(container, list, [], refuse) as unknown[];
  if (!container.insertInPlace?.(copy, indexes, values, refuse))
    insertInCopy(copy, indexes, values);
  return copy;
}

/** The container of a list that can take more elements. */
export function expectList(list: unknown, key: unknown, run: Run): ListContainer {
  const container = containerOf(list, run);
  if (!container?.length) return refuseNoList(list, key, run);
  // A read-only list may be endless, so it is refused before it is measured.
  if (!isWritable(container)) commit(list, container, [[key, absent]], run);
  return container as ListContainer;
}
