import { nestedKeys } from './cache';
import { type Key, toKey } from './key';

/** A path's steps as the caller gave them. `toKey` turns each into a property key. */
export type Segments = readonly unknown[];

/** The segments of a path. A text that `object` has as a key is that one key, dots or not. */
export const segmentsOf = (path: unknown, object?: unknown): Segments => {
  if (Array.isArray(path)) return path;
  const key = toKey(path);
  const keys = typeof path !== 'number' && typeof key === 'string' && nestedKeys(key);
  return keys && !(key in Object(object)) ? keys : [key];
};

function settleSegment(segment: unknown): unknown {
  if (Object(segment) !== segment) return segment;
  const key = toKey(segment);
  return key === '-0' && `${segment}` === '0' ? -0 : key;
}

/** The same path made of primitives, for a function that walks it more than once. */
export function settle(path: unknown): unknown {
  if (Array.isArray(path)) return Array.from(path, settleSegment);
  return Object(path) === path ? toKey(path) : path;
}

/** The property keys of a path. */
export function keysOf(path: unknown, object?: unknown): Key[] {
  const keys: Key[] = [];
  for (const segment of segmentsOf(path, object)) keys.push(toKey(segment));
  return keys;
}
