import type { Key } from '../path/key';
import { type Fields, hasGetter, isObject, owns } from '../values/fields';
import { faithfulCopy } from './copy';

// What a prototype stores is shared by every object that inherits from it. So a write goes into a
// copy of it, and is refused where no copy can be made.

/**
 * For each copy, the children that it started with, which still belong to the prototype. The table
 * is made on first use, so that other writes pay nothing.
 */
let sharedChildren: WeakMap<object, Set<unknown>> | undefined;

/** Whether `node` is a copy that has `child` in common with its original, under any key. */
export const stillShares = (node: unknown, child: unknown): boolean | undefined =>
  sharedChildren?.get(node as object)?.has(child);

/** The values of an object's own properties. No getter is run. */
const storedValues = (node: object, keys: readonly Key[]): unknown[] =>
  keys.map((key) => Object.getOwnPropertyDescriptor(node, key)?.value);

/**
 * Whether it is a running service, which is meant to be shared: an event emitter, or a function
 * with methods and settings of its own, such as an HTTP client. It would never see a write to a copy.
 */
function isService(value: Fields): boolean {
  if (typeof value.emit === 'function') return true;
  if (typeof value !== 'function') return false;
  const kinds = storedValues(value, Object.keys(value)).map((member) => member && typeof member);
  return kinds.includes('function') && kinds.includes('object');
}

/** Whether a prototype of `node` stores `child` at `key`. What a getter returns is not stored. */
const prototypeStores = (node: unknown, key: Key, child: unknown): boolean =>
  !owns(node, key) &&
  key in Object(node) &&
  !hasGetter(node, key) &&
  child === Object.getPrototypeOf(node)?.[key];

/** Whether `child`, found at `key`, is an object of a prototype's that a write must not change. */
export function inherits(node: unknown, key: Key, child: unknown): boolean {
  if (!isObject(child)) return false;
  if (!stillShares(node, child) && !prototypeStores(node, key, child)) return false;
  // A class with static members looks like a service, but is never written through its instances.
  return key === 'constructor' || !isService(child);
}

/** Whether an inherited value is only code: the object's class, or a function with no properties. */
export const isMethod = (key: Key, value: unknown): boolean =>
  typeof value === 'function' && (key === 'constructor' || !Object.keys(value).length);

/** A copy of an inherited value for one object to own, if one can be made. */
export function ownCopy(shared: object): Fields | undefined {
  const copy = faithfulCopy(shared);
  if (!copy) return undefined;
  sharedChildren ??= new WeakMap();
  sharedChildren.set(copy, new Set(storedValues(shared, Reflect.ownKeys(shared))));
  return copy;
}
