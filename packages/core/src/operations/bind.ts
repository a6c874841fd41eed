import { borrowRoute, routeOf } from '../optic/target';
import type { Route } from '../path/route';
import type { Containers } from '../walker/run';
import { type AnyWriter, CALL, type Call, type WriteTraits } from './writer';

/** An operation before it is bound. Its `length` gives its arity. */
export type Unbound = (
  containers: Containers,
  source: unknown,
  route: Route,
  a: never,
  b: never,
) => unknown;

/** What a bound operation was made of. */
export interface Definition {
  readonly operation: Unbound;
  readonly traits: WriteTraits | undefined;
}

const DEFINITION: unique symbol = /* @__PURE__ */ Symbol('definition');

export const definitionOf = (bound: object): Definition =>
  (bound as { [DEFINITION]: Definition })[DEFINITION];

/**
 * Binds an operation to containers, data first or, with one argument fewer, data last. A write
 * declares its `traits`, which makes its data-last form a writer.
 * This is the border to the typed surface: the caller's annotation types the result.
 */
export function bind(operation: Unbound, traits?: WriteTraits, containers: Containers = []): never {
  const arity = operation.length - 1;
  const bound = function (source: never, target: never, a: never, b: never): unknown {
    // biome-ignore lint/complexity/noArguments: counts arguments without allocating an array
    if (arguments.length >= arity) return operation(containers, source, borrowRoute(target), a, b);
    const route = routeOf(source);
    const later: AnyWriter = (data) => operation(containers, data, route, target, a);
    if (traits)
      later[CALL] = {
        traits,
        operation: operation as Call['operation'],
        containers,
        route,
        argument: target,
      };
    return later;
  };
  const definition: Definition = { operation, traits };
  return Object.assign(bound, { [DEFINITION]: definition }) as never;
}

/** The same operation, bound to other containers. */
export function rebind<Bound extends object>(bound: Bound, containers: Containers): Bound {
  const { operation, traits } = definitionOf(bound);
  return bind(operation, traits, containers);
}
