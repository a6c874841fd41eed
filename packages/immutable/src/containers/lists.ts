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

/** Cuts the list at the edit, and builds the shorter side again. At either end that moves nothing. */
function splice(
  source: AnyList,
  start: number,
  removed: number,
  added: readonly unknown[],
): AnyList {
  const list = settled(source);
  const end = start + removed;
  if (start < list.size - end) {
    const head = list.slice(0, start).toArray().concat(added);
    return list.slice(end).withMutations((draft) => {
      // As in `putAt`, null makes sure of a node.
      for (const element of head.reverse()) put(draft.unshift(null), 0, element);
    });
  }
  const tail = added.concat(list.slice(end).toArray());
  return list.slice(0, start).withMutations((draft) => {
    for (const element of tail) putAt(draft, draft.size, element);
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
    // Fast path: one change needs no transient, and taking the head off moves no element.
    if (changes.length === 1) {
      const [index, element] = changes[0];
      if (element !== absent) return putAt(list, index as number, element);
      if (index === 0) return list.shift();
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
