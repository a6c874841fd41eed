import { hidesKeys, isError, isTypedArray, shapeOf } from '../values/shape';
import { type Fields, objects } from './built-ins';
import { keysOfError } from './errors';
import type { AnyContainer, Container } from './port';
import { writeCopy } from './write/fields';

/** Whether an object that core takes as opaque does keep its data in its own fields. */
function showsFields(value: object): boolean {
  const fields = Object.entries(value);
  if (!fields.length) return false;
  if (!hidesKeys(value)) return Symbol.toStringTag in value || Symbol.iterator in value;
  // A collection counts only if its fields are its keys, as in a class of HTTP headers.
  return fields.every(([key, child]) => child === undefined || (value as Set<unknown>).has(key));
}

const keysOf = (node: object): string[] => (isError(node) ? keysOfError(node) : Object.keys(node));

function is(value: object): boolean {
  const shape = shapeOf(value);
  return shape === 'instance' || (shape === 'opaque' && !isTypedArray(value) && showsFields(value));
}

const container: AnyContainer<Fields> = /* @__PURE__ */ Object.assign({}, objects, {
  is,
  entries: (node: Fields) => keysOf(node).map((key) => [key, node[key]] as const),
  write: writeCopy,
});

/**
 * A container that makes a bare `**`, `flatten`, `prune` and `diff` enter class instances and errors.
 *
 * Without it they take an instance as one value. A search, such as `**.token`, needs no container to
 * enter one. It also enters a collection that keeps its contents in its own fields.
 *
 * @category Use other collections
 * @example
 * ```ts
 * import { classInstances, createOperations, getAll } from '@pathlens/core';
 *
 * class Point {
 *   x = 1;
 * }
 * const point = new Point();
 *
 * getAll([point], '**.*'); // => [point]
 * createOperations([classInstances]).getAll([point], '**.*'); // => [point, 1]
 * ```
 */
export const classInstances: Container = container;
