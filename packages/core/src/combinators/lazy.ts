import { absent } from '../absent';
import { enter } from '../operations/descent';
import { link } from '../operations/link';
import { failRun, type Visit } from '../operations/run';
import { refuseReadOnly } from '../operations/write';
import { opticOf } from '../optic/optic';
import { routeOf } from '../optic/target';
import { MAX_LEVELS } from '../path/limits';
import type { Route } from '../path/route';
import { MANY, MAY_MISS, PART } from '../path/step';
import type { Kind, Optic, OpticOf, TraversalKind } from '../types/kinds';
import { expectFunctions } from './view';

/**
 * An optic that is looked up when it first runs, so that it can refer to itself.
 *
 * It is always a traversal, and stops at an absent value. Like `**`, it refuses a cycle and more
 * than 1,000 levels.
 *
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
  return opticOf({
    type: 'custom',
    text: 'lazy()',
    traits: PART | MAY_MISS | MANY,
    link(next, run, searched) {
      let inner: Visit | undefined;
      return (node, key, parent, place) => {
        if (node === absent) return node;
        route ??= routeOf(find());
        if (run.writing) refuseReadOnly(route.traits, run);
        run.recursion ??= { ancestors: new Set(), innermost: absent, repeats: 0 };
        const { recursion } = run;
        const { innermost, repeats } = recursion;
        // One node may pass through several lazy optics in a row; that is no cycle in the data.
        const descended = !Object.is(node, innermost);
        if (descended) enter(recursion.ancestors, node, key, run);
        recursion.innermost = node;
        recursion.repeats = descended ? 0 : repeats + 1;
        if (repeats > MAX_LEVELS) failRun(run, 'limit', 'lazy() recurs without entering the data');

        inner ??= link(route.steps, next, run, searched);
        const result = inner(node, key, parent, place);
        if (descended) recursion.ancestors.delete(node);
        recursion.innermost = innermost;
        recursion.repeats = repeats;
        return result;
      };
    },
  });
}
