import { sameContent } from '../values/compare';
import { isEnumerable } from '../values/copy';
import { isObject } from '../values/shape';
import { branchOf, holdsProperties } from './access';
import type { Run } from './run';

/** A walk does not see what a symbol key holds. A hidden one is only a store's mark. */
export const hasSymbolKeys = (node: object): boolean =>
  Object.getOwnPropertySymbols(node).some((key) => isEnumerable(node, key));

/** The children of two containers side by side, unless their kinds or their keys differ. */
export function pairChildren(a: unknown, b: unknown, run: Run): [unknown, unknown][] | undefined {
  const container = branchOf(a, run);
  if (!container || container !== branchOf(b, run)) return undefined;
  if (container.length?.(a) !== container.length?.(b)) return undefined;
  if (holdsProperties(container) && ([a, b] as object[]).some(hasSymbolKeys)) return undefined;
  const [left, right] = [a, b].map((node) => [...container.entries(node)]);
  const sameKeys =
    left.length === right.length &&
    (container.members || left.every(([key], at) => Object.is(key, right[at][0])));
  return sameKeys ? left.map(([, child], at) => [child, right[at][1]]) : undefined;
}

/**
 * The containers of `a` that had to be compared, if `a` and `b` hold the same at every depth. What both
 * share is not among them.
 */
export function containersIfSame(
  a: unknown,
  b: unknown,
  run: Run,
  pairUp: typeof pairChildren = pairChildren,
): unknown[] | undefined {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b) ? [] : undefined;
  const partners = new Map<unknown, Set<unknown>>();
  const waiting: [unknown, unknown][] = [[a, b]];
  for (const [left, right] of waiting) {
    if (Object.is(left, right) || sameContent(left, right)) continue;
    const seen = partners.get(left) ?? new Set();
    if (seen.has(right)) continue;
    partners.set(left, seen.add(right));
    const children = pairUp(left, right, run);
    if (!children) return undefined;
    for (const pair of children) waiting.push(pair);
  }
  return [...partners.keys()];
}

/** Whether two values hold the same at every depth. */
export const sameData = (a: unknown, b: unknown, run: Run): boolean =>
  !!containersIfSame(a, b, run);
