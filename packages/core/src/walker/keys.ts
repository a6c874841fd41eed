import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { isOrdinaryArray } from '../values/copy';
import { owns } from '../values/properties';
import { commit, containerOf } from './access';
import { visitChild } from './child';
import { whereFound } from './descent';
import { allowsFastWrite, copiesBySpread, copyWith } from './fast-write';
import { directChild, isDirect, isUsual } from './read-keys';
import { isSame, leavesPlainData, type Run } from './run';
import type { Visit } from './visit';

// Visits literal keys, by the fast path where that is allowed.

/** The container of a node that allows the fast write at this key. */
export const usualContainer = (key: unknown): AnyContainer =>
  typeof key === 'string' ? objects : arrays;

/** `node`, which allows the fast write, with `result` in the place of `child`. */
function replaced(node: Fields, key: string, child: unknown, result: unknown, run: Run): unknown {
  if (isSame(result, child)) return node;
  return result === absent || run.editor
    ? commit(node, usualContainer(key), [[key, result]], run)
    : copyWith(node, key, result);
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
  if (leavesPlainData(run.containers) && allowsFastWrite(node, key)) {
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

/**
 * A visit of the child at one key, for steps that run on many nodes. It asks once whether the key
 * is direct, which saves an ownership check at every node. `searched` says that it follows `**`.
 */
export function linkKey(key: unknown, next: Visit, run: Run, searched: boolean): Visit {
  const direct = leavesPlainData(run.containers) && !run.later && isDirect(key);
  const container = usualContainer(key);
  const onward = searched ? whereFound(next) : next;
  return (node, _key, parent, place) => {
    const child = direct && !place ? directChild(node, key) : undefined;
    if (child !== undefined) {
      const result = next(child, key, container);
      // Most visits change nothing, so the rest of the rule is asked only after a change.
      return isSame(result, child) || copiesBySpread(node) || isOrdinaryArray(node)
        ? replaced(node as Fields, key as string, child, result, run)
        : commit(node, containerOf(node, run), [[key, result]], run);
    }
    // Most of what a search meets lacks the key, which then needs no container to say so.
    if (searched && direct && !place && isUsual(node, key) && !owns(node, key as string))
      return node;
    return visitChild(node, key, onward, run, parent, place);
  };
}
