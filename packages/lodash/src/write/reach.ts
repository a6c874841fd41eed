import type { Key } from '../path/key';
import { type Fields, isObject, owns } from '../values/fields';
import { isOffLimits, isReserved } from './guard';
import { inherits } from './inherited';

// `pick`, `omit` and the writers of `/fp` write into a shallow copy of their input. What the input
// inherited, the copy holds under a key of its own, so the guard has to look at the input as well.

/** Whether the child at `key` belongs to a prototype of `node`, or is that prototype. */
export const belongsToPrototype = (node: unknown, key: Key, child: unknown): boolean =>
  key === '__proto__' ? !owns(node, key) : inherits(node, key, child);

/** Whether writing into one value changes the other. */
const overlap = (a: unknown, b: unknown): boolean =>
  ArrayBuffer.isView(a) && ArrayBuffer.isView(b) ? a.buffer === b.buffer : isObject(a) && a === b;

/**
 * Whether a write at `keys` in `copy` would change a built-in or a prototype's data. It would if the
 * path enters one of those in `input`, and the copy has an object on the path in common with `input`.
 */
export function reachesProtected(input: unknown, copy: unknown, keys: readonly Key[]): boolean {
  let inInput = input;
  let inCopy = copy;
  let isProtected = false;
  let isInCommon = false;
  for (let at = 0; at < keys.length - 1 && inInput != null; at++) {
    const key = keys[at];
    // No write or delete goes on through an inherited `constructor` or `__proto__`.
    if (!isObject(inCopy) || (isReserved(key) && !owns(inInput, key))) break;
    const child = (inInput as Fields)[key];
    const copysChild: unknown = owns(inCopy, key) ? inCopy[key] : undefined;
    isProtected ||=
      isOffLimits(inInput as Fields, key, at) || belongsToPrototype(inInput, key, child);
    isInCommon ||= overlap(copysChild, child);
    if (isProtected && isInCommon) return true;
    inInput = child;
    inCopy = copysChild;
  }
  return false;
}
