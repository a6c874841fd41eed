import type { Key } from '../path/key';
import { type Fields, isObject, owns } from '../values/fields';
import { nodesAlong, trespasses } from './erase';
import { isReserved } from './guard';
import { ownCopy } from './inherited';

// `omit` cannot refuse as a write does, because its result would still hold what was to be left out.

/** The nearest thing to a value, still without its class and its properties. */
function standIn(shared: object): object {
  if (typeof shared === 'function') {
    return function (this: unknown, ...args: unknown[]): unknown {
      return new.target ? Reflect.construct(shared, args) : Reflect.apply(shared, this, args);
    };
  }
  if (shared instanceof Promise) {
    const follower = shared.then();
    // A caller who handles the original's rejection must not get a second one.
    follower.catch(() => {});
    return follower;
  }
  if (shared instanceof Map) return new Map(shared);
  if (shared instanceof Set) return new Set(shared);
  if (shared instanceof Date) return new Date(shared);
  if (shared instanceof RegExp) return new RegExp(shared);
  for (const box of [String, Number, Boolean, Symbol, BigInt]) {
    if (shared instanceof box) return Object(shared.valueOf());
  }
  if (shared instanceof ArrayBuffer) return shared.slice(0);
  if (shared instanceof DataView)
    return new DataView(shared.buffer, shared.byteOffset, shared.byteLength);
  if (ArrayBuffer.isView(shared)) return Uint8Array.prototype.slice.call(shared);
  return Array.isArray(shared) ? [] : {};
}

/** A copy of `shared` that has `child` at `key`, or no such key if there is no child. */
function rebuild(shared: object, key: Key, child?: object): object {
  const copy = standIn(shared);
  if (ownCopy(shared)) Object.setPrototypeOf(copy, Object.getPrototypeOf(shared));
  for (const name of Reflect.ownKeys(shared)) {
    const field = Object.getOwnPropertyDescriptor(shared, name);
    // What is frozen can be left out too, but an array's `length` cannot be made configurable.
    const configurable = Object.getOwnPropertyDescriptor(copy, name)?.configurable ?? true;
    Reflect.defineProperty(copy, name, { ...field, configurable });
  }
  const replacement = { value: child, writable: true, enumerable: true, configurable: true };
  if (child) Reflect.defineProperty(copy, key, replacement);
  else Reflect.deleteProperty(copy, key);
  return copy;
}

/** Leaves a path out of `root`, whose objects are shared, by copying each one on the way. */
export function withhold(root: Fields, keys: readonly Key[]): void {
  const last = keys.length - 1;
  const nodes = nodesAlong(root, keys);
  if (!nodes?.every(isObject) || !owns(nodes[last], keys[last])) return;
  if (keys.slice(0, last).some(isReserved) || trespasses(nodes, keys)) return;
  let child: object | undefined;
  for (let at = last; at > 0; at--) child = rebuild(nodes[at], keys[at], child);
  root[keys[0]] = child;
}
