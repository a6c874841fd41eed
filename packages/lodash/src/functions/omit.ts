import type { Key } from '../path/key';
import { pathsIn } from '../path/list';
import { keysOf } from '../path/segments';
import type { Many, Maybe, PropertyName } from '../types/path';
import { copyPlainChildren, copyWithout } from '../values/copy';
import type { Fields } from '../values/fields';
import { leaveOut } from '../write/leave-out';

/**
 * A new object with the enumerable properties, own or inherited, but for the given paths.
 *
 * It never changes its input. If any path is nested, the result has copies of all the plain objects,
 * as in lodash, and of each array or instance that a key is taken out of. An instance with private
 * fields cannot be copied unless it has a `shallowCopy` method, and is a `TypeError`.
 *
 * @param object The object to work on.
 * @param paths Paths, or arrays of paths.
 * @returns A new object.
 * @category Choose and combine parts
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
  const topKeys = new Set<Key>();
  const nested: Key[][] = [];
  for (const path of pathsIn(paths)) {
    const keys = keysOf(path, object);
    if (keys.length === 1) topKeys.add(keys[0]);
    else if (keys.length > 1) nested.push(keys);
  }
  const rest = copyWithout(Object(object), topKeys);
  if (nested.length === 0) return rest;
  const plainCopies = new Map<object, Fields>();
  copyPlainChildren(rest, plainCopies);
  const copies = new Set<unknown>(plainCopies.values());
  for (const keys of nested) leaveOut(rest, keys, copies);
  return rest;
}
