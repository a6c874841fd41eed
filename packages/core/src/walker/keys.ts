import { absent } from '../absent';
import { arrays } from '../containers/arrays';
import { type Fields, objects } from '../containers/objects';
import type { AnyContainer } from '../containers/port';
import { copyList } from '../values/copy';
import { childOf, commit, containerOf, isIndex, ownKey } from './access';
import { visitChild } from './child';
import { isSame, type Run } from './run';
import type { Visit } from './visit';

// Runs literal keys. Each function has a fast path for the usual case, a name in an object literal
// or an index in an array, which saves finding a container and building a list of changes.

const isUsual = (node: unknown, key: unknown): node is Fields =>
  typeof key === 'string'
    ? typeof node === 'object' && node !== null && Object.getPrototypeOf(node) === Object.prototype
    : Array.isArray(node) && isIndex(key);

const owns = (node: Fields, key: string): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Object.hasOwn costs one call more
  Object.prototype.hasOwnProperty.call(node, key);

const usualContainer = (key: unknown): AnyContainer => (typeof key === 'string' ? objects : arrays);

/** A usual node with `result` in the place of its own `child`. The key is never `__proto__`. */
function replaced(node: Fields, key: string, child: unknown, result: unknown, run: Run): unknown {
  if (isSame(result, child)) return node;
  if (result === absent) return commit(node, usualContainer(key), [[key, result]], run);
  const copy = (typeof key === 'string' ? { ...node } : copyList(node as never)) as Fields;
  copy[key] = result;
  return copy;
}

/** The value at a run of keys from index `from` on, or `absent`. */
export function readKeys(source: unknown, keys: readonly unknown[], run: Run, from = 0): unknown {
  let node = source;
  for (let at = from; at < keys.length; at++) {
    const key = keys[at] as string;
    if (run.containers.length === 0 && isUsual(node, key)) {
      if (!owns(node, key)) return absent;
      node = node[key];
    } else {
      const container = containerOf(node, run);
      if (!container) return absent;
      node = childOf(node, container, ownKey(node, container, key));
    }
  }
  return node;
}

/** Visits the node at a run of keys once, which is not worth linking them for. */
export function visitKeys(
  node: unknown,
  keys: readonly unknown[],
  at: number,
  last: Visit,
  run: Run,
  parent?: AnyContainer,
): unknown {
  if (at === keys.length) return last(node, keys[at - 1], parent);
  const key = keys[at] as string;
  if (run.containers.length === 0 && key !== '__proto__' && isUsual(node, key) && owns(node, key)) {
    const child = node[key];
    return replaced(
      node,
      key,
      child,
      visitKeys(child, keys, at + 1, last, run, usualContainer(key)),
      run,
    );
  }
  return visitChild(node, key, resume(keys, at + 1, last, run), run, parent);
}

/** A function of its own, so that `visitKeys` allocates no closure on its fast path. */
const resume = (keys: readonly unknown[], at: number, last: Visit, run: Run): Visit =>
  at === keys.length ? last : (node, _key, parent) => visitKeys(node, keys, at, last, run, parent);

/** A visit of the child at one key, for steps that run on many nodes. */
export function linkKey(key: unknown, next: Visit, run: Run): Visit {
  const name = key as string;
  const container = usualContainer(key);
  // What Object.prototype lacks, a usual node can only have as its own. So one check here saves
  // one at every node.
  const direct =
    run.containers.length === 0 &&
    (container === objects || isIndex(key)) &&
    !(name in Object.prototype);

  return (node, _, parent, place) => {
    const child = direct && !place && isUsual(node, key) ? node[name] : undefined;
    return child === undefined
      ? visitChild(node, key, next, run, parent, place)
      : replaced(node as Fields, name, child, next(child, key, container), run);
  };
}
