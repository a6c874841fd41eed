import { shapeOf } from '@pathlens/core';

/** The elements of an array, or the keys and values of a plain object. It runs no getter. */
function contentsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return Array.from(value);
  if (shapeOf(value) !== 'plain') return [];
  return Object.keys(value as object).flatMap((key) => [
    key,
    Object.getOwnPropertyDescriptor(value, key)?.value,
  ]);
}

/**
 * Gives a test of whether a focus has been changed in place since this call. `sublist`, `partsOf`
 * and `struct` hand out a new array or object, which a callback may sort or edit and then return.
 */
export function watchContents(focus: unknown): () => boolean {
  const before = contentsOf(focus);
  return () => {
    const now = contentsOf(focus);
    return now.length !== before.length || now.some((each, at) => !Object.is(each, before[at]));
  };
}
