import { absent } from '../absent';
import { objects } from '../containers/built-ins';
import { ascend, descend, isSealed, type Options, startPass } from '../documents/pass';
import { expectFunctions } from '../error';
import { branchOf } from '../walker/access';
import { visitChildren } from '../walker/children';
import type { Run } from '../walker/run';
import type { Visit } from '../walker/visit';
import type { Pruned, Sparse } from './types/sparse';

type Predicate = (value: unknown, key: unknown) => unknown;

function isEmpty(node: unknown, run: Run): boolean {
  const container = branchOf(node, run);
  if (!container || isSealed(node)) return false;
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
  const pass = startPass(optionsSecond ? second : third);
  const given = optionsSecond ? undefined : (second as Predicate | undefined);
  const drops = given ?? ((value: unknown): boolean => isEmpty(value, pass.run));
  expectFunctions('prune', drops);

  function pruneBelow(node: unknown): unknown {
    const container = branchOf(node, pass.run);
    if (!container) return node;
    descend(pass, node);
    const pruned = visitChildren(node, container, visit, pass.run);
    ascend(pass, node);
    return pruned;
  }
  const visit: Visit = (node, key) => {
    pass.keys.push(key);
    const pruned = pruneBelow(node);
    pass.keys.pop();
    return drops(pruned, key) ? absent : pruned;
  };
  return pruneBelow(data);
}
