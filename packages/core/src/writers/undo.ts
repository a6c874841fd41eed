import { absent } from '../absent';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import { childOf, inheritsData } from '../walker/access';
import { changeInPlace } from './change';

// Each function here is called before an object is changed, and gives the way back to how it was.

export interface WayBack {
  /** Changes only what differs, so it does nothing after a change that had no effect. */
  restore(): void;
  /** The values that the change takes out of the object. */
  readonly takesOut: readonly unknown[];
}

/** The values that the changes replace or delete. */
const valuesAt = (
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
): unknown[] =>
  [...new Map(changes)]
    .map(([key, child]) => [childOf(node, container, key), child])
    .filter(([old, child]) => old !== absent && !Object.is(old, child))
    .map(([old]) => old);

/** For changes that shift the elements of a list, from the index `from` on. */
export function wayBackForTail(
  container: AnyContainer,
  list: unknown[],
  from: number,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): WayBack {
  const { length } = list;
  const tail: unknown[] = Array.prototype.slice.call(list, from);
  const restore = (): void => {
    const back: ChildEntry[] = [];
    for (let index = from; index < Math.max(length, list.length); index++) {
      const old = index < length ? tail[index - from] : absent;
      if (index >= list.length || !Object.is(list[index], old)) back.push([index, old]);
    }
    if (back.length) changeInPlace(container, list, back, refuse);
    for (let index = from; index < length; index++) {
      const wasHole = !(index - from in tail);
      if (wasHole && index in list) delete list[index];
    }
  };
  return { restore, takesOut: valuesAt(container, list, changes) };
}

const keysOf = (container: AnyContainer, node: object): unknown[] =>
  Array.from(container.entries(node), ([key]) => key);

/** A key that is added again stands last, so those that stood after it are added again too. */
function restoreOrder(
  container: AnyContainer,
  node: object,
  order: unknown[],
  refuse: Refuse,
): void {
  const now = keysOf(container, node);
  const firstAstray = order.findIndex((key, at) => !Object.is(key, now[at]));
  if (firstAstray < 0) return;
  // The first key that is astray need not move: it is in place once the later ones are behind it.
  for (const key of order.slice(firstAstray + 1)) {
    const child = container.get(node, key);
    changeInPlace(container, node, [[key, absent]], refuse);
    changeInPlace(container, node, [[key, child]], refuse);
  }
}

/** For changes that shift nothing. */
function wayBackForKeys(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): WayBack {
  const ownChild = (key: unknown): unknown =>
    inheritsData(node, container, key) ? absent : childOf(node, container, key);
  // A member that a Set is given becomes a key of it.
  const touched = container.members ? changes.flat() : changes.map(([key]) => key);
  const old = [...new Set(touched)].map((key): ChildEntry => [key, ownChild(key)]);
  // A Set's member is replaced by deleting it.
  const deletes = container.members || changes.some(([, child]) => child === absent);
  const order = deletes ? keysOf(container, node) : undefined;
  const restore = (): void => {
    const back = old.filter(([key, child]) => !Object.is(ownChild(key), child));
    if (back.length) changeInPlace(container, node, back, refuse);
    if (order) restoreOrder(container, node, order, refuse);
  };
  return { restore, takesOut: valuesAt(container, node, changes) };
}

/** The way back from any changes to one object, list, Map or Set. */
export function wayBackFor(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): WayBack {
  const shifts =
    container.length &&
    changes.some(([index, element]) => element === absent || !container.has?.(node, index));
  if (!shifts) return wayBackForKeys(container, node, changes, refuse);
  const from = changes.reduce((first, [index]) => Math.min(first, index as number), Infinity);
  return wayBackForTail(container, node as unknown[], from, changes, refuse);
}
