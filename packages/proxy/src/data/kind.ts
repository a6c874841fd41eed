import { PathError, type PathErrorCode, shapeOf } from '@pathlens/core';
import { tagOf } from '@pathlens/core/adapter';
import { isObject, toRaw } from './raw';

export type ViewKind = 'object' | 'array' | 'collection' | 'date';

/** Whether it is a plain object or an array, which has no class of the user's. */
export function isBare(value: object): boolean {
  const shape = shapeOf(toRaw(value));
  return shape === 'plain' || shape === 'list';
}

/** Whether it is of a class that can be iterated, and has no `get` that would hide its data. */
const isIterableInstance = (value: object): boolean =>
  tagOf(value) === 'Object' && Symbol.iterator in value && !('get' in value && 'has' in value);

/** Another library's stand-in keeps its entries in fields, which a view would take for data. */
function isNative(collection: object, type: MapConstructor | SetConstructor): boolean {
  try {
    return typeof type.prototype.has.call(collection, 0) === 'boolean';
  } catch {
    return collection instanceof type;
  }
}

/** How a value is viewed. One with no kind is handed out as it is, since a proxy would break it. */
export function viewKindOf(given: unknown): ViewKind | undefined {
  if (!isObject(given)) return undefined;
  const value = toRaw(given);
  const shape = shapeOf(value);
  if (shape === 'plain') return 'object';
  if (shape === 'list') return 'array';
  if (shape === 'instance') return tagOf(value) === 'Object' ? 'object' : undefined;
  if (shape !== 'opaque')
    return isNative(value, shape === 'map' ? Map : Set) ? 'collection' : undefined;
  if (isIterableInstance(value)) return 'object';
  // A subclass of Date has methods that the view, a real Date, would lack.
  const isDate = tagOf(value) === 'Date' && Object.hasOwn(Object.getPrototypeOf(value), 'setTime');
  return isDate ? 'date' : undefined;
}

export const isMap = (node: unknown): node is Map<unknown, unknown> => shapeOf(node) === 'map';

export function isCollection(node: unknown): node is Map<unknown, unknown> | Set<unknown> {
  const shape = shapeOf(node);
  return shape === 'map' || shape === 'set';
}

/** Whether a value's children are properties, which is all that `obj.key` can reach. */
export function hasProperties(value: unknown): value is object {
  const kind = viewKindOf(value);
  return kind === 'object' || kind === 'array';
}

/** Rejects an argument by its type. The value itself stays out of the message. */
export function refuse(expected: string, found: unknown, code?: PathErrorCode): never {
  const name = isObject(found) && Object.getPrototypeOf(found)?.constructor?.name;
  const type = name || (found === null ? 'null' : typeof found);
  const reason = code ?? (isObject(found) ? 'unsupported' : 'not-a-container');
  throw new PathError(reason, `${expected}, found ${type}`, '');
}
