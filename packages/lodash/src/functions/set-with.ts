import type { Customizer, Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { write } from '../write/write';

/**
 * As `set`, with a function that makes each parent.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @param value The value to write.
 * @param customizer A function of the current parent, its key and its holder, which makes a parent.
 * @returns The object itself, changed.
 * @category Write
 * @example
 * ```ts
 * import { setWith } from '@pathlens/lodash';
 *
 * setWith({}, 'users.7.name', 'Ada', Object);
 * // => { users: { 7: { name: 'Ada' } } }
 * ```
 */
export function setWith<T extends object>(
  object: T,
  path: PropertyPath,
  value: Loose,
  customizer?: Customizer<T>,
): T;
export function setWith<T extends object, Result>(
  object: T,
  path: PropertyPath,
  value: Loose,
  customizer?: Customizer<T>,
): Result;
export function setWith(
  object: object,
  path: unknown,
  value: unknown,
  customizer?: Customizer<never>,
): unknown {
  return write(object, path, value, typeof customizer === 'function' ? customizer : undefined);
}
