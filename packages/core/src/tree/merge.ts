import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import {
  ascend,
  descend,
  expectTree,
  isKeyed,
  type Options,
  type Pass,
  startPass,
} from '../documents/pass';
import { describe, fail } from '../error';
import { branchOf, childOf, commit, containerOf, holds, ownKey } from '../walker/access';
import { elementsOf, withElements } from '../walker/elements';
import type { ArraysMode, KeysMode, Merged, Update } from './types/merged';

interface MergeOptions<K = KeysMode, A = ArraysMode> extends Options {
  /** Which of the patch's keys to write: `'all'` (the default), `'existing'` or `'missing'`. */
  readonly keys?: K;
  /** What to do with two arrays: `'replace'` (the default), `'concat'`, or `'merge'` by index. */
  readonly arrays?: A;
}

interface Merge extends Pass {
  readonly writes: KeysMode;
  readonly arrays: ArraysMode;
}

/** An option's value. The first choice is its default. */
function choose<T extends string>(name: string, given: unknown, choices: readonly T[]): T {
  if (given === undefined) return choices[0];
  if (choices.includes(given as T)) return given as T;
  const found = typeof given === 'string' ? `'${given}'` : describe(given);
  return fail('syntax', `merge's ${name} is one of ${choices.join(', ')}; found ${found}`, '');
}

function mergeChildren(
  node: unknown,
  container: AnyContainer,
  patch: unknown,
  source: AnyContainer,
  merge: Merge,
): unknown {
  const changes: ChildEntry[] = [];
  descend(merge, patch);
  for (const [given, value] of source.entries(patch)) {
    const key = ownKey(node, container, given);
    const before = childOf(node, container, key);
    if (before === absent && merge.writes === 'existing') continue;
    merge.keys.push(key);
    const after = mergeValue(before, branchOf(before, merge.run), value, merge);
    merge.keys.pop();
    if (!Object.is(before, after)) changes.push([key, after]);
  }
  ascend(merge, patch);
  return changes.length ? commit(node, container, changes, merge.run) : node;
}

function mergeValue(
  node: unknown,
  container: AnyContainer | undefined,
  patch: unknown,
  merge: Merge,
): unknown {
  if (patch === undefined) return node;
  const source = branchOf(patch, merge.run);
  if (container && source && isKeyed(container) === isKeyed(source)) {
    if (isKeyed(container) || (merge.arrays === 'merge' && container.length && source.length)) {
      return mergeChildren(node, container, patch, source, merge);
    }
    if (merge.arrays !== 'replace') {
      expectTree(patch, merge);
      const added = elementsOf(patch, source).filter(
        (element) => !(container.members && holds(node, container, element)),
      );
      return withElements(node, container, [...elementsOf(node, container), ...added], merge.run);
    }
  }
  if (merge.writes === 'missing' && node !== absent && node !== undefined) return node;
  expectTree(patch, merge);
  return patch;
}

/**
 * Merges a patch into the data, at every depth. Arrays are replaced, unless `arrays` says otherwise.
 *
 * `null` in the patch is written like any value, and `undefined` is skipped. With
 * `keys: 'missing'`, a key that holds `undefined` is filled, and one that holds `null` is not.
 *
 * @example
 * ```ts
 * import { merge } from '@pathlens/core/tree';
 *
 * merge({ meta: { sort: 'name', page: 1 } }, { meta: { page: 2 } }); // => { meta: { sort: 'name', page: 2 } }
 * merge({ size: 0 }, { size: 5, tone: 'dark' }, { keys: 'missing' }); // => { size: 0, tone: 'dark' }
 * ```
 */
export function merge<
  S,
  P extends Update<S>,
  K extends KeysMode = 'all',
  A extends ArraysMode = 'replace',
>(data: S, patch: P, options?: MergeOptions<K, A>): Merged<S, P, K, A>;
// The first signature lets a literal in the patch keep the type that the data declares for it.
export function merge<S, P, K extends KeysMode = 'all', A extends ArraysMode = 'replace'>(
  data: S,
  patch: P,
  options?: MergeOptions<K, A>,
): Merged<S, P, K, A>;
export function merge(data: unknown, patch: unknown, options?: MergeOptions): unknown {
  const state: Merge = {
    ...startPass(options),
    writes: choose('keys', options?.keys, ['all', 'existing', 'missing']),
    arrays: choose('arrays', options?.arrays, ['replace', 'concat', 'merge']),
  };
  // The caller named the root, so it is entered as a path would enter it, even if an instance.
  return mergeValue(data, containerOf(data, state.run), patch, state);
}
