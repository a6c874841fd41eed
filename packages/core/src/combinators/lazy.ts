import { absent } from '../absent';
import { describe, expectFunctions } from '../error';
import { opticOf } from '../optic/optic';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import { MANY, MAY_MISS, PART } from '../path/step';
import type { Kind, Optic, OpticOf, TraversalKind } from '../types/kinds';
import { enter, withinStack } from '../walker/descent';
import { link } from '../walker/link';
import { failRun, type Run, refuseReadOnly } from '../walker/run';
import type { Visit } from '../walker/visit';
import { customStep } from '../walker/visit';
import { gather } from './each-place-once';

/**
 * An optic that is looked up when it first runs, so that it can refer to itself.
 *
 * It is always a traversal, and stops at an absent value. A cycle in the data is a `cycle` error.
 * More than 1,000 levels is a `limit` error, and so is running out of call stack sooner, as an optic
 * with several steps a level can.
 *
 * @param find A function that returns the optic.
 * @returns An optic.
 * @category Compose optics
 * @example
 * ```ts
 * import { allOf, getAll, lazy, optic, type Traversal } from '@pathlens/core';
 *
 * type Tree = { name: string; kids: Tree[] };
 * const tree = optic<Tree>();
 * const names: Traversal<Tree, string> = tree.compose(
 *   allOf('name', tree.at('kids[*]').compose(lazy(() => names))),
 * );
 * getAll({ name: 'a', kids: [{ name: 'b', kids: [] }] }, names); // => ['a', 'b']
 * ```
 */
export function lazy<K extends Kind, S, A>(
  find: () => Optic<K, S, A>,
): OpticOf<K | TraversalKind, S, A> {
  expectFunctions('lazy', find);
  let route: Route | undefined;
  return opticOf(
    customStep({
      text: 'lazy()',
      traits: PART | MAY_MISS | MANY,
      gather,
      link(next, run, searched) {
        let inner: Visit | undefined;
        const prepare = (): Visit => {
          route ??= routeOf(find());
          if (run.writing) refuseReadOnly(route.traits, run);
          inner = link(route.steps, next, run, searched);
          return inner;
        };
        const visit: Visit = (node, key, parent, place) => {
          if (node === absent) return node;
          const leave = descend(node, key, run);
          const result = (inner ?? prepare())(node, key, parent, place);
          leave();
          return result;
        };
        // The outermost one guards the whole recursion.
        return run.recursion?.ancestors.size ? visit : withinStack(visit, run);
      },
    }),
  );
}

/** One node may pass through a few lazy optics in a row without there being a cycle. */
const MAX_REPEATS = 16;

/** Notes that the recursion is inside `node`, until the function returned is called. */
function descend(node: unknown, key: unknown, run: Run): () => void {
  run.recursion ??= { ancestors: new Set(), innermost: absent, repeats: 0 };
  const { recursion } = run;
  const { innermost, repeats } = recursion;
  const again = Object.is(node, innermost);
  if (!again) enter(recursion.ancestors, node, key, run);
  else if (repeats >= MAX_REPEATS) {
    failRun(run, 'cycle', `lazy() keeps coming back to the same ${describe(node)}`);
  }
  recursion.innermost = node;
  recursion.repeats = again ? repeats + 1 : 0;
  return () => {
    if (!again) recursion.ancestors.delete(node);
    recursion.innermost = innermost;
    recursion.repeats = repeats;
  };
}
