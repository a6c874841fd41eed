import { attempt } from '../values/attempt';
import { isTypedArray, shapeOf } from '../values/shape';
import type { AnyContainer, ChildEntry } from './port';

// How the built-in kinds are read. Their writes are in write/, so that a read does not bundle them.

export type Fields = Record<PropertyKey, unknown>;

export const isProperty = (key: unknown): key is string | symbol =>
  typeof key === 'string' || typeof key === 'symbol';

const get = (node: unknown, key: unknown): unknown => (node as Fields)[key as PropertyKey];

/** Answers that a key is absent. It reads the key first, since a reactive store tracks only reads. */
function notThere(node: object, key: unknown): false {
  // Some proxies throw for a key that they lack.
  attempt(() => Reflect.get(node, key as PropertyKey));
  return false;
}

/** Own keys, and what a class provides that is not a method. Never `Object.prototype`'s. */
function hasField(node: object, key: unknown): boolean {
  if (!isProperty(key)) return false;
  // The usual answers need no descriptor.
  if (Object.hasOwn(node, key)) return true;
  if (!(key in node)) return notThere(node, key);
  for (let owner = node; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (!found) continue;
    if (owner === Object.prototype || key === '__proto__') break;
    return typeof found.value !== 'function' || notThere(node, key);
  }
  return notThere(node, key);
}

const hasIndex = (list: unknown[], index: unknown): boolean =>
  Object.hasOwn(list, index as number) || notThere(list, index);

/** Core asks with symbols of its own, such as `absent`, on which a subclass that expects text may throw. */
export const hasMember = (set: Set<unknown>, member: unknown): boolean =>
  typeof member === 'symbol' ? attempt(() => set.has(member)) === true : set.has(member);

/** Object literals of any realm, objects with no prototype, and `process.env`. */
export const objects: AnyContainer<Fields> = {
  storage: 'fields',
  is: (value) => shapeOf(value) === 'plain',
  has: hasField,
  get,
  *entries(node) {
    for (const key of Object.keys(node)) yield [key, node[key]];
  },
};

/** Every object that nothing else claims. */
export const instances: AnyContainer<Fields> = /* @__PURE__ */ Object.assign({}, objects, {
  is: () => true,
  leaf: true,
});

export const arrays: AnyContainer<unknown[]> = {
  storage: 'array',
  is: (value) => shapeOf(value) === 'list',
  has: hasIndex,
  get,
  /** A hole in a sparse array is absent. */
  *entries(list) {
    for (const entry of list.entries()) if (hasIndex(list, entry[0])) yield entry;
  },
  length: (list) => list.length,
};

export const typedArrays: AnyContainer<unknown[]> = /* @__PURE__ */ Object.assign({}, arrays, {
  storage: 'typed' as const,
  is: isTypedArray,
  leaf: true,
});

export const sets: AnyContainer<Set<unknown>> = {
  storage: 'set',
  is: (value) => shapeOf(value) === 'set',
  has: hasMember,
  get: (_, member) => member,
  entries: (set): Iterable<ChildEntry> => set.entries(),
  members: true,
};

export const maps: AnyContainer<Map<unknown, unknown>> = {
  storage: 'map',
  is: (value) => shapeOf(value) === 'map',
  has(map, key) {
    if (map.has(key)) return true;
    // Read the absent key, so that a store tracks it. A subclass's own `get` might add the key.
    if (Object.getPrototypeOf(map).get === Map.prototype.get) map.get(key);
    return false;
  },
  get: (map, key) => map.get(key),
  entries: (map) => map.entries(),
};

export function builtInFor(node: object): AnyContainer {
  const shape = shapeOf(node);
  if (shape === 'plain') return objects;
  if (shape === 'list') return arrays;
  if (shape === 'map') return maps;
  if (shape === 'set') return sets;
  return isTypedArray(node) ? typedArrays : instances;
}
