import type { Edge, Holders } from './holders';

/** For each object above some node, the children that lead to that node, by key. */
export type Ways = Map<object, Map<unknown, object>>;

export const keysOf = (route: readonly Edge[]): unknown[] => route.map(([, key]) => key);

export const waysAlong = (route: readonly Edge[], end: object): Ways =>
  new Map(route.map(([holder, key], at) => [holder, new Map([[key, route[at + 1]?.[0] ?? end]])]));

/**
 * Spares later searches the holders that led nowhere in this one: detached objects, and children
 * that only point back to an ancestor. `trail` is the objects of one route, root first.
 */
export function thinOut(index: Holders, ways: Ways, trail: readonly object[]): void {
  const depths = new Map(trail.map((node, depth) => [node, depth]));
  const reached = new Set(trail);
  // The objects of the trail that no route passes by: all that is reached later lies behind them.
  const gates = new Set<object>();
  let furthest = 0;
  trail.forEach((start, depth) => {
    if (furthest <= depth) gates.add(start);
    const queue = [start];
    for (const holder of queue) {
      for (const child of ways.get(holder)?.values() ?? []) {
        furthest = Math.max(furthest, depths.get(child) ?? 0);
        if (gates.has(child)) index.park(holder, child);
        else if (!reached.has(child)) queue.push(child);
        reached.add(child);
      }
    }
  });
  for (const [node, children] of ways)
    if (!reached.has(node)) index.forget(node, children.values());
}
