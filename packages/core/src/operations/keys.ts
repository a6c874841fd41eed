import { absent } from '../absent';
import { arrays } from '../containers/arrays';
import { type Fields, objects } from '../containers/objects';
import type { PickStep } from '../path/step';
import { childOf, commit, containerOf, isIndex, orCreated, ownKey } from './access';
import type { Run, Visit } from './run';

const isLiteral = (node: unknown): node is Fields =>
  typeof node === 'object' && node !== null && Object.getPrototypeOf(node) === Object.prototype;

/** The value at a run of keys from index `from` on, or `absent`. */
export function readKeys(source: unknown, keys: readonly unknown[], run: Run, from = 0): unknown {
  const builtInsOnly = run.containers.length === 0;
  let node = source;
  for (let at = from; at < keys.length; at++) {
    const key = keys[at];
    // Fast path: an object literal's keys and an array's indexes need no container.
    if (builtInsOnly && (typeof key === 'string' ? isLiteral(node) : isIndex(key) && Array.isArray(node))) {
      if (!Object.hasOwn(node as Fields, key as string)) return absent;
      node = (node as Fields)[key as string];
    } else {
      const container = containerOf(node, run);
      if (!container) return absent;
      node = childOf(node, container, ownKey(node, container, key));
    }
  }
  return node;
}

/** Visits one child: the one at `key`, or the one that `choose` picks. */
export function linkKey(key: unknown, next: Visit, run: Run, choose?: PickStep['choose']): Visit {
  const named = typeof key === 'string';
  // What Object.prototype lacks, a literal or an array can only have as its own. So one check here
  // saves one at every node.
  const direct = !choose && !run.containers.length && (named || isIndex(key)) && !(key in Object.prototype);

  return (node, _, parent, place) => {
    // Fast path: a child that is there is read and replaced with no container or change list.
    if (direct && !place && (named ? isLiteral(node) : Array.isArray(node))) {
      const child = (node as Fields)[key];
      if (child !== undefined) {
        const container = named ? objects : arrays;
        const result = next(child, key, container);
        if (Object.is(result, child)) return node;
        if (result === absent) return commit(node, container, [[key, result]], run);
        const copy = named ? { ...(node as Fields) } : (node as unknown[]).slice();
        (copy as Fields)[key] = result;
        return copy;
      }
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
