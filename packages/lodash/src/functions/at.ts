import { pathsIn } from '../path/list';
import { read } from '../path/read';
import { segmentsOf } from '../path/segments';
import type { ByName, ByNumber, Many, Maybe, PropertyPath } from '../types/path';

/**
 * The values at several paths.
 *
 * @param object The object to work on.
 * @param paths Paths, or arrays of paths.
 * @returns An array of the values.
 * @category Read
 * @example
 * ```ts
 * import { at } from '@pathlens/lodash';
 *
 * at({ a: [{ b: 1 }, 2] }, ['a[0].b', 'a[1]']); // => [1, 2]
 * ```
 */
export function at<V>(object: Maybe<ByName<V> | ByNumber<V>>, ...paths: PropertyPath[]): V[];
export function at<T extends object>(object: Maybe<T>, ...keys: Many<keyof T>[]): T[keyof T][];
export function at(object: unknown, ...paths: unknown[]): unknown[] {
  return pathsIn(paths).map((path) =>
    object == null ? undefined : read(object, segmentsOf(path, object)),
  );
}
