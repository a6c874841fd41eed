import { PathError, type PathErrorCode } from '@pathlens/core';
import { isObject, toRaw } from './raw';

export type Shape = 'object' | 'array' | 'map' | 'set' | 'date';

/** Object literals of any realm, and objects with no prototype. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** How a value is viewed. One with no shape is handed out as it is, since a proxy would break it. */
export function shapeOf(value: unknown): Shape | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return 'array';
  if (isPlain(value)) return 'object';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  if (Object.getPrototypeOf(value) === Date.prototype) return 'date';
  const raw: { get?: unknown; has?: unknown } = toRaw(value);
  // Another library's collection would show its inner nodes rather than its keys.
  if (typeof raw.get === 'function' && typeof raw.has === 'function') return undefined;
  return Object.prototype.toString.call(raw) === '[object Object]' ? 'object' : undefined;
}

/** Whether a value's children are properties, which is all that `obj.key` can reach. */
export function hasProperties(value: unknown): value is object {
  const shape = shapeOf(value);
  return shape === 'object' || shape === 'array';
}

/** Rejects an argument by its type. The value itself stays out of the message. */
export function refuse(expected: string, found: unknown, code?: PathErrorCode): never {
  const name = isObject(found) && Object.getPrototypeOf(found)?.constructor?.name;
  const type = name || (found === null ? 'null' : typeof found);
  const reason = code ?? (isObject(found) ? 'unsupported' : 'not-a-container');
  throw new PathError(reason, `${expected}, found ${type}`, '');
}
