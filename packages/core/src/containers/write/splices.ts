import { absent } from '../../absent';
import type { ChildEntry, Insertion } from '../port';
import { moveElement } from './lists';

// Changes an array itself, as a person would. A store hears a splice as one event, but each splice
// shifts all that comes after it. So past a few of them, the elements are shifted in one sweep.

export const MOST_SPLICES = 16;
/** A splice takes its elements as arguments, which must fit on the call stack. */
const MOST_ARGUMENTS = 10_000;

/** Whether `splice` is the built-in one and makes a built-in array, in any realm. */
export const isOrdinaryArray = (list: unknown): list is unknown[] =>
  Array.isArray(list) && Array.isArray(Object.getPrototypeOf(list));

export function countInserted(insertions: readonly Insertion[]): number {
  let count = 0;
  for (const insertion of insertions) count += insertion[1].length;
  return count;
}

/** Groups ascending indexes into runs of neighbours. */
export function runsOf(indexes: readonly number[]): { start: number; count: number }[] {
  const runs: { start: number; count: number }[] = [];
  for (const index of indexes) {
    const last = runs[runs.length - 1];
    if (last && last.start + last.count === index) last.count++;
    else runs.push({ start: index, count: 1 });
  }
  return runs;
}

/** Deletes the elements at ascending indexes. */
export function deleteAt(list: unknown[], indexes: readonly number[], maySplice = true): void {
  const runs = runsOf(indexes);
  if (maySplice && runs.length <= MOST_SPLICES) {
    for (let at = runs.length; at--; ) list.splice(runs[at].start, runs[at].count);
    return;
  }
  const { length } = list;
  let deleted = 0;
  for (let index = indexes[0]; index < length; index++) {
    if (index === indexes[deleted]) deleted++;
    else moveElement(list, index, index - deleted);
  }
  list.length = length - deleted;
}

/** Makes the insertions, whose indexes are ascending. */
export function insertAt(
  list: unknown[],
  insertions: readonly Insertion[],
  maySplice = true,
): void {
  let shift = countInserted(insertions);
  if (maySplice && insertions.length <= MOST_SPLICES && shift <= MOST_ARGUMENTS) {
    for (let at = insertions.length; at--; )
      list.splice(insertions[at][0], 0, ...insertions[at][1]);
    return;
  }
  let end = list.length;
  list.length += shift;
  for (let at = insertions.length; at--; ) {
    const [start, values] = insertions[at];
    for (let index = end - 1; index >= start; index--) moveElement(list, index, index + shift);
    shift -= values.length;
    for (let offset = 0; offset < values.length; offset++) {
      list[start + shift + offset] = values[offset];
    }
    end = start;
  }
}

/** Where the elements at ascending indexes stand after the insertions. */
export function shiftedBy(insertions: readonly Insertion[], indexes: readonly number[]): number[] {
  let passed = 0;
  let shift = 0;
  return indexes.map((index) => {
    while (passed < insertions.length && insertions[passed][0] <= index) {
      shift += insertions[passed++][1].length;
    }
    return index + shift;
  });
}

/** The insertions as they stand after deletions at ascending indexes. */
function shiftedBack(
  insertions: readonly Insertion[],
  deleted: readonly number[],
): readonly Insertion[] {
  if (!deleted.length) return insertions;
  let passed = 0;
  return insertions.map(([index, values]) => {
    while (passed < deleted.length && deleted[passed] < index) passed++;
    return [index - passed, values];
  });
}

export const ascending = (a: number, b: number): number => a - b;

/** Makes an edit in a copy of an array that nothing else has seen. */
export function editCopy(
  copy: unknown[],
  changes: readonly ChildEntry[],
  insertions: readonly Insertion[],
): unknown[] {
  const deleted: number[] = [];
  for (const change of changes) {
    if (change[1] === absent) deleted.push(change[0] as number);
    else copy[change[0] as number] = change[1];
  }
  if (!deleted.length && !insertions.length) return copy;
  // The `splice` of a subclass would run its constructor.
  const maySplice = isOrdinaryArray(copy);
  // Deleting first leaves room for what is inserted, which saves the engine a larger array.
  if (deleted.length)
    deleteAt(copy, deleted.length > 1 ? deleted.sort(ascending) : deleted, maySplice);
  if (insertions.length) insertAt(copy, shiftedBack(insertions, deleted), maySplice);
  return copy;
}
