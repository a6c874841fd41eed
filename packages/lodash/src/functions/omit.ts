import type { Key } from '../path/key';
import { pathsIn } from '../path/list';
import { keysOf } from '../path/segments';
import type { Many, Maybe, PropertyName } from '../types/path';
import { copyPlain, flatCopy, put } from '../values/copy';
import { type Fields, owns } from '../values/fields';
import { erase } from '../write/erase';
import { isOffLimits, isReserved } from '../write/guard';
import { ownCopy } from '../write/inherited';
import { isBorrowedFrom } from '../write/reach';

/** Gives `root` copies of the objects on a path, if it leads to a key and all of them have one. */
function detach(root: Fields, keys: readonly Key[]): boolean {
  const way = [root];
  for (const key of keys.slice(0, -1)) {
    const child = way[way.length - 1][key];
    if (
      typeof child !== 'object' ||
      !child ||
      isReserved(key) ||
      isOffLimits(child as Fields, key, 1)
    )
      return false;
    way.push(child as Fields);
  }
  if (!owns(way[way.length - 1], keys[keys.length - 1])) return false;
  const copies = way.map((node, at) => (at ? ownCopy(node) : node));
  if (copies.some((copy, at) => at && copy === way[at])) return false;
  for (let at = 1; at < copies.length; at++) put(copies[at - 1], keys[at - 1], copies[at]);
  return true;
}

/**
 * A new object with the enumerable properties, own or inherited, but for the given paths.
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
    if (!isBorrowedFrom(object, rest, keys) || detach(rest as Fields, keys)) erase(rest, keys);
  }
  return rest;
}
