import { exists } from '../path/exists';
import { toKey } from '../path/key';
import { pathsIn } from '../path/list';
import { read } from '../path/read';
import { type Segments, segmentsOf, settle } from '../path/segments';
import type { Many, Maybe, PropertyPath } from '../types/path';
import { type Fields, isObject, owns } from '../values/fields';
import { isReserved } from '../write/guard';
import { write } from '../write/write';

const isOrdinaryKey = (path: unknown): path is string =>
  typeof path === 'string' && !isReserved(path) && !(path in Object.prototype);

/** Whether the path leads through an object that `picked` has whole, and so shares with `source`. */
function isPickedAlready(picked: unknown, source: unknown, segments: Segments): boolean {
  for (let at = 0; at < segments.length - 1; at++) {
    const key = toKey(segments[at]);
    if (!owns(picked, key)) return false;
    picked = (picked as Fields)[key];
    source = (source as Fields)[key];
    if (!isObject(picked)) return false;
    if (picked === source) return true;
  }
  return false;
}

/**
 * A new object with only the given paths.
 *
 * It never changes its input.
 *
 * @param object The object to work on.
 * @param paths Paths, or arrays of paths.
 * @returns A new object.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { pick } from '@pathlens/lodash';
 *
 * pick({ a: { b: 1, c: 2 }, d: 3 }, 'a.b', 'd'); // => { a: { b: 1 }, d: 3 }
 * ```
 */
export function pick<T extends object, K extends keyof T>(
  object: T,
  ...keys: Many<K>[]
): Pick<T, K>;
export function pick<T>(object: Maybe<T>, ...paths: Many<PropertyPath>[]): Partial<T>;
export function pick(object: unknown, ...paths: unknown[]): object {
  const picked: Fields = {};
  if (object == null) return picked;
  for (const path of pathsIn(paths)) {
    // Most paths are one key of the object, which needs no parsing and no guard.
    if (isOrdinaryKey(path) && owns(object, path)) {
      picked[path] = (object as Fields)[path];
      continue;
    }
    const segments = segmentsOf(settle(path), object);
    if (exists(object, segments, Reflect.has) && !isPickedAlready(picked, object, segments)) {
      write(picked, segments, read(object, segments));
    }
  }
  return picked;
}
