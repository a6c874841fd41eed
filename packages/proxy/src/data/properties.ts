import { absent, shapeOf } from '@pathlens/core';
import { isCollection, isMap } from './kind';
import { isObject, toRaw } from './raw';

export type Key = string | symbol;

/** The prototype guard: the inherited properties that lead to a prototype count as absent. */
export const isHidden = (node: object, key: Key): boolean =>
  (key === '__proto__' ||
    (key === 'constructor' && (shapeOf(toRaw(node)) === 'plain' || node.constructor === Object))) &&
  !Object.hasOwn(node, key);

/** Whether `node.key` is there, own or inherited. */
export const isVisible = (node: object, key: Key): boolean => key in node && !isHidden(node, key);

/** The keys that `await`, `JSON.stringify` and the language itself try on any object. */
export const isProbe = (key: Key): boolean =>
  typeof key === 'symbol' || key === 'then' || key === 'toJSON';

/** A property as it stands in a key array, where an array's index is a number. */
export function pathKey(node: object, key: Key): Key | number {
  if (typeof key !== 'string' || !Array.isArray(node)) return key;
  const index = Number(key) >>> 0;
  return `${index}` === key ? index : key;
}

/** The setter that assigning to a key would run. `__proto__` has none, unless it is an own key. */
export const setterOf = (node: object, key: Key): unknown =>
  isHidden(node, key)
    ? undefined
    : Reflect.get(Object.prototype, '__lookupSetter__').call(node, key);

/** `node[key] = value`, for a key that has no setter. It never replaces a prototype. */
export const storeProperty = (node: object, key: Key, value: unknown): boolean =>
  // Looked up in an object that inherits nothing, a hidden key becomes `node`'s own.
  Reflect.set(isHidden(node, key) ? Object.create(null) : node, key, value, node);

/** The value of a property, or `absent`. An inherited method is no child. */
export function propertyAt(node: object, key: unknown): unknown {
  try {
    const child = (node as Record<Key, unknown>)[key as Key];
    if (child === undefined) return (key as Key) in node ? child : absent;
    const mustBeOwn = typeof child === 'function' || key === '__proto__';
    return mustBeOwn && !Object.hasOwn(node, key as Key) ? absent : child;
  } catch {
    // A getter that throws until its setter has run must not stop the assignment.
    return absent;
  }
}

/** The entry, member or property at a key, or `absent`. */
export function childAt(node: object, key: unknown): unknown {
  if (isCollection(node)) {
    if (node.has(key)) return isMap(node) ? node.get(key) : key;
    if (isObject(key) || !Object.hasOwn(node, key as Key)) return absent;
  }
  return propertyAt(node, key);
}

/** Visits all that a node stores: its entries, and its own properties, enumerable or not. No getter runs. */
export function eachChild(node: object, visit: (child: unknown, key: unknown) => unknown): void {
  if (isCollection(node)) for (const [key, child] of node.entries()) visit(child, key);
  for (const key of Reflect.ownKeys(node)) {
    const found = Object.getOwnPropertyDescriptor(node, key);
    if (found && 'value' in found) visit(found.value, pathKey(node, key));
  }
}

/** Whether `eachChild` visits a key. */
export const isStoredAt = (node: object, key: unknown): boolean =>
  (isCollection(node) && node.has(key)) ||
  'value' in (Object.getOwnPropertyDescriptor(node, key as Key) ?? {});
