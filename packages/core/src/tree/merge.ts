import { absent, isUnset } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { Pairs } from '../documents/pairs';
import { ascend, descend, type Options, type Pass, startPass } from '../documents/pass';
import { sameData } from '../documents/same-data';
import { documentWriter } from '../operations/writer';
import type { Writer } from '../types/data-last';
import type { StrictPatch } from '../types/strict/patch';
import { childOf, commit, holds, inheritsData, isKeyed, ownKey } from '../walker/access';
import { elementsOf, withElements } from '../walker/elements';
import type { Containers } from '../walker/run';
import { choose } from './choose';
import { givenBy } from './given';
import { type Sides, sidesForExistingKeys, sidesOfChildren, sidesOfRoots } from './merge-sides';
import type { DeferredTree } from './types/data-last';
import type { Mergeable } from './types/in-place';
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
  readonly merged: Pairs<unknown>;
}

function sidesOf(node: unknown, patch: unknown, { keys, writes, run }: Merge): Sides {
  if (!keys.length) return sidesOfRoots(node, patch, run);
  if (writes === 'existing') return sidesForExistingKeys(node, patch, run);
  return sidesOfChildren(node, patch, run);
}

/** A value that equals a class's default is written all the same, to give the object its own. */
const restatesDefault = (
  node: unknown,
  container: AnyContainer,
  key: unknown,
  value: unknown,
  { writes, run }: Merge,
): boolean =>
  value !== undefined &&
  writes !== 'missing' &&
  inheritsData(node, container, key) &&
  sameData(childOf(node, container, key), value, run);

function mergeChildren(
  node: unknown,
  container: AnyContainer,
  patch: unknown,
  source: AnyContainer,
  merge: Merge,
): unknown {
  const changes: ChildEntry[] = [];
  descend(merge, patch);
  for (const [given, value] of givenBy(patch, source, node, container, merge.run)) {
    const key = ownKey(node, container, given);
    const before = childOf(node, container, key);
    if (before === absent && merge.writes === 'existing') continue;
    merge.keys.push(key);
    const after = mergeValue(before, value, merge);
    merge.keys.pop();
    if (!Object.is(before, after)) changes.push([key, after]);
    else if (restatesDefault(node, container, key, value, merge)) changes.push([key, value]);
  }
  ascend(merge, patch);
  return changes.length ? commit(node, container, changes, merge.run) : node;
}

function mergeValue(node: unknown, patch: unknown, merge: Merge): unknown {
  if (patch === undefined) return node;
  const { data: container, patch: source } = sidesOf(node, patch, merge);
  if (container && source && isKeyed(container) === isKeyed(source)) {
    if (isKeyed(container) || (merge.arrays === 'merge' && container.length && source.length)) {
      const { merged } = merge;
      return (
        merged.get(node, patch) ??
        merged.set(node, patch, mergeChildren(node, container, patch, source, merge))
      );
    }
    if (merge.arrays !== 'replace') {
      const added = elementsOf(patch, source).filter(
        (element) => !(container.members && holds(node, container, element)),
      );
      return withElements(node, container, [...elementsOf(node, container), ...added], merge.run);
    }
  }
  if (merge.writes === 'missing' && !isUnset(node)) return node;
  return merge.run.containers.inPlace && sameData(node, patch, merge.run) ? node : patch;
}

/**
 * Merges a patch into the data, at every depth. Arrays are replaced, unless `arrays` says otherwise.
 *
 * `null` in the patch is written like any value, and `undefined` is skipped. With
 * `keys: 'missing'`, a key that holds `undefined` is filled, and one that holds `null` is not.
 * Given only the patch, it returns a writer, for `pipe`, `batch` and `mutate`.
 *
 * A writer takes no options. To use them in place, compute the result first:
 * `mutate(store, merge(merge(store, defaults, { keys: 'missing' })))`.
 *
 * `arrays: 'concat'` appends the patch's elements, whatever `keys` says, and `arrays: 'merge'`
 * merges them by index. With either, two Sets give the members of both. By default the patch's Set
 * replaces the data's.
 *
 * The data may be a class instance, and keeps its class. So may the patch: its fields are merged,
 * and a getter such as `total` is read only if the data has a key `total`. Deeper down, an instance
 * or a React element is a single value, and is replaced whole. Only with `keys: 'existing'` does
 * `merge` look inside a nested instance, so that no new key can come in with it.
 *
 * A patch whose keys cannot be listed, such as a `Headers` or a Mongoose document, is an
 * `unsupported` error. Turn it into a plain object first.
 *
 * The result has the data's type when the patch fits it, and otherwise a type with the new keys and
 * values.
 *
 * @example
 * ```ts
 * import { merge } from '@pathlens/core/tree';
 *
 * merge({ meta: { sort: 'name', page: 1 } }, { meta: { page: 2 } });
 * // => { meta: { sort: 'name', page: 2 } }
 * merge({ size: 0 }, { size: 5, tone: 'dark' }, { keys: 'missing' });
 * // => { size: 0, tone: 'dark' }
 * ```
 */
export function merge<
  S,
  P extends Update<S>,
  K extends KeysMode = 'all',
  A extends ArraysMode = 'replace',
>(data: S, patch: StrictPatch<S, P>, options?: MergeOptions<K, A>): Merged<S, P, K, A>;
// The first signature lets a literal in the patch keep the type that the data declares for it.
export function merge<S, P, K extends KeysMode = 'all', A extends ArraysMode = 'replace'>(
  data: S,
  patch: StrictPatch<S, P, object>,
  options?: MergeOptions<K, A>,
): Merged<S, P, K, A>;
export function merge<S = never, P extends Update<S> = never>(
  patch: StrictPatch<S, P> & ([S] extends [never] ? never : unknown) & NoInfer<Mergeable<S, P>>,
): unknown extends S ? Writer<S> : (data: S) => Merged<S, P, 'all', 'replace'>;
export function merge<P, S = never>(
  patch: StrictPatch<S, P, object> & NoInfer<Mergeable<S, P>>,
): [S] extends [never] ? DeferredTree<'merge', P> : (data: S) => Merged<S, P, 'all', 'replace'>;
export function merge(...args: [unknown, unknown?, MergeOptions?]): unknown {
  if (args.length !== 1) return mergeRoots(args[0], args[1], args[2]);
  const [patch] = args;
  return documentWriter((containers, data) => mergeRoots(data, patch, {}, containers), {
    allOrNothing: true,
  });
}

const mergeRoots = (
  data: unknown,
  patch: unknown,
  options?: MergeOptions,
  containers?: Containers,
): unknown =>
  mergeValue(data, patch, {
    ...startPass(options, containers),
    writes: choose("merge's keys", options?.keys, ['all', 'existing', 'missing']),
    arrays: choose("merge's arrays", options?.arrays, ['replace', 'concat', 'merge']),
    merged: new Pairs(),
  });
