import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { copyList } from '../values/copy';
import { commit, isIndex } from './access';
import { visitChild } from './child';
import { isUsual, owns } from './read-keys';
import { isSame, type Run } from './run';
import type { Visit } from './visit';

// Visits literal keys, with the fast path of read-keys.ts.

const usualContainer = (key: unknown): AnyContainer => (typeof key === 'string' ? objects : arrays);

/** A usual node with `result` in the place of its own `child`. The key is never `__proto__`. */
function replaced(node: Fields, key: string, child: unknown, result: unknown, run: Run): unknown {
  if (isSame(result, child)) return node;
  if (result === absent) return commit(node, usualContainer(key), [[key, result]], run);
  const copy = (typeof key === 'string' ? { ...node } : copyList(node as never)) as Fields;
  copy[key] = result;
  return copy;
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

/** What Object.prototype lacks, a usual node can only have as its own. */
const isDirect = (key: unknown): boolean =>
  typeof key === 'string' ? !(key in Object.prototype) : isIndex(key);

/**
 * A visit of the node at a run of keys, for steps that run on many nodes. It asks once whether
 * the keys are direct, which saves an ownership check at every node, and a call at every key.
 */
export function linkKeys(keys: readonly unknown[], next: Visit, run: Run): Visit {
  const plain = keys.reduceRight<Visit>(
    (onward, key) => (node, _key, parent, place) =>
      visitChild(node, key, onward, run, parent, place),
    next,
  );
  if (run.containers.length || !keys.length || !keys.every(isDirect)) return plain;
  const names = keys as readonly string[];
  const last = names.at(-1);
  const container = usualContainer(last);

  const write = (node: unknown, at: number, parent?: AnyContainer): unknown => {
    const name = names[at];
    const child = isUsual(node, name) ? node[name] : undefined;
    if (child === undefined) return visitKeys(node, keys, at, next, run, parent);
    const result =
      at + 1 === names.length
        ? next(child, last, container)
        : write(child, at + 1, usualContainer(name));
    return replaced(node as Fields, name, child, result, run);
  };

  return (node, key, parent, place) => {
    if (place) return plain(node, key, parent, place);
    if (run.writing) return write(node, 0, parent);
    let child = node;
    for (let at = 0; at < names.length; at++) {
      const holder = child;
      child = isUsual(holder, names[at]) ? holder[names[at]] : undefined;
      if (child === undefined) {
        visitKeys(holder, keys, at, next, run);
        return node;
      }
    }
    next(child, last, container);
    return node;
  };
}
