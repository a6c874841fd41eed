import type { Loose, Updater } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { updateWith } from './update-with';

/**
 * Replaces the value at a path, in place, with what a function makes of it.
 *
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
