import type { Key } from '../path/key';
import { type Fields, isObject, owns } from '../values/fields';
import { isOffLimits, isReserved } from './guard';
import { inherits } from './inherited';

/** Whether the child at `key` belongs to a prototype of `node`, or is that prototype. */
export const isBorrowed = (node: unknown, key: Key, child: unknown): boolean =>
  key === '__proto__' ? !owns(node, key) : inherits(node, key, child);

/** Whether writing into one value changes the other. */
const overlap = (a: unknown, b: unknown): boolean =>
  ArrayBuffer.isView(a) && ArrayBuffer.isView(b) ? a.buffer === b.buffer : isObject(a) && a === b;

/**
 * Whether a path both leads into a built-in or a prototype's data, and has left `copy` for one of
 * `source`'s objects. A copy holds those under own keys, where no other guard could tell.
 */
export function isBorrowedFrom(source: unknown, copy: unknown, keys: readonly Key[]): boolean {
  let original = source;
  let node = copy;
  let shared = false;
  let left = false;
  for (let at = 0; at < keys.length - 1 && original != null; at++) {
    const key = keys[at];
    // No write or delete goes on through an inherited `constructor` or `__proto__`.
    if (!isObject(node) || (isReserved(key) && !owns(original, key))) break;
    const child = (original as Fields)[key];
    shared ||= !!isOffLimits(original as Fields, key, at) || isBorrowed(original, key, child);
    const held: unknown = owns(node, key) ? node[key] : undefined;
    left ||= overlap(held, child);
    if (shared && left) return true;
    original = child;
    node = held;
  }
  return false;
}
