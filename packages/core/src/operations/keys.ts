import { absent } from '../absent';
import { type Fields, objects } from '../containers/objects';
import type { PickStep } from '../path/step';
import { childOf, commit, containerOf, orCreated, ownKey } from './access';
import type { Run, Visit } from './run';

export const isLiteral = (node: unknown): node is Fields =>
  typeof node === 'object' && node !== null && Object.getPrototypeOf(node) === Object.prototype;

/** The value at a run of keys from index `from` on, or `absent`. */
export function readKeys(source: unknown, keys: readonly unknown[], run: Run, from = 0): unknown {
  let node = source;
  for (let at = from; at < keys.length; at++) {
    const container = containerOf(node, run);
    if (!container) return absent;
    node = childOf(node, container, ownKey(node, container, keys[at]));
  }
  return node;
}

/** Visits one child: the one at `key`, or the one that `choose` picks. */
export function linkKey(key: unknown, next: Visit, run: Run, choose?: PickStep['choose']): Visit {
  const assignable =
    typeof key === 'string' && key !== '__proto__' && !choose && run.containers.length === 0;

  return (node, _, parent, place) => {
    // Fast path: an object literal's own key needs no container, change list or descriptor.
    if (assignable && !place && isLiteral(node) && Object.hasOwn(node, key)) {
      const child = node[key];
      const result = next(child, key, objects);
      if (Object.is(result, child)) return node;
      if (result === absent) return commit(node, objects, [[key, result]], run);
      const copy = { ...node };
      copy[key] = result;
      return copy;
    }

    const holder = orCreated(node, key, parent);
    const container = containerOf(holder, run);
    let own = choose ? choose(holder, container) : key;
    if (own === absent) return node;
    if (container) own = ownKey(holder, container, own);
    const child = container ? childOf(holder, container, own) : absent;
    const result = next(child, own, container, place?.child(own, child, container));
    return Object.is(result, child) ? node : commit(holder, container, [[own, result]], run);
  };
}
