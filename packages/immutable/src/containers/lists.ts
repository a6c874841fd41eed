import { absent, type Container } from '@pathlens/core';
import * as Immutable from 'immutable';
import { create, hasMethods, isTransient, put } from './collection';

type AnyList = Immutable.List<unknown>;

const settled = (list: AnyList): AnyList =>
  isTransient(list) ? Immutable.List(list.toArray()) : list;

/** Version 4 makes no node for an `undefined`, and then iterates over the gap as null. */
const putAt = (list: AnyList, index: number, element: unknown): AnyList =>
  put(element === undefined && index >= list.size ? list.set(index, null) : list, index, element);

/** Drops the `absent` marks in one sweep. A `delete` for each would rebuild the list each time. */
function closeGaps(draft: AnyList, firstGap: number): void {
  let kept = firstGap;
  for (let index = firstGap + 1; index < draft.size; index++) {
    const element = draft.get(index);
    if (element !== absent) put(draft, kept++, element);
  }
  draft.setSize(kept);
}

/** Resizes the list at the nearer end, and moves only the elements between that end and the edit. */
function splice(
  source: AnyList,
  start: number,
  removed: number,
  added: readonly unknown[],
): AnyList {
  const list = settled(source);
  const end = start + removed;
  const growth = added.length - removed;
  return list.withMutations((draft) => {
    if (start < list.size - end) {
      for (let count = 0; count < growth; count++) draft.unshift(null);
      for (let count = 0; count < -growth; count++) draft.shift();
      for (let index = 0; index < start; index++) put(draft, index, list.get(index));
      for (let at = 0; at < added.length; at++) put(draft, start + at, added[at]);
    } else {
      for (let at = 0; at < added.length; at++) putAt(draft, start + at, added[at]);
      for (let index = end; index < list.size; index++)
        putAt(draft, index + growth, list.get(index));
      draft.setSize(list.size + growth);
    }
  });
}

export const lists: Container<AnyList> = {
  is: (value) => Immutable.isList(value) && hasMethods(value),
  get: (list, index) => list.get(index as number, absent),
  entries: (list) => list.entries(),
  forEach: (list, visit) => list.forEach(visit),
  length: (list) => list.size,
  create,
  splice,
  write(source, changes) {
    const list = settled(source);
    // Fast path: one change needs no transient. Core deletes a single element with `splice`.
    const [firstIndex, firstElement] = changes[0];
    if (changes.length === 1 && firstElement !== absent) {
      return putAt(list, firstIndex as number, firstElement);
    }
    return list.withMutations((draft) => {
      let firstGap = Infinity;
      for (const [index, element] of changes) {
        putAt(draft, index as number, element);
        if (element === absent) firstGap = Math.min(firstGap, index as number);
      }
      if (firstGap < draft.size) closeGaps(draft, firstGap);
    });
  },
};
