import { read } from '../path/read';
import { segmentsOf, settle } from '../path/segments';
import type { Customizer, Updater } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { setWith } from './set-with';

/**
 * As `update`, with a function that makes each parent.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @param updater A function from the old value to the new one.
 * @param customizer A function of the current parent, its key and its holder, which makes a parent.
 * @returns The object itself, changed.
 * @category Write
 * @example
 * ```ts
 * import { updateWith } from '@pathlens/lodash';
 *
 * updateWith({}, 'votes.7', (n = 0) => n + 1, Object); // => { votes: { 7: 1 } }
 * ```
 */
export function updateWith<T extends object>(
  object: T,
  path: PropertyPath,
  updater: Updater,
  customizer?: Customizer<T>,
): T;
export function updateWith<T extends object, Result>(
  object: T,
  path: PropertyPath,
  updater: Updater,
  customizer?: Customizer<T>,
): Result;
export function updateWith(
  object: object,
  path: unknown,
  updater: Updater,
  customizer?: Customizer<object>,
): unknown {
  if (object == null) return object;
  const settled = settle(path) as PropertyPath;
  const current = read(object, segmentsOf(settled, object));
  return setWith(
    object,
    settled,
    typeof updater === 'function' ? updater(current) : current,
    customizer,
  );
}
