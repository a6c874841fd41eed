import { absent } from '../absent';
import { expectFunctions } from '../combinators/view';
import { objects } from '../containers/objects';
import { branchOf } from '../operations/access';
import { visitChildren } from '../operations/children';
import type { Run, Visit } from '../operations/run';
import type { Pruned, Sparse } from './types/sparse';
import { ascend, descend, type Options, startWalk } from './walk';

type Predicate = (value: unknown, key: unknown) => unknown;

function isEmpty(node: unknown, run: Run): boolean {
  const container = branchOf(node, run);
  if (!container) return false;
  // A walk does not see symbol keys, but what they hold is not nothing.
  if (container === objects) return Reflect.ownKeys(node as object).length === 0;
  for (const _ of container.entries(node)) return false;
  return true;
}

/**
 * Drops empty containers, or what `predicate(value, key)` picks, children first. The root stays.
 *
 * @example
 * ```ts
 * import { prune } from '@pathlens/core/tree';
 *
 * prune({ a: { b: [] }, n: 0 }); // => { n: 0 }
 * prune({ a: { b: null }, n: 0 }, (value) => value === null); // => { a: {}, n: 0 }
 * ```
 */
export function prune<S>(data: S, options?: Options): Pruned<S>;
export function prune<S>(data: S, predicate: Predicate | undefined, options?: Options): Sparse<S>;
export function prune(data: unknown, second?: Predicate | Options, third?: Options): unknown {
  const optionsSecond = typeof second === 'object' && !Array.isArray(second);
  const walk = startWalk(optionsSecond ? second : third);
  const given = optionsSecond ? undefined : (second as Predicate | undefined);
  const drops = given ?? ((value: unknown): boolean => isEmpty(value, walk.run));
  expectFunctions('prune', drops);

  function pruneBelow(node: unknown): unknown {
    const container = branchOf(node, walk.run);
    if (!container) return node;
    descend(walk, node);
    const pruned = visitChildren(node, container, visit, walk.run);
    ascend(walk, node);
    return pruned;
  }
  const visit: Visit = (node, key) => {
    walk.keys.push(key);
    const pruned = pruneBelow(node);
    walk.keys.pop();
    return drops(pruned, key) ? absent : pruned;
  };
  return pruneBelow(data);
}
