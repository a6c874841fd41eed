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

type VisitChild = (child: unknown, key: unknown) => unknown;

/** Visits an array by index, unless it has holes or is of a subclass. It says whether it did. */
function visitedElements(node: object, visit: VisitChild): boolean {
  if (!Array.isArray(node) || node.constructor !== Array || node.includes(undefined)) return false;
  for (let index = 0; index < node.length; index++) visit(node[index], index);
  return true;
}

function visitFields(node: object, keys: readonly Key[], visit: VisitChild): void {
  for (const key of keys) {
    const found = Object.getOwnPropertyDescriptor(node, key);
    if (found && 'value' in found) visit(found.value, pathKey(node, key));
  }
}

/**
 * Visits all that a node stores: an array's elements, a collection's entries, and otherwise own
 * properties, enumerable or not. No getter of a property is run.
 */
export function eachChild(node: object, visit: VisitChild): void {
  if (visitedElements(node, visit)) return;
  if (isCollection(node)) for (const [key, child] of node.entries()) visit(child, key);
  // These two together are several times as fast as `Reflect.ownKeys`.
  visitFields(node, Object.getOwnPropertyNames(node), visit);
  visitFields(node, Object.getOwnPropertySymbols(node), visit);
}

/** Whether `eachChild` is sure to visit a key that a node has. */
export function isStoredAt(node: object, key: unknown): boolean {
  if (Array.isArray(node)) return typeof key === 'number';
  if (isCollection(node) && node.has(key)) return true;
  return 'value' in (Object.getOwnPropertyDescriptor(node, key as Key) ?? {});
}
