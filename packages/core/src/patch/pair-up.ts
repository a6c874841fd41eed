import { align, type Pair } from './align';
import type { Fingerprints } from './fingerprints';

type List = readonly unknown[];

/** Whether two lists differ only at lone positions. A shift would make neighbours differ. */
function editedInPlace(before: List, after: List): boolean {
  if (before.length !== after.length) return false;
  let differed = false;
  for (let at = 0; at < before.length; at++) {
    const differs = !Object.is(before[at], after[at]);
    if (differs && differed) return false;
    differed = differs;
  }
  return true;
}

/**
 * Where two lists fall back into step: ascending pairs of positions, the last of them the two ends.
 * From each pair to the next, elements go side by side, and the longer side's rest has no partner.
 */
export function pairUp(before: List, after: List, fingerprints: Fingerprints): Pair[] {
  const ends: Pair = [before.length, after.length];
  // Fast paths: an update by path leaves most references alone, and then needs no fingerprints.
  if (editedInPlace(before, after)) return [ends];
  let start = 0;
  let [x, y] = ends;
  while (start < x && start < y && fingerprints.same(before[start], after[start])) start++;
  while (start < x && start < y && fingerprints.same(before[x - 1], after[y - 1])) {
    x--;
    y--;
  }
  if (start === x || start === y) return [[x, y], ends];

  const pairs = align(...fingerprints.ofLists(before.slice(start, x), after.slice(start, y)));
  return [...pairs.map(([a, b]): Pair => [a + start, b + start]), [x, y], ends];
}
