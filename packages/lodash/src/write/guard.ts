import type { Key } from '../path/key';
import { type Fields, owns } from '../values/fields';

/** The keys that lodash never writes to or through. */
export const isReserved = (key: Key): boolean =>
  key === '__proto__' || key === 'constructor' || key === 'prototype';

const isPrototype = (node: Fields): boolean =>
  owns(node, 'constructor') && node.constructor?.prototype === node;

/** A bound function is native too, but has no name in its text. */
const isBuiltInFunction = (node: unknown): boolean =>
  typeof node === 'function' && /\S\(\) {\s+\[native/.test(Object.toString.call(node));

/** `Math`, `JSON` and their like have a hidden tag of their own. A module's is not configurable. */
function isBuiltInObject(node: Fields): boolean {
  if (!owns(node, Symbol.toStringTag)) return false;
  const tag = Object.getOwnPropertyDescriptor(node, Symbol.toStringTag);
  return !!tag?.configurable && !tag.enumerable;
}

/**
 * Whether a path must stop at `node`, `depth` keys in, because it is a prototype or a built-in.
 * These are known by their marks, not from a list, so that those of other realms count too.
 */
export function isOffLimits(node: Fields, key: Key, depth: number): boolean {
  // A path that starts at the global object may use the keys that hold no built-in.
  const subject: Fields = node === globalThis && !depth ? Object(node[key]) : node;
  return isPrototype(subject) || isBuiltInFunction(subject) || isBuiltInObject(subject);
}

/** Whether it is an ordinary object or array. None is off limits, and this is the quicker test. */
export function isOrdinary(node: unknown): node is Fields {
  if (typeof node !== 'object' || node === null || node === globalThis) return false;
  const type = node.constructor;
  const isLiteralOrArray =
    type === Object ? node !== Object.prototype : type === Array && node !== Array.prototype;
  return isLiteralOrArray && !owns(node, Symbol.toStringTag);
}
