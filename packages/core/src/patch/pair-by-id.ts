import { isSame } from '../walker/run';
import type { Pair } from './align';
import { movesTo } from './moves';
import {
  ADDED,
  differing,
  type List,
  middleOf,
  type Pairing,
  type Same,
  sideBySide,
} from './pairing';
import type { IdOf } from './row-ids';

/** Whether the rows at these indexes have the same distinct ids in both lists. */
function idsLineUp(before: List, after: List, indexes: readonly number[], idOf: IdOf): boolean {
  const ids = new Set<unknown>();
  for (const at of indexes) {
    const id = idOf(before[at]);
    if (id === undefined || id !== idOf(after[at])) return false;
    ids.add(id);
  }
  return ids.size === indexes.length;
}

/** The index of each id, in order, unless an element has none or shares one. */
function indexesById(rows: List, idOf: IdOf): Map<unknown, number> | undefined {
  const indexes = new Map<unknown, number>();
  for (let at = 0; at < rows.length; at++) {
    const id = idOf(rows[at]);
    if (id === undefined || indexes.set(id, at).size <= at) return undefined;
  }
  return indexes;
}

/** Whether one list is the other with a stretch left out, which takes no ids to find. */
function differInOneStretch(before: List, after: List): boolean {
  const { start, oldEnd, newEnd } = middleOf(before, after, isSame);
  return start === oldEnd || start === newEnd;
}

/** Pairs the rows of two lists by their ids. It gives `undefined` where ids are of no help. */
export function pairById(before: List, after: List, same: Same, idOf: IdOf): Pairing | undefined {
  if (idOf(before[0]) === undefined) return undefined;
  if (before.length === after.length) {
    const changed = differing(before, after, same);
    if (idsLineUp(before, after, changed, idOf)) return sideBySide(changed);
  } else if (differInOneStretch(before, after)) return undefined;

  const old = indexesById(before, idOf);
  const wanted = old && indexesById(after, idOf);
  if (!old || !wanted) return undefined;

  const removed: number[] = [];
  const indexAfterRemovals: number[] = [];
  old.forEach((index, id) => {
    indexAfterRemovals[index] = index - removed.length;
    if (!wanted.has(id)) removed.push(index);
  });
  const order: number[] = [];
  const pairs: Pair[] = [];
  wanted.forEach((index, id) => {
    const oldIndex = old.get(id) ?? ADDED;
    if (oldIndex !== ADDED) order.push(indexAfterRemovals[oldIndex]);
    pairs.push([oldIndex, index]);
  });
  return { removed, moves: movesTo(order), pairs };
}
