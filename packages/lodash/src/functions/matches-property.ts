import { segmentsOf } from '../path/segments';
import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { isObject } from '../values/fields';
import { matcherFor } from '../values/matcher';
import { get } from './get';
import { hasIn } from './has-in';

/**
 * A test for objects whose value at a path equals a pattern, or holds all that the pattern does.
 *
 * @param path A path: text, or an array of keys.
 * @param pattern The value to compare with.
 * @returns A function of an object.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { matchesProperty } from '@pathlens/lodash';
 *
 * [{ user: { id: 1, name: 'Ada' } }].some(matchesProperty('user', { id: 1 }));
 * // => true
 * ```
 */
export function matchesProperty<T>(path: PropertyPath, pattern: T): (object: Loose) => boolean;
export function matchesProperty<T, V>(path: PropertyPath, pattern: T): (object: V) => boolean;
export function matchesProperty(
  path: PropertyPath,
  pattern: unknown,
): (object: unknown) => boolean {
  const matches = matcherFor(pattern);
  // At a single key, lodash does not take a boxed primitive for the primitive.
  const strict =
    !isObject(pattern) &&
    !Number.isNaN(pattern) &&
    !Array.isArray(path) &&
    segmentsOf(path, undefined).length === 1;
  return (object) => {
    const value: unknown = get(object, path);
    if (value === undefined) return pattern === undefined && hasIn(object, path);
    return strict ? value === pattern : matches(value);
  };
}
