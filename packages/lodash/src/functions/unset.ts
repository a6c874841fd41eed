import { keysOf } from '../path/segments';
import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { erase } from '../write/erase';

/**
 * Deletes the property at a path in place. Returns false only if that is refused.
 *
 * It refuses to change a prototype or a built-in, and does not go through an inherited `__proto__`.
 * It copies an inherited value first, as `set` does.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @returns Whether the property is gone.
 * @category Write
 * @example
 * ```ts
 * import { unset } from '@pathlens/lodash';
 *
 * const data = { a: { b: 1, c: 2 } };
 * unset(data, 'a.b'); // => true
 * data; // => { a: { c: 2 } }
 * ```
 */
export function unset(object: Loose, path: PropertyPath): boolean {
  return object == null || erase(object, keysOf(path, object));
}
