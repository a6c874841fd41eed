import { absent, type Container } from '@pathlens/core';
import * as Immutable from 'immutable';
import { create, hasMethods, isTransient, put } from './collection';

/** Version 4 makes no node for an `undefined`, and then iterates over the gap as null. */
const putAt = (
  list: Immutable.List<unknown>,
  index: number,
  element: unknown,
): Immutable.List<unknown> =>
  put(element === undefined && index >= list.size ? list.set(index, null) : list, index, element);

/** Drops the `absent` marks in one sweep. A `delete` for each would rebuild the list each time. */
function closeGaps(draft: Immutable.List<unknown>, firstGap: number): void {
  let kept = firstGap;
  for (let index = firstGap + 1; index < draft.size; index++) {
    const element = draft.get(index);
    if (element !== absent) put(draft, kept++, element);
  }
  draft.setSize(kept);
}

export const lists: Container<Immutable.List<unknown>> = {
  is: (value) => Immutable.isList(value) && hasMethods(value),
  get: (list, index) => list.get(index as number, absent),
  entries: (list) => list.entries(),
  length: (list) => list.size,
  create,
  write(source, changes) {
    const list = isTransient(source) ? Immutable.List(source.toArray()) : source;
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
