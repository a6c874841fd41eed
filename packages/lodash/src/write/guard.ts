import type { Key } from '../path/key';
import { type Fields, owns } from '../values/fields';

/** The keys that lodash never writes to or through. */
export const isReserved = (key: Key): boolean =>
  key === '__proto__' || key === 'constructor' || key === 'prototype';

/** Whether a value is a prototype or a built-in, of any realm. It goes by marks, not by a list. */
export const isProtected = (node: Fields): boolean | undefined => {
  // Math, JSON and their like have a hidden tag of their own. A module's is not configurable.
  const tag = owns(node, Symbol.toStringTag)
    ? Object.getOwnPropertyDescriptor(node, Symbol.toStringTag)
    : undefined;
  return (
    (owns(node, 'constructor') && node.constructor?.prototype === node) ||
    // A bound function is native too, but has no name in its text.
    (typeof node === 'function' && /\S\(\) {\s+\[native/.test(Object.toString.call(node))) ||
    (tag?.configurable && !tag.enumerable)
  );
};

/**
 * Whether a path must stop before `key` of `node`. One that starts at the global object may use
 * the keys that hold no built-in, as in `set(window, 'app.debug', true)`.
 */
export const isOffLimits = (node: Fields, key: Key, depth: number): boolean | undefined =>
  isProtected(node === globalThis && !depth ? Object(node[key]) : node);

/** Whether a prototype of `node` stores `child` at `key`. What a getter returns is not stored. */
export const inherits = (node: unknown, key: Key, child: unknown): boolean => {
  const parent = Object.getPrototypeOf(node);
  return (
    parent &&
    (Object.getOwnPropertyDescriptor(parent, key)?.value === child || inherits(parent, key, child))
  );
};
