import { isMissing } from '../absent';
import { builtInFor } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Container } from '../containers/port';
import { assignAt } from '../operations/assign';
import { bind } from '../operations/bind';
import type { AnyWriter } from '../operations/writer';
import { type Route, routeOfSteps } from '../path/route';
import { guardStep, NEW_MEMBER } from '../path/step';
import type { Target } from '../types/targets';
import { isObject } from '../values/shape';
import { commit, containerOf, holds, isKeyed, orCreated } from '../walker/access';
import { visitRoot } from '../walker/link';
import { type Containers, rootParent, startWrite } from '../walker/run';
import { spliced } from '../walker/spliced';
import type { Visit } from '../walker/visit';

// Writers that fit one kind of collection. They look at each match without handing it to a callback,
// so that a batch of them copies the collection only once.

/** Throws for a match of the wrong kind. If it returns, the write goes on and gives its own error. */
type Refuse = (match: unknown) => void;

const containerFor = (node: unknown, containers: Containers): AnyContainer | undefined =>
  isObject(node) ? (containers.find((each) => each.is(node)) ?? builtInFor(node)) : undefined;

/**
 * A writer that is `assign`, but only for matches that have named keys: objects and maps.
 *
 * @param target A path, a key array or an optic.
 * @param fields The new values by key.
 * @param containers The `containers` of a table of operations.
 * @param refuse Called with a match that is a primitive, a list or a set.
 * @returns A writer.
 * @category Adapters
 * @example
 * ```ts
 * import { assignToKeyed } from '@pathlens/core/adapter';
 *
 * assignToKeyed('at', { x: 1 }, [], () => {})({ at: {} }); // => { at: { x: 1 } }
 * ```
 */
export function assignToKeyed(
  target: Target,
  fields: unknown,
  containers: readonly Container[],
  refuse: Refuse,
): (data: unknown) => unknown {
  const check = (match: unknown): boolean => {
    const container = containerFor(match, containers);
    if (!isMissing(match) && !(container && isKeyed(container))) refuse(match);
    return true;
  };
  const operation = (inUse: Containers, data: unknown, route: Route, given: unknown): unknown => {
    const checked = routeOfSteps([...route.steps, guardStep('', check, true)], route.text);
    return assignAt(inUse, data, checked, given);
  };
  return writerOf(operation, containers, target, fields);
}

/**
 * A writer that adds items to the end of each match, which is a list or a set. A missing one becomes
 * a list.
 *
 * @param target A path, a key array or an optic.
 * @param items The new elements or members.
 * @param containers The `containers` of a table of operations.
 * @param refuse Called with a match that is no list and no set.
 * @returns A writer.
 * @category Adapters
 * @example
 * ```ts
 * import { appendAll } from '@pathlens/core/adapter';
 *
 * appendAll('ids', [2, 3], [], () => {})({ ids: [1] }); // => { ids: [1, 2, 3] }
 * ```
 */
export function appendAll(
  target: Target,
  items: readonly unknown[],
  containers: readonly Container[],
  refuse: Refuse,
): (data: unknown) => unknown {
  const operation = (inUse: Containers, data: unknown, route: Route, _items: unknown): unknown => {
    const run = startWrite(inUse, route);
    const append: Visit = (match, _key, parent) => {
      const holder = orCreated(match, 0, parent);
      const container = containerOf(holder, run);
      if (!container || isKeyed(container)) refuse(match);
      if (!items.length) return match;
      if (container?.length) {
        return spliced(holder, container, [], [[container.length(holder), items]], run);
      }
      if (!container?.members) return commit(holder, container, [[NEW_MEMBER, items[0]]], run);
      // One edit cannot name `[+]` twice, so each new member stands under its own key.
      const added = items.filter((item) => !holds(holder, container, item));
      return spliced(
        holder,
        container,
        added.map((item): ChildEntry => [item, item]),
        [],
        run,
      );
    };
    return visitRoot(data, append, run, rootParent(data, inUse));
  };
  return writerOf(operation, containers, target, items);
}

/** The data-last form of an operation, which `batch` can run with its own copies. */
function writerOf(
  operation: (containers: Containers, data: unknown, route: Route, argument: unknown) => unknown,
  containers: Containers,
  target: Target,
  argument: unknown,
): AnyWriter {
  const bound: (target: Target, argument: unknown) => AnyWriter = bind(operation, {}, containers);
  return bound(target, argument);
}
