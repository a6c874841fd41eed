import { shapeOf } from '@pathlens/core';
import { fail } from '../error';

const refuseChange = (): never =>
  fail('unsupported', "A slice's initial state is frozen, and so are its Maps and Sets");

/** `Object.freeze` does not reach the contents of a Map or a Set, so their methods are covered. */
function lock(collection: object): void {
  for (const method of ['set', 'add', 'delete', 'clear']) {
    if (method in collection) Object.defineProperty(collection, method, { value: refuseChange });
  }
}

/**
 * Freezes plain objects, arrays, Maps and Sets at every depth, as Toolkit does with an initial state.
 * A change made to one by mistake would otherwise be what `reset` goes back to.
 */
export function deeplyFrozen<T>(state: T): T {
  const pending: unknown[] = [state];
  while (pending.length) {
    const value = pending.pop() as object;
    const shape = shapeOf(value);
    if (shape === 'opaque' || shape === 'instance' || Object.isFrozen(value)) continue;
    const isCollection = shape === 'map' || shape === 'set';
    if (isCollection) lock(value);
    Object.freeze(value);
    const children = isCollection ? (value as Set<unknown>).values() : Object.values(value);
    for (const child of children) pending.push(child);
  }
  return state;
}
