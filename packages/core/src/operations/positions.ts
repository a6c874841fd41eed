import type { AnyContainer } from '../containers/port';
import { describe } from '../error';
import { printKey } from '../path/print';
import { containerOf, expectWritable, isIndex, refusalIn } from '../walker/access';
import type { Place } from '../walker/place';
import { failRun, type Run } from '../walker/run';

// What `insert` and `move` share: a position is a key in the value at a place.

type ListContainer = AnyContainer & Required<Pick<AnyContainer, 'length'>>;

export interface Position {
  readonly holder: Place;
  readonly key: unknown;
}

export const refuseNoPosition = ({ via }: Place, run: Run): never =>
  failRun(run, 'unsupported', `${via?.text ?? 'The root'} is not a position in a list`);

/** The position of a focus. The root has none, and neither has what a user's optic computes. */
export function positionOf(place: Place, run: Run): Position {
  const holder = place.above;
  if (!holder || place.via) return refuseNoPosition(place, run);
  holder.value = holder.holder;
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
  if (!ArrayBuffer.isView(holder) || containerOf(holder, run)?.storage !== 'typed') return;
  const type = holder.constructor as ArrayConstructor;
  const isOfItsType = typeof value === typeof type.from([false])[0];
  if (!isOfItsType || !Object.is(type.from([value])[0], value)) {
    refusalIn(holder, key, run)('out-of-range', 'it cannot store this value exactly');
  }
}

/** The container of a list that can take more elements. */
export function expectList(
  list: unknown,
  container: AnyContainer | undefined,
  key: unknown,
  run: Run,
): ListContainer {
  if (!container?.length) return refuseNoList(list, key, run);
  // A read-only list may be endless, so it is refused before it is measured.
  return expectWritable(list, container, key, run) as ListContainer;
}
