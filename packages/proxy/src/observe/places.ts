import { absent } from '@pathlens/core';
import { type Edit, isChange } from './watch';

export type Match = [keys: unknown[], value: unknown];

/**
 * Makes a function that gives equal key arrays the same name. Keys can be symbols and objects, so
 * each gets a number, and a name is those numbers joined.
 */
function placeNames(): (keys: readonly unknown[]) => string {
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number =>
    numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  return (keys) => keys.map(numberOf).join();
}

export const startsWith = (keys: readonly unknown[], head: readonly unknown[]): boolean =>
  head.length <= keys.length && head.every((key, at) => Object.is(key, keys[at]));

const isSamePlace = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && startsWith(a, b);

/** Pairs the values that stood in some places with those that stand there now. */
export function differences(before: readonly Match[], after: readonly Match[]): Edit[] {
  // Fast path: most writes leave the matches where they were, which saves naming the places.
  if (
    before.length === after.length &&
    before.every(([keys], at) => isSamePlace(keys, after[at][0]))
  ) {
    return before
      .map(([keys, previous], at) => ({ keys, previous, value: after[at][1] }))
      .filter(isChange);
  }
  const nameOf = placeNames();
  const edits = new Map<string, Edit>();
  for (const [keys, previous] of before) edits.set(nameOf(keys), { keys, previous, value: absent });
  for (const [keys, value] of after) {
    const name = nameOf(keys);
    const edit = edits.get(name);
    if (edit) edit.value = value;
    else edits.set(name, { keys, previous: absent, value });
  }
  return [...edits.values()].filter(isChange);
}

/** Makes a test of whether it is given a key array for the first time. */
export function newPlaces(): (keys: readonly unknown[]) => boolean {
  const nameOf = placeNames();
  const seen = new Set<string>();
  return (keys) => seen.size < seen.add(nameOf(keys)).size;
}
