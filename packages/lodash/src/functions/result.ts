import { toKey } from '../path/key';
import { segmentsOf } from '../path/segments';
import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { isCallable } from '../values/tag';

const resolve = (value: unknown, holder: unknown): Loose =>
  isCallable(value) ? value.call(holder) : value;

/**
 * As `get`, but calls each function on the way as a method, and a fallback that is one.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @param fallback What to give where there is no value.
 * @returns The value, or the fallback.
 * @category Call methods
 * @example
 * ```ts
 * import { result } from '@pathlens/lodash';
 *
 * result({ user: () => ({ name: 'Ada' }) }, 'user.name'); // => 'Ada'
 * ```
 */
export function result<Result>(
  object: Loose,
  path: PropertyPath,
  fallback?: Result | ((...args: Loose[]) => Result),
): Result {
  const segments = segmentsOf(path, object);
  if (segments.length === 0) return resolve(fallback, undefined);
  let node = object;
  for (const segment of segments) {
    const child = node?.[toKey(segment)];
    if (child === undefined) return resolve(fallback, node);
    node = resolve(child, node);
  }
  return node;
}
