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

/**
 * Binds an operation to containers, data first or, with one argument fewer, data last. A write
 * declares its `traits`, which makes its data-last form a writer.
 * This is the border to the typed surface: the caller's annotation types the result.
 */
export function bind(operation: Unbound, containers: Containers = [], traits?: WriteTraits): never {
  const arity = operation.length - 1;
  return function (source: never, target: never, a: never, b: never): unknown {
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
  } as never;
}
