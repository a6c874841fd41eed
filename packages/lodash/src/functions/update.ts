import type { Loose, Updater } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { updateWith } from './update-with';

/**
 * Replaces the value at a path, in place, with what a function makes of it.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @param updater A function from the old value to the new one.
 * @returns The object itself, changed.
 * @category Write
 * @example
 * ```ts
 * import { update } from '@pathlens/lodash';
 *
 * update({ a: { n: 1 } }, 'a.n', (n) => n + 1); // => { a: { n: 2 } }
 * ```
 */
export function update(object: object, path: PropertyPath, updater: Updater): Loose {
  return updateWith(object, path, updater);
}
