import { isSame } from '../walker/run';
import type { Pair } from './align';
import type { Move } from './moves';

export type List = readonly unknown[];

/** In place of an old index, for an element that only the new list has. */
export const ADDED = -1;

/** How one list becomes another: first the removals, then the moves, and then the pairs. */
export interface Pairing {
  /** The old indexes of the elements that go, ascending. */
  readonly removed: readonly number[];
  readonly moves: readonly Move[];
  /** The elements that are added or may have changed, ascending in the new list. */
  readonly pairs: readonly Pair[];
}

/** The pairing of two lists of one length that differ only at these indexes. */
export const sideBySide = (indexes: readonly number[]): Pairing => ({
  removed: [],
  moves: [],
  pairs: indexes.map((at) => [at, at]),
});

export type Same = (a: unknown, b: unknown) => boolean;

/** The indexes at which two lists of one length differ. */
export function differing(before: List, after: List, same: Same): number[] {
  const indexes: number[] = [];
  for (let at = 0; at < before.length; at++) {
    // After an update by path most elements are shared, which saves the call.
    if (!isSame(before[at], after[at]) && !same(before[at], after[at])) indexes.push(at);
  }
  return indexes;
}

/** What is left of two lists without the start and the end that they have in common. */
export interface Middle {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

export function middleOf(before: List, after: List, same: Same): Middle {
  let start = 0;
  let oldEnd = before.length;
  let newEnd = after.length;
  while (start < oldEnd && start < newEnd && same(before[start], after[start])) start++;
  while (start < oldEnd && start < newEnd && same(before[oldEnd - 1], after[newEnd - 1])) {
    oldEnd--;
    newEnd--;
  }
  return { start, oldEnd, newEnd };
}
