import { read } from '../path/read';
import { segmentsOf } from '../path/segments';
import type { Get } from '../types/get';
import type { Loose } from '../types/loose';

/**
 * The value at a path, or the fallback where that is `undefined`.
 *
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
