import type { Key } from '../path/key';
import { assign } from '../write/assign';
import type { Fields } from './fields';
import { allKeys } from './keys';
import { isPlain } from './tag';

/** Writes a key of a fresh copy, where `__proto__` is data like any other. */
export function put(copy: object, key: Key, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else assign(copy as Fields, key, value);
}

/** An object literal with the enumerable properties of `source`, own or inherited. */
export function flatCopy(source: object): Fields {
  const copy = {};
  for (const key of allKeys(source)) put(copy, key, (source as Fields)[key]);
  return copy;
}

/** Copies plain objects at every depth. Arrays and instances are shared with the original. */
export function copyPlain(value: unknown, copies = new Map<object, Fields>()): unknown {
  if (!isPlain(value)) return value;
  let copy = copies.get(value);
  if (!copy) {
    copy = {};
    copies.set(value, copy);
    for (const key of allKeys(value)) put(copy, key, copyPlain((value as Fields)[key], copies));
  }
  return copy;
}
