import { exists } from '../path/exists';
import { segmentsOf } from '../path/segments';
import type { PropertyPath } from '../types/path';

/**
 * Whether every step of a path is a property, own or inherited.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @returns `true` or `false`.
 * @category Read
 * @example
 * ```ts
 * import { hasIn } from '@pathlens/lodash';
 *
 * hasIn({ a: [] }, 'a.map'); // => true
 * ```
 */
export function hasIn<T>(object: T, path: PropertyPath): boolean {
  return exists(object, segmentsOf(path, object), Reflect.has);
}
