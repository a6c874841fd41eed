import type { Key } from '../path/key';
import { type Fields, owns } from '../values/fields';

/** The keys that lodash never writes to or through. */
export const isReserved = (key: Key): boolean =>
  key === '__proto__' || key === 'constructor' || key === 'prototype';

/**
 * Whether a path must stop at `node`, `depth` keys in, because it is a prototype or a built-in.
 * These are known by their marks, not from a list, so that those of other realms count too.
 */
export const isOffLimits = (node: Fields, key: Key, depth: number): boolean | undefined => {
  // A path that starts at the global object may use the keys that hold no built-in.
  const subject: Fields = node === globalThis && !depth ? Object(node[key]) : node;
  // Math, JSON and their like have a hidden tag of their own. A module's is not configurable.
  const tag =
    owns(subject, Symbol.toStringTag) &&
    Object.getOwnPropertyDescriptor(subject, Symbol.toStringTag);
  return (
    (owns(subject, 'constructor') && subject.constructor?.prototype === subject) ||
    // A bound function is native too, but has no name in its text.
    (typeof subject === 'function' && /\S\(\) {\s+\[native/.test(Object.toString.call(subject))) ||
    (tag && !tag.enumerable && tag.configurable)
  );
};
