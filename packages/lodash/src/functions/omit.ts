import { pathsIn } from '../path/list';
import { keysOf } from '../path/segments';
import type { Many, Maybe, PropertyName } from '../types/path';
import { copyPlain, flatCopy } from '../values/copy';
import type { Fields } from '../values/fields';
import { erase } from '../write/erase';
import { leaveOut } from '../write/leave-out';
import { reachesProtected } from '../write/reach';

/**
 * A new object with the enumerable properties, own or inherited, but for the given paths.
 *
 * It skips a path that would change a built-in or a prototype. Unlike lodash, it accepts an object
 * whose inherited `constructor` is an arrow function.
 *
 * It never refuses an inherited value, since its result would then keep the key. It uses the
 * nearest thing to a copy: a function that calls the original, a promise that follows it, a RegExp,
 * boxed primitive or binary value with the same contents, or else a plain object or array.
 *
 * @example
 * ```ts
 * import { omit } from '@pathlens/lodash';
 *
 * omit({ a: { b: 1, c: 2 }, d: 3 }, 'a.b', 'd'); // => { a: { c: 2 } }
 * ```
 */
export function omit<T extends object, K extends PropertyName[]>(
  object: Maybe<T>,
  ...keys: K
): Pick<T, Exclude<keyof T, K[number]>>;
export function omit<T extends object, K extends keyof T>(
  object: Maybe<T>,
  ...keys: Many<K>[]
): Omit<T, K>;
export function omit<T extends object>(
  object: Maybe<T>,
  ...paths: Many<PropertyName>[]
): Partial<T>;
export function omit(object: unknown, ...paths: unknown[]): unknown {
  if (object == null) return {};
  const unwanted = pathsIn(paths).map((path) => keysOf(path, object));
  const flat = flatCopy(Object(object));
  const rest = unwanted.some((keys) => keys.length > 1) ? copyPlain(flat) : flat;
  for (const keys of unwanted.reverse()) {
    if (reachesProtected(object, rest, keys)) leaveOut(rest as Fields, keys);
    else erase(rest, keys);
  }
  return rest;
}
