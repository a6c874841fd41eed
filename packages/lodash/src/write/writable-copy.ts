import { copyRecord, isBound, shallowCopy } from '@pathlens/core/adapter';
import type { Key } from '../path/key';
import { define } from '../values/copy';
import { type Fields, hasGetter, isObject } from '../values/fields';
import { isRecord } from '../values/tag';
import { finishCopy, startOfCopy } from './copy';
import { refuse } from './refuse';

// `omit` and the writers of `/fp` leave their input alone, so they copy whatever their path enters.

/** A promise that settles as `original` does. */
function followerOf(original: Promise<unknown>): object {
  const follower = original.then();
  // A caller who handles the original's rejection must not get a second one.
  follower.catch(() => {});
  return follower;
}

const isBoxedPrimitive = (value: object): boolean =>
  [String, Number, Boolean, Symbol, BigInt].some((box) => value instanceof box);

/** A new value with what `original` holds outside its properties, if that can be read. */
function withContentOf(original: object): object | undefined {
  if (original instanceof Promise) return followerOf(original);
  if (original instanceof RegExp) {
    return Object.assign(new RegExp(original), { lastIndex: original.lastIndex });
  }
  if (isBoxedPrimitive(original)) return Object(original.valueOf());
  if (original instanceof ArrayBuffer) return original.slice(0);
  if (original instanceof DataView) {
    return new DataView(original.buffer.slice(0), original.byteOffset, original.byteLength);
  }
  if (ArrayBuffer.isView(original)) return Uint8Array.prototype.slice.call(original);
  return startOfCopy(original);
}

/** The same property, but one that can be changed without any effect on the original. */
function unlocked(key: PropertyKey, field: PropertyDescriptor): PropertyDescriptor {
  // A function's `prototype` is permanent.
  if ('value' in field) return { ...field, writable: true, configurable: key !== 'prototype' };
  function set(this: object, value: unknown): void {
    define(this, key, value, field.enumerable);
  }
  return { ...field, set, configurable: true };
}

/** Whether `slice` copies all of it. Counting its values is far quicker than listing its keys. */
const hasOnlyElements = (value: object): value is unknown[] =>
  Array.isArray(value) &&
  Object.getPrototypeOf(value) === Array.prototype &&
  !value.includes(undefined) &&
  Object.values(value).length === value.length &&
  Object.getOwnPropertySymbols(value).length === 0;

/** The copy that an instance makes of itself, if its class has a `shallowCopy` method. */
export function copyByItself(original: object): object | undefined {
  const method = (original as Fields)[shallowCopy];
  const copy: unknown = typeof method === 'function' && method.call(original);
  return isObject(copy) && copy !== original ? copy : undefined;
}

/** A shallow copy of the object at `key`, which takes any change even if the original is frozen. */
export function writableCopy(original: object, key: Key): object {
  if (isRecord(original)) return copyRecord(original as Fields);
  if (hasOnlyElements(original)) return original.slice();
  const own = copyByItself(original);
  if (own) return own;
  // The JSON of the copy would still show what is left out of it.
  const toJSON = Object.getOwnPropertyDescriptor(original, 'toJSON')?.value;
  if (typeof toJSON === 'function' && isBound(toJSON)) {
    refuse(key, 'its toJSON is bound to the original; give it a shallowCopy method');
  }
  const copy = withContentOf(original);
  return copy
    ? finishCopy(copy, original, unlocked)
    : refuse(key, 'it has private state, and so cannot be copied; give it a shallowCopy method');
}

/** Makes `key` of the copy `parent` lead to `replacement` in place of `child`, and runs no setter. */
export function replaceChild(parent: Fields, key: Key, child: unknown, replacement: object): void {
  const field = Object.getOwnPropertyDescriptor(parent, key);
  // A getter usually hands out a field, which must not keep the old child.
  const holders = field && 'value' in field ? [key] : Reflect.ownKeys(parent);
  for (const holder of holders) {
    const found = Object.getOwnPropertyDescriptor(parent, holder);
    if (found?.value === child) define(parent, holder, replacement, found?.enumerable);
  }
  if (parent[key] === replacement) return;
  // An inherited getter is not listed, and inherited data is.
  define(parent, key, replacement, field?.enumerable ?? !hasGetter(parent, key));
}
