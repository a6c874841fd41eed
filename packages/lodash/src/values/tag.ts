import { type Fields, isObject } from './fields';

/** Whether assigning to `Symbol.toStringTag` would hide it, which is how lodash sees past a tag. */
function hasRemovableTag(value: object): boolean {
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag);
    if (found) return !!found.writable && (owner === value || Object.isExtensible(value));
  }
  return false;
}

/** The kind that lodash takes a value for: 'Object', 'Date', 'Map' and so on. */
export function tagOf(value: unknown): string {
  if (isObject(value) && Symbol.toStringTag in value && hasRemovableTag(value)) {
    return (
      [Function, Array, Error, Date, RegExp].find((kind) => value instanceof kind)?.name ?? 'Object'
    );
  }
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** An array or an `arguments` object. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (isObject(value) && tagOf(value) === 'Arguments');

/** A function, but for an async generator, which lodash does not count as one. */
export const isCallable = (value: unknown): value is () => unknown =>
  typeof value === 'function' && /^(Async|Generator)?Function$/.test(tagOf(value));

/**
 * Whether it is an object literal of this realm in which lodash sees nothing special: no `length`, no
 * tag and no `constructor` of its own. Most data is, and asking this saves the slower questions.
 */
export const isRecord = (value: unknown): boolean =>
  isObject(value) &&
  value.constructor === Object &&
  !('length' in value) &&
  !(Symbol.toStringTag in value) &&
  Object.getPrototypeOf(value) === Object.prototype;

/** An object literal of any realm, or an object with no prototype. */
export function isPlain(value: unknown): value is Fields {
  if (isRecord(value)) return true;
  if (!isObject(value) || Array.isArray(value) || tagOf(value) !== 'Object') return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  const maker = Object.hasOwn(prototype, 'constructor') && prototype.constructor;
  return typeof maker === 'function' && Function.prototype.toString.call(maker) === `${Object}`;
}

/** Node's Buffer, asked through the value so that no bundler adds a polyfill. */
export const isBuffer = (value: object): value is Uint8Array =>
  ArrayBuffer.isView(value) &&
  Boolean((value.constructor as { isBuffer?(value: object): boolean })?.isBuffer?.(value));
