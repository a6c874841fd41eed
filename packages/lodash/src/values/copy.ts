import { copyRecord } from '@pathlens/core/adapter';
import type { Key } from '../path/key';
import { assign } from '../write/assign';
import type { Fields } from './fields';
import { allKeys } from './keys';
import { isPlain, isRecord } from './tag';

/** Gives `copy` a property of its own, if it takes one, and runs no setter. */
export function define(copy: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Reflect.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
}

/** Writes a key of a fresh copy, where `__proto__` is data like any other. */
export function put(copy: object, key: Key, value: unknown): void {
  if (key === '__proto__') define(copy, key, value);
  else assign(copy as Fields, key, value);
}

/** An object literal with the enumerable properties of `source`, own or inherited, but `unwanted`. */
export function copyWithout(source: Fields, unwanted: ReadonlySet<Key>): Fields {
  const copy: Fields = {};
  for (const key of allKeys(source)) {
    if (unwanted.has(key)) continue;
    // An assignment is quicker, and is the same where `Object.prototype` is not in its way.
    if (key in Object.prototype) define(copy, key, source[key]);
    else copy[key] = source[key];
  }
  return copy;
}

/**
 * Replaces each plain object in the copy `node`, at any depth, by a copy. Arrays and instances stay
 * shared with the original. `copies` has the copy of each object that has been met.
 */
export function copyPlainChildren(node: Fields, copies: Map<object, Fields>): void {
  for (const key of allKeys(node)) {
    const child = node[key];
    if (!isPlain(child)) continue;
    let copy = copies.get(child);
    if (!copy) {
      copy = isRecord(child) ? (copyRecord(child) as Fields) : copyWithout(child, new Set());
      copies.set(child, copy);
      copyPlainChildren(copy, copies);
    }
    node[key] = copy;
  }
}
