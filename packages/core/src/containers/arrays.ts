import { absent } from '../absent';
import { copyList } from '../values/copy';
import { getField } from './objects';
import type { AnyContainer, ChildEntry } from './port';

/** Drops the `absent` marks from a fresh copy, in place. */
export function closeGaps(copy: unknown[]): unknown[] {
  let kept = 0;
  for (const element of copy) if (element !== absent) copy[kept++] = element;
  copy.length = kept;
  return copy;
}

function applyChanges(copy: unknown[], changes: readonly ChildEntry[]): unknown[] {
  for (const [index, element] of changes) copy[index as number] = element;
  return changes.some((change) => change[1] === absent) ? closeGaps(copy) : copy;
}

const has = (list: unknown[], index: unknown): boolean => Object.hasOwn(list, index as number);

const length = (list: unknown[]): number => list.length;

/** A hole in a sparse array is absent. */
function* entries(list: unknown[]): Iterable<ChildEntry> {
  for (const entry of list.entries()) if (has(list, entry[0])) yield entry;
}

export const arrays: AnyContainer<unknown[]> = {
  is: (value) => Array.isArray(value),
  has,
  get: getField,
  entries,
  length,
  write: (list, changes) => applyChanges(copyList(list), changes),
};

export const typedArrays: AnyContainer<unknown[]> = {
  is: (value) => ArrayBuffer.isView(value) && 'length' in value,
  has,
  get: getField,
  entries,
  length,
  leaf: true,
  write(list, changes, refuse) {
    const type = list.constructor as ArrayConstructor;
    const holds = typeof type.from([false])[0];
    // The array would turn anything else, padding included, into 0 or NaN without a word.
    for (const [index, element] of new Map(changes)) {
      if (element !== absent && typeof element !== holds) {
        refuse('out-of-range', `every element must be a ${holds}`, index);
      }
    }
    return type.from(applyChanges([...list], changes));
  },
};
