import { absent } from '@pathlens/core';
import { isCollection, isMap } from './kind';
import { isVisible, type Key, pathKey } from './properties';
import { isObject } from './raw';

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
