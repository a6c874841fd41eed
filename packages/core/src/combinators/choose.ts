import { absent, isMissing } from '../absent';
import type { Container } from '../containers/port';
import { expectFunctions } from '../error';
import { opticOf } from '../optic/optic';
import { routeOf } from '../optic/target';
import { MAX_LEVELS } from '../path/limits';
import type { Route } from '../path/route';
import { MANY, MAY_MISS, PART } from '../path/step';
import type { OpticOf, TraversalKind } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidTarget } from '../types/targets';
import { withinStack } from '../walker/descent';
import { link } from '../walker/link';
import { failRun, type Run, refuseReadOnly } from '../walker/run';
import { customStep, type Visit } from '../walker/visit';
import { gather } from './each-place-once';

type Absent = typeof absent;
type Chosen<T> = Exclude<T, Absent>;
type Chooser = (value: unknown, key: unknown, containers: readonly Container[]) => unknown;

/** How many choices are on the call stack. One may lead to another without end. */
let depth = 0;

function linkChoice(fn: Chooser, next: Visit, run: Run, searched: boolean): Visit {
  // Neighbours often make the same choice, which is then linked only once.
  let latest: { route: Route; visit: Visit } | undefined;
  return (node, key, parent, place) => {
    const target = node === absent ? absent : fn(node, key, run.containers);
    if (target === absent) return node;
    if (isMissing(target)) {
      failRun(run, 'syntax', `choose needs a target, or absent for no match, found ${target}`);
    }
    const route = routeOf(target);
    if (latest?.route !== route) {
      if (run.writing) refuseReadOnly(route.traits, run);
      latest = { route, visit: link(route.steps, next, run, searched) };
    }
    if (depth >= MAX_LEVELS) failRun(run, 'limit', `Over ${MAX_LEVELS} levels of choose()`);
    depth++;
    try {
      return latest.visit(node, key, parent, place);
    } finally {
      depth--;
    }
  };
}

/**
 * A target that depends on the data: what the result of `fn(value, key)` finds in the value.
 *
 * `fn` returns a path, a key array, an optic, or `absent` for no match. The result is a traversal,
 * so read it with `first` or `getAll`. It breaks the laws when a write changes what `fn` chooses.
 *
 * The optic that `fn` returns may choose again, up to 1,000 times, as on the way down a search
 * tree. `fn` is not called where a key is absent, so such a tree marks its empty places with null.
 *
 * @param fn A function of a value and its key. Its third argument is the containers of the running
 * operation, with which `createOperations` reads inside the same collections.
 * @param name How the optic prints, as in an error.
 * @category Compose optics
 * @example
 * ```ts
 * import { choose, first } from '@pathlens/core';
 *
 * type Chat = { me: string; users: Record<string, { age: number }> };
 * const chat: Chat = { me: 'ada', users: { ada: { age: 36 } } };
 * first(chat, choose((c) => ['users', c.me, 'age'])); // => 36
 * ```
 */
export function choose<S, const T extends Target | Absent>(
  fn: (
    value: S,
    key: unknown,
    containers: readonly Container[],
  ) => T & NoInfer<ValidTarget<S, Chosen<T>> | Absent>,
  name?: string,
): OpticOf<TraversalKind | KindsOf<S, Chosen<T>>, S, FocusOf<S, Chosen<T>>>;
export function choose(fn: Chooser, name = 'choose()'): unknown {
  expectFunctions('choose', fn);
  return opticOf(
    customStep({
      text: name,
      traits: PART | MAY_MISS | MANY,
      gather,
      link(next, run, searched) {
        const visit = linkChoice(fn, next, run, searched);
        // The outermost one guards the whole recursion.
        return depth ? visit : withinStack(visit, run);
      },
    }),
  );
}
