import { read } from '../path/read';
import { segmentsOf, settle } from '../path/segments';
import type { Customizer, Updater } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { setWith } from './set-with';

/**
 * As `update`, with a function that makes each parent.
 *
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
