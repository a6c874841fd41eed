import { absent } from '../absent';
import { describe } from '../error';
import { copyOnto, define, isEnumerable } from '../values/copy';
import type { AnyContainer, ChildEntry, Container } from './port';

export type Fields = Record<PropertyKey, unknown>;

const isProperty = (key: unknown): key is string | symbol =>
  typeof key === 'string' || typeof key === 'symbol';

/** Own keys, and what a class provides that is not a method. Never `Object.prototype`'s. */
function has(node: object, key: unknown): boolean {
  if (!isProperty(key)) return false;
  for (let owner = node; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) {
      return (
        owner === node ||
        (owner !== Object.prototype && key !== '__proto__' && typeof found.value !== 'function')
      );
    }
  }
  return false;
}

export const getField = (node: unknown, key: unknown): unknown =>
  (node as Fields)[key as PropertyKey];

function* entries(node: Fields): Iterable<ChildEntry> {
  for (const key of Object.keys(node)) yield [key, node[key]];
}

const write: Required<Container<Fields>>['write'] = (node, changes, refuse) => {
  const literal = Object.getPrototypeOf(node) === Object.prototype;
  const error = node instanceof Error;
  // Any other tag marks state that a copy cannot reach, as in a Date, a RegExp or a URL.
  if (!literal && !error && Object.prototype.toString.call(node) !== '[object Object]') {
    refuse('unsupported', 'replace it whole, or pass a container to createOperations');
  }
  const copy = literal ? { ...node } : copyOnto(error ? new Error() : {}, node);
  let changed = false;
  for (const [key, child] of changes) {
    if (!isProperty(key))
      return refuse('unsupported', `${describe(key)} is not a property key`, key);
    const own = Object.hasOwn(copy, key);
    if (child === absent) delete (copy as Fields)[key];
    else define(copy, key, child, !own || isEnumerable(copy, key));
    changed ||= child !== absent || Object.hasOwn(node, key);
  }
  return changed ? (copy as Fields) : node;
};

/** Object literals of any realm, and objects with no prototype. */
export const objects: AnyContainer<Fields> = {
  is(value) {
    const prototype = Object.getPrototypeOf(value);
    return !prototype || !Object.getPrototypeOf(prototype);
  },
  has,
  get: getField,
  entries,
  write,
};

/** Every object that nothing else claims. */
export const instances: AnyContainer<Fields> = {
  is: () => true,
  has,
  get: getField,
  entries,
  write,
  leaf: true,
};
