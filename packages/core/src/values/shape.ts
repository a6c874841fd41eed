/** What a value is, as far as reading, walking and copying it go. */
export type Shape = ReturnType<typeof shapeOf>;

/**
 * The name of a built-in kind, such as `'Date'`. Unlike `instanceof`, it holds for a value from
 * another realm, that is, from an iframe or `node:vm`, which has built-in classes of its own.
 *
 * @param value Any value.
 * @category Adapters
 * @example
 * ```ts
 * import { tagOf } from '@pathlens/core/adapter';
 *
 * [new Date(), [], {}].map(tagOf); // => ['Date', 'Array', 'Object']
 * ```
 */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/**
 * Whether it is an object literal of this realm, and not one that imitates a Map or a Set. Fast
 * paths ask this, which saves the rest of `shapeOf`.
 */
export const isLiteral = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === undefined &&
  Object.getPrototypeOf(value) === Object.prototype;

export const isTypedArray = (value: object): boolean =>
  ArrayBuffer.isView(value) && 'length' in value;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export const isError = (value: object): boolean =>
  value instanceof Error || tagOf(value) === 'Error';

/** Whether it is a collection that is read by `get` and `has`, whose properties are not its data. */
export const hidesKeys = (value: { get?: unknown; has?: unknown }): boolean =>
  'has' in value && typeof value.has === 'function' && typeof value.get === 'function';

/**
 * Whether it is iterable only so that `yield*` can unwrap it. An error may be, and so may a case of
 * a tagged union, such as an option, unless its iterator steps through elements, as a linked list's.
 */
const isOneValue = (value: Iterable<unknown>): boolean =>
  isError(value) || ('_tag' in value && !/next/.test(`${value[Symbol.iterator]}`));

/**
 * Whether an object that is no literal, array, typed array, Map or Set is a collection all the same:
 * it has `get` and `has`, or it can be iterated. Its fields are then not its contents.
 */
export const isUnknownCollection = (value: object): boolean =>
  hidesKeys(value) ||
  (Symbol.iterator in value &&
    tagOf(value) !== 'String' &&
    !isOneValue(value as Iterable<unknown>));

/** React's elements, and components such as `memo` returns, are literals but not data. */
export const isElement = (value: object): boolean =>
  '$$typeof' in value && typeof value.$$typeof === 'symbol';

/** Whether it is `process.env`, which is plain data although Node gives it a prototype of its own. */
export const isEnvironment = (value: object): boolean =>
  value === (globalThis as { process?: { env?: object } }).process?.env;

/**
 * What pathlens takes a value for, in any realm: `'plain'`, `'list'`, `'map'` and `'set'` are
 * entered by every walk, an `'instance'` of a class has fields that a path can name, and an
 * `'opaque'` value, such as a primitive, a Date or a React element, is only ever taken whole.
 *
 * @param value Any value.
 * @returns The name of its shape.
 * @category Use other collections
 * @example
 * ```ts
 * import { shapeOf } from '@pathlens/core';
 *
 * [{}, [], new Map(), new Error(), new Date()].map(shapeOf);
 * // => ['plain', 'list', 'map', 'instance', 'opaque']
 * ```
 */
export function shapeOf(value: unknown): 'plain' | 'list' | 'map' | 'set' | 'instance' | 'opaque' {
  if (typeof value !== 'object' || !value) return 'opaque';
  if (Array.isArray(value)) return 'list';
  if (isLiteral(value)) return isElement(value) ? 'opaque' : 'plain';
  const tag = tagOf(value);
  // A reactive store's imitation of a Map or a Set has the tag without being of the class.
  if (value instanceof Map || (tag === 'Map' && 'has' in value)) return 'map';
  if (value instanceof Set || (tag === 'Set' && 'has' in value)) return 'set';
  const prototype = Object.getPrototypeOf(value);
  // Every realm's `Object.prototype` has no prototype itself.
  const hasNoClass = !prototype || !Object.getPrototypeOf(prototype);
  if (hasNoClass || isEnvironment(value)) return isElement(value) ? 'opaque' : 'plain';
  // Any other tag marks state that a copy cannot reach, as in a Date, a RegExp or a URL.
  return (tag === 'Object' || isError(value)) && !isUnknownCollection(value)
    ? 'instance'
    : 'opaque';
}
