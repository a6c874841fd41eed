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

/** `node[key] = value`, with `self` as a setter's `this`. It never replaces a prototype. */
export function setProperty(node: object, key: Key, value: unknown, self: object): boolean {
  // Looked up in an object that inherits nothing, the key has no setter and becomes `node`'s own.
  if (isHidden(node, key)) return Reflect.set(Object.create(null), key, value, node);
  const hasSetter = Reflect.get(Object.prototype, '__lookupSetter__').call(node, key);
  return Reflect.set(node, key, value, hasSetter ? self : node);
}

/** The entry, member or property at a key, or `absent`. An inherited method is no child. */
export function childAt(node: object, key: unknown): unknown {
  if (isCollection(node)) {
    if (node.has(key)) return isMap(node) ? node.get(key) : key;
    if (isObject(key) || !Object.hasOwn(node, key as Key)) return absent;
  }
  if (!isVisible(node, key as Key)) return absent;
  try {
    const child: unknown = Reflect.get(node, key as Key);
    return typeof child === 'function' && !Object.hasOwn(node, key as Key) ? absent : child;
  } catch {
    // A getter that throws until its setter has run must not stop the assignment.
    return absent;
  }
}

/** What a node stores in properties of its own, enumerable or not. No getter is run. */
export function* fieldsOf(node: object): Iterable<[key: Key | number, child: unknown]> {
  for (const key of Reflect.ownKeys(node)) {
    const found = Object.getOwnPropertyDescriptor(node, key);
    if (found && 'value' in found) yield [pathKey(node, key), found.value];
  }
}

/** Everything that a node stores. */
export function* childrenOf(node: object): Iterable<[key: unknown, child: unknown]> {
  if (isCollection(node)) yield* node.entries();
  yield* fieldsOf(node);
}
