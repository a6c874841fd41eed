import { absent } from '../absent';
import { ascend, descend, isSealed, type Options, type Pass, startPass } from '../documents/pass';
import { expectFunctions } from '../error';
import { documentWriter } from '../operations/writer';
import type { Writer } from '../types/data-last';
import { isObject, shapeOf } from '../values/shape';
import { branchOf } from '../walker/access';
import { visitChildren } from '../walker/children';
import { current, type Run } from '../walker/run';
import { hasSymbolKeys } from '../walker/same-data';
import type { Visit } from '../walker/visit';
import type { DeferredTree } from './types/data-last';
import type { Pruned, Sparse } from './types/sparse';

type Predicate = (value: unknown, key: unknown) => unknown;

/** The parameters of a call that learns the data's type from where it stands, as in `pipe`. */
type InContext<S, Given> = [S] extends [never] ? [never, never, never, never] : Given;

function isEmpty(node: unknown, run: Run): boolean {
  const container = branchOf(node, run);
  if (!container || isSealed(node)) return false;
  // A walk does not see hidden keys and symbols, but what they hold is not nothing.
  if (shapeOf(node) === 'plain') {
    return !Object.getOwnPropertyNames(node).length && !hasSymbolKeys(node as object);
  }
  for (const _ of container.entries(node)) return false;
  return true;
}

/**
 * Drops empty containers, or what `predicate(value, key)` picks, children first. The root stays.
 * Without the data, it returns a writer, for `pipe`, `batch` and `mutate`.
 *
 * The predicate sees each value after its children were pruned.
 *
 * @param data The data. It is not changed.
 * @param predicate A test of a value and its key. By default it picks empty objects, arrays, Maps and Sets.
 * @param options `operations` from an adapter, to enter its collections.
 * @returns A copy without those values, or the data itself if there are none.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { prune } from '@pathlens/core/tree';
 *
 * prune({ a: { b: [] }, n: 0 }); // => { n: 0 }
 * prune({ a: { b: null }, n: 0 }, (value) => value === null);
 * // => { a: {}, n: 0 }
 * ```
 */
export function prune<S = never>(...none: InContext<S, []>): Writer<S, Pruned<S>>;
export function prune<S = never>(
  ...given: InContext<S, [predicate: Predicate]>
): Writer<S, Sparse<S>>;
export function prune(): DeferredTree<'prune', false>;
export function prune(predicate: Predicate): DeferredTree<'prune', true>;
export function prune<S>(data: S, options?: Options): Pruned<S>;
export function prune<S>(data: S, predicate: Predicate | undefined, options?: Options): Sparse<S>;
export function prune(...args: [unknown?, (Predicate | Options)?, Options?]): unknown {
  const [first, second, third] = args;
  if (!args.length || (args.length === 1 && typeof first === 'function')) {
    return documentWriter(
      (containers, data) =>
        pruneRoot(data, first as Predicate | undefined, startPass({}, containers)),
      { runsUserCode: !!first },
    );
  }
  const optionsSecond = typeof second === 'object' && !Array.isArray(second);
  return optionsSecond
    ? pruneRoot(first, undefined, startPass(second))
    : pruneRoot(first, second as Predicate | undefined, startPass(third));
}

function pruneRoot(data: unknown, given: Predicate | undefined, pass: Pass): unknown {
  const drops = given ?? ((value: unknown): boolean => isEmpty(value, pass.run));
  expectFunctions('prune', drops);

  function pruneBelow(node: unknown): unknown {
    const container = branchOf(node, pass.run);
    if (!container) return node;
    descend(pass, node);
    const pruned = visitChildren(node, container, visit, pass.run);
    ascend(pass);
    return pruned;
  }
  const visit: Visit = (node, key) => {
    if (!isObject(node)) return drops(node, key) ? absent : node;
    pass.keys.push(key);
    const pruned = current(pruneBelow(node), pass.run);
    pass.keys.pop();
    return drops(pruned, key) ? absent : pruned;
  };
  return pruneBelow(data);
}
