import { read } from '../path/read';
import { segmentsOf } from '../path/segments';
import type { PropertyPath } from '../types/path';

/**
 * A function that reads one path from any object.
 *
 * @param path A path: text, or an array of keys.
 * @returns A function of an object.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { property } from '@pathlens/lodash';
 *
 * [{ a: { b: 1 } }, { a: { b: 2 } }].map(property('a.b')); // => [1, 2]
 * ```
 */
export function property<T, Result>(path: PropertyPath): (object: T) => Result {
  return (object) => read(object, segmentsOf(path, object)) as Result;
}
