import type { Key } from '../path/key';
import { type Accessors, type Fields, isObject, owns } from '../values/fields';

// What a prototype stores is shared by all its heirs, so a write goes into a copy of it.

/** What each copy was made from. It is made on first use, so that other writes pay nothing. */
let origins: WeakMap<object, Fields> | undefined;

/** Whether a copy still shares `child` with the prototype's data that it was made from. */
export const stillShares = (node: unknown, key: Key, child: unknown): boolean =>
  origins?.get(node as object)?.[key] === child;

/** A function with methods of its own, such as an Express app, is no method and has no copy. */
const isService = (child: unknown, key: Key): boolean =>
  typeof child === 'function' &&
  key !== 'constructor' &&
  Object.values(child).some((member) => typeof member === 'function');

/** Whether `child` is an object that a prototype of `node` stores at `key`. A getter stores none. */
export const inherits = (node: unknown, key: Key, child: unknown): boolean =>
  isObject(child) &&
  (owns(node, key)
    ? stillShares(node, key, child)
    : !(Object.prototype as Accessors).__lookupGetter__.call(node, key) &&
      Object.getPrototypeOf(node)?.[key] === child) &&
  !isService(child, key);

/** A shallow copy of the same class, or `shared` itself if it has none. A method counts as missing. */
export const ownCopy = (shared: Fields): Fields => {
  try {
    const copy: Fields =
      typeof shared === 'function'
        ? {}
        : Array.isArray(shared)
          ? (shared.slice() as never)
          : Object.prototype.toString.call(shared) === '[object Object]'
            ? Object.setPrototypeOf({ ...shared }, Object.getPrototypeOf(shared))
            : new (shared.constructor as new (from: unknown) => Fields)(shared);
    origins ??= new WeakMap();
    origins.set(copy, shared);
    return copy;
  } catch {
    return shared;
  }
};
