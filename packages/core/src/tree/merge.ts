import { type Options, startPass } from '../documents/pass';
import { documentWriter } from '../operations/writer';
import type { Writer } from '../types/data-last';
import type { TooMany } from '../types/signatures/parts';
import { choose } from './choose';
import { mergeRoots } from './merge-values';
import type { DeferredTree } from './types/data-last';
import type { Mergeable } from './types/in-place';
import type { ArraysMode, KeysMode, Merged, MergeResult, Update } from './types/merged';
import type { IfGeneric, IfKeysFit, InferredOnly, KnownKeys } from './types/patch';

interface MergeOptions<K = KeysMode, A = ArraysMode> extends Options {
  /** Which of the patch's keys to write: `'all'` (the default), `'existing'` or `'missing'`. */
  readonly keys?: K;
  /** What to do with two arrays: `'replace'` (the default), `'concat'`, or `'merge'` by index. */
  readonly arrays?: A;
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
 * A plain object in the patch merges into a class instance at any depth, which keeps its class. An
 * instance or a React element inside the patch is a single value, and replaces what is there. Only with
 * `keys: 'existing'` does `merge` look inside such an instance, so that no new key can come in with it.
 *
 * The patch itself may be an instance. Its fields are merged, and a getter such as `total` is read only
 * if the data has a key `total`.
 *
 * Under `mutate`, the store gets copies of the patch's plain objects, arrays, Maps and Sets.
 *
 * A patch whose keys cannot be listed, such as a `Headers` or a Mongoose document, is an
 * `unsupported` error. Turn it into a plain object first. Merging into a collection that needs an
 * adapter is the same error.
 *
 * The result has the data's type when the patch fits it, and otherwise a type with the new keys and
 * values. A patch that is written in the call may name only keys of the data's type, so that a typo does
 * not compile.
 *
 * @param data The data. It is not changed.
 * @param patch The data whose values win.
 * @param options `keys`, `arrays`, and `operations` from an adapter.
 * @returns A copy with the changes, or the data itself if there are none.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { merge } from '@pathlens/core/tree';
 *
 * merge({ meta: { sort: 'name', page: 1 } }, { meta: { page: 2 } });
 * // => { meta: { sort: 'name', page: 2 } }
 * const defaults = { size: 5, tone: 'dark' };
 * merge({ size: 0 }, defaults, { keys: 'missing' });
 * // => { size: 0, tone: 'dark' }
 * ```
 */
export function merge<
  S,
  P extends Update<S> = never,
  K extends KeysMode = 'all',
  A extends ArraysMode = 'replace',
  Given = never,
>(
  data: S,
  patch: P | InferredOnly<Given>,
  ...options: IfKeysFit<S, Given, [options?: MergeOptions<K, A>]>
): MergeResult<S, P, K, A, Given>;
// The first signature lets a literal in the patch keep the type that the data declares for it.
export function merge<S, P, K extends KeysMode = 'all', A extends ArraysMode = 'replace'>(
  data: S,
  patch: [K] extends ['all'] ? KnownKeys<S, P> : P,
  options?: MergeOptions<K, A>,
): Merged<S, P, K, A>;
// This one is for a type parameter, whose keys cannot be checked.
export function merge<S, P, K extends KeysMode = 'all', A extends ArraysMode = 'replace'>(
  data: S,
  patch: P,
  ...options: IfGeneric<S, P, [options?: MergeOptions<K, A>]>
): Merged<S, P, K, A>;
export function merge<S = never, P extends Update<S> = never, Given = unknown>(
  patch: (P & ([S] extends [never] ? never : unknown)) | InferredOnly<Given>,
  ...none: unknown extends Mergeable<S, Given> ? IfKeysFit<S, Given, []> : TooMany
): Writer<S, Merged<S, P, 'all', 'replace'>>;
export function merge<P, S = never>(
  patch: NoInfer<Mergeable<S, P>> & KnownKeys<S, P>,
): [S] extends [never] ? DeferredTree<'merge', P> : (data: S) => Merged<S, P, 'all', 'replace'>;
export function merge(...args: [unknown, unknown?, MergeOptions?]): unknown {
  if (args.length === 1) {
    const [patch] = args;
    return documentWriter((containers, data) =>
      mergeRoots(data, patch, startPass(undefined, containers), 'all', 'replace'),
    );
  }
  const [data, patch, options] = args;
  const writes = choose("merge's keys", options?.keys, ['all', 'existing', 'missing']);
  const arrays = choose("merge's arrays", options?.arrays, ['replace', 'concat', 'merge']);
  return mergeRoots(data, patch, startPass(options), writes, arrays);
}
