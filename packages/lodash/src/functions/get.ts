import { read } from '../path/read';
import { segmentsOf } from '../path/segments';
import type { Get } from '../types/get';
import type { Loose } from '../types/loose';

/**
 * The value at a path, or the fallback where that is `undefined`.
 *
 * Its types are lodash's, with `GetFieldType`, so an unknown path is not a compile error. Two of
 * their gaps stay, because code relies on them. An array index does not add `undefined` to the
 * type. A fallback removes `null` from the type of a nested string path, although it replaces only
 * `undefined`.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @param fallback What to give where there is no value.
 * @returns The value, or the fallback.
 * @category Read
 * @example
 * ```ts
 * import { get } from '@pathlens/lodash';
 *
 * get({ a: [{ b: 1 }] }, 'a[0].b'); // => 1
 * get({ a: null }, 'a.b', 'none'); // => 'none'
 * ```
 */
export const get: Get = (object: unknown, path: unknown, fallback?: unknown): Loose => {
  const value = read(object, segmentsOf(path, object));
  return value === undefined ? fallback : value;
};
