import { absent } from '../../absent';
import type { ChildEntry } from '../port';
import { moveElement } from './lists';

// Changes a list itself, as a person would. A store hears a splice as one event, but each splice
// shifts all that comes after it. So past a few of them, the elements are shifted in one sweep.

const MOST_SPLICES = 8;
/** A splice takes its elements as arguments, which must fit on the call stack. */
const MOST_ARGUMENTS = 10_000;

/** Whether `splice` is the built-in one and makes a built-in array, in any realm. */
export const isOrdinaryArray = (list: unknown): list is unknown[] =>
  Array.isArray(list) && Array.isArray(Object.getPrototypeOf(list));

/** Groups ascending indexes into runs of neighbours. */
function runsOf(indexes: readonly number[]): { start: number; count: number }[] {
  const runs: { start: number; count: number }[] = [];
  for (const index of indexes) {
    const last = runs.at(-1);
    if (last && last.start + last.count === index) last.count++;
    else runs.push({ start: index, count: 1 });
  }
  return runs;
}

function deleteAt(list: unknown[], indexes: readonly number[]): void {
  const runs = runsOf(indexes);
  if (runs.length <= MOST_SPLICES) {
    for (const { start, count } of runs.reverse()) list.splice(start, count);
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

/** Puts the values before the element at each index. The indexes are ascending. */
export function insertAt(
  list: unknown[],
  indexes: readonly number[],
  values: readonly unknown[],
): void {
  if (indexes.length <= MOST_SPLICES && values.length <= MOST_ARGUMENTS) {
    for (let at = indexes.length; at--; ) list.splice(indexes[at], 0, ...values);
  } else insertBySweep(list, indexes, values);
}

/** As `insertAt`, for a copy. A subclass's `splice` would run its constructor, so it is not used. */
export function insertInCopy(
  copy: unknown[],
  indexes: readonly number[],
  values: readonly unknown[],
): void {
  if (isOrdinaryArray(copy)) insertAt(copy, indexes, values);
  else insertBySweep(copy, indexes, values);
}

function insertBySweep(
  list: unknown[],
  indexes: readonly number[],
  values: readonly unknown[],
): void {
  let end = list.length;
  list.length += indexes.length * values.length;
  for (let at = indexes.length; at--; ) {
    const start = indexes[at];
    const shift = (at + 1) * values.length;
    for (let index = end - 1; index >= start; index--) moveElement(list, index, index + shift);
    values.forEach((value, offset) => {
      list[start + shift - values.length + offset] = value;
    });
    end = start;
  }
}

/** The last change for each index, in the order of the indexes. */
export const finalChanges = (changes: readonly ChildEntry[]): (readonly [number, unknown])[] =>
  [...new Map(changes as readonly [number, unknown][])].sort(([a], [b]) => a - b);

/** Makes the changes of the container port in the list itself. */
export function changeList(list: unknown[], changes: readonly ChildEntry[]): void {
  const deleted: number[] = [];
  const added: unknown[] = [];
  for (const [index, element] of finalChanges(changes)) {
    if (index >= list.length) {
      if (element !== absent) added.push(element);
    } else if (element === absent) deleted.push(index);
    else if (!Object.is(list[index], element) || !(index in list)) list[index] = element;
  }
  if (added.length) insertAt(list, [list.length], added);
  if (deleted.length) deleteAt(list, deleted);
}
