import type { AnyContainer } from '../containers/port';
import { describe, fail, type PathErrorCode } from '../error';
import { pathOf, type Route } from '../path/route';
import type { Place } from './place';

/** The containers that come before the built-ins. */
export type Containers = readonly AnyContainer[];

/** The state of one call of an operation. */
export interface Run {
  readonly containers: Containers;
  /** The whole target, for errors. */
  readonly route: Route;
  readonly writing: boolean;
  /** Set by a read that has seen enough. */
  done: boolean;
  /** Slots padded so far. */
  padded: number;
  /** The nodes that `lazy` is inside of, the innermost of them, and how often it came again. */
  recursion?: { readonly ancestors: Set<unknown>; innermost: unknown; repeats: number };
}

/**
 * The rest of a route, linked. It takes a node, which may be `absent`, and returns what should
 * stand in its place: the same node for no change, `absent` to delete it. A read is a visit that
 * changes nothing, so each step is written once for both.
 *
 * `parent` is the container that holds the node. `place` is passed only when keys are tracked.
 */
export type Visit = (node: unknown, key?: unknown, parent?: AnyContainer, place?: Place) => unknown;

export const startRun = (containers: Containers, route: Route, writing: boolean): Run => ({
  containers,
  route,
  writing,
  done: false,
  padded: 0,
});

export function failRun(run: Run, code: PathErrorCode, reason: string): never {
  return fail(code, reason, pathOf(run.route));
}

/** Reports a wrong callback even when nothing matches, so that it cannot lie hidden. */
export function expectCallback(fn: unknown, route: Route): void {
  if (typeof fn !== 'function') {
    fail('syntax', `Expected a function, found ${describe(fn)}`, pathOf(route));
  }
}

/** `Object.is`, which the engine has to call, with objects compared inline instead. */
export const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'object' ? a === b : Object.is(a, b);
