import { hidesKeys, isError, isTypedArray, shapeOf } from '../values/shape';
import { type Fields, objects } from './built-ins';
import type { AnyContainer, Container } from './port';
import { writeCopy } from './write/fields';

/** Whether an object that core takes as opaque does keep its data in its own fields. */
function showsFields(value: object): boolean {
  const fields = Object.entries(value);
  if (!fields.length) return false;
  if (!hidesKeys(value)) return Symbol.toStringTag in value;
  // A collection counts only if its fields are its keys, as in a class of HTTP headers.
  return fields.every(([key, child]) => child === undefined || (value as Set<unknown>).has(key));
}

/** An error keeps its message and its cause in fields that it does not list. */
const keysOf = (node: object): string[] =>
  isError(node)
    ? Object.getOwnPropertyNames(node).filter((key) => key !== 'stack')
    : Object.keys(node);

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
 * A container that makes `**` and the other walks enter class instances, errors included, as they
 * enter plain objects. Use it wherever a secret must not hide inside one.
 *
 * @example
 * ```ts
 * import { classInstances, createOperations } from '@pathlens/core';
 *
 * class Session {
 *   token = 'secret';
 * }
 *
 * const { set } = createOperations([classInstances]);
 * set({ session: new Session() }, '**.token', '***').session.token; // => '***'
 * ```
 */
export const classInstances: Container = container;
