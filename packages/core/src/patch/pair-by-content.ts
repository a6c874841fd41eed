import { align, type Pair } from './align';
import type { Fingerprints } from './fingerprints';
import {
  ADDED,
  differing,
  type List,
  middleOf,
  type Pairing,
  type Same,
  sideBySide,
} from './pairing';

/** Whether elements may have shifted: neighbours differ, and one may have an equal in another place. */
function mayHaveShifted(
  before: List,
  after: List,
  changed: readonly number[],
  fingerprints: Fingerprints,
): boolean {
  if (!changed.some((index, at) => changed[at + 1] === index + 1)) return false;
  const [old, wanted] = fingerprints.ofLists(
    changed.map((index) => before[index]),
    changed.map((index) => after[index]),
  );
  const known = new Set(old);
  return wanted.some((print) => known.has(print));
}

/**
 * Pairs the equal elements of two lists, in their order. Between those, elements go side by side, and
 * the longer side's rest has no partner. `same` may miss that two are equal, but never errs otherwise.
 */
export function pairByContent(
  before: List,
  after: List,
  same: Same,
  fingerprints: Fingerprints,
): Pairing {
  if (before.length === after.length) {
    const changed = differing(before, after, same);
    if (!mayHaveShifted(before, after, changed, fingerprints)) return sideBySide(changed);
  }
  const { start, oldEnd, newEnd } = middleOf(before, after, same);
  const matches =
    start === oldEnd || start === newEnd
      ? []
      : align(...fingerprints.ofLists(before.slice(start, oldEnd), after.slice(start, newEnd)));

  const removed: number[] = [];
  const pairs: Pair[] = [];
  let [x, y] = [start, start];
  for (const match of [...matches, [oldEnd - start, newEnd - start]]) {
    const [nextX, nextY] = [start + match[0], start + match[1]];
    while (x < nextX && y < nextY) pairs.push([x++, y++]);
    while (x < nextX) removed.push(x++);
    while (y < nextY) pairs.push([ADDED, y++]);
  }
  return { removed, moves: [], pairs };
}
