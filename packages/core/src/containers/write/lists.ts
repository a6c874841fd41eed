import { absent } from '../../absent';
import { copyAnyList } from '../../values/copy';
import type { ChildEntry, Refuse } from '../port';

/** Shifts one element within a list. A hole stays a hole, as it does under `splice`. */
export function moveElement(list: unknown[], from: number, to: number): void {
  if (list[from] !== undefined || from in list) list[to] = list[from];
  else delete list[to];
}

/** Drops the `absent` marks from a fresh copy, in place. */
export function closeGaps(copy: unknown[]): unknown[] {
  let kept = copy.indexOf(absent);
  if (kept < 0) return copy;
  for (let index = kept + 1; index < copy.length; index++) {
    if (copy[index] !== absent) moveElement(copy, index, kept++);
  }
  copy.length = kept;
  return copy;
}

/** Makes the changes in a fresh copy. */
export function changeElements(copy: unknown[], changes: readonly ChildEntry[]): unknown[] {
  let gaps = false;
  for (const change of changes) {
    copy[change[0] as number] = change[1];
    gaps ||= change[1] === absent;
  }
  return gaps ? closeGaps(copy) : copy;
}

export function writeArray(
  list: unknown[],
  changes: readonly ChildEntry[],
  refuse: Refuse,
): unknown[] {
  const copy = copyAnyList(list, refuse);
  // Fast path: a splice moves the elements in one go. That of a subclass would run its constructor.
  if (changes.length === 1 && changes[0][1] === absent && copy.constructor === Array) {
    copy.splice(changes[0][0] as number, 1);
    return copy;
  }
  return changeElements(copy, changes);
}

export function writeTyped(
  list: unknown[],
  changes: readonly ChildEntry[],
  refuse: Refuse,
): unknown[] {
  const type = list.constructor as ArrayConstructor;
  const holds = typeof type.from([false])[0];
  // The array would turn anything else, padding included, into 0 or NaN without a word.
  for (const [index, element] of new Map(changes)) {
    if (element !== absent && typeof element !== holds) {
      refuse('out-of-range', `every element must be a ${holds}`, index);
    }
  }
  return type.from(changeElements([...list], changes));
}
