import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { isWritable } from '../containers/write';
import { describe } from '../error';
import { printKey } from '../path/print';
import { commit, isIndex } from '../walker/access';
import { elementsOf } from '../walker/elements';
import type { Place } from '../walker/place';
import { failRun, type Run } from '../walker/run';

// What `insert` and `move` share: a position is a key in the value at a place.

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

export function expectInRange(key: unknown, length: number, run: Run): number {
  if (isIndex(key) && key <= length) return key;
  const reason = `Cannot insert at '${printKey(key)}': not a position in a list of ${length}`;
  return failRun(run, 'out-of-range', reason);
}

/** The list with `values` before the element at each key, made in one write. */
export function withInserted(
  list: unknown,
  container: AnyContainer | undefined,
  keys: readonly unknown[],
  values: readonly unknown[],
  run: Run,
): unknown {
  if (!container?.length) return refuseNoList(list, keys[0], run);
  // A read-only list may be endless, so it is refused before it is measured.
  if (!isWritable(container)) return commit(list, container, [[keys[0], absent]], run);
  const length = container.length(list);
  const indexes = new Set(keys.map((key) => expectInRange(key, length, run)));
  const first = [...indexes].reduce((a, b) => Math.min(a, b));
  const elements = first < length ? elementsOf(list, container) : [];
  const changes: ChildEntry[] = [];
  const add = (element: unknown): number => changes.push([first + changes.length, element]);
  for (let index = first; index <= length; index++) {
    if (indexes.has(index)) values.forEach(add);
    if (index < length) add(elements[index]);
  }
  return commit(list, container, changes, run);
}
