import { longestRising } from './longest-rising';

// Finds the elements that two lists of numbers have in common, in close to linear time. Few edits
// are found exactly. For many, the result is good but need not be the longest.

/** A position in the old list and one in the new. */
export type Pair = readonly [before: number, after: number];

type List = readonly number[];

/** How many edits one search tries. Its cost is at most this many passes over the lists. */
const REACH = 48;

/** A way through both lists: one edit after `previous`, then `run` matches that end at `x`, `y`. */
interface Trail {
  readonly x: number;
  readonly y: number;
  readonly run: number;
  readonly previous?: Trail;
}

/** Myers' search: the way to the end with the fewest edits, or else the one that got furthest. */
function search(a: List, b: List, start: Pair, [endX, endY]: Pair): Trail {
  const slide = (x: number, y: number, previous?: Trail): Trail => {
    let run = 0;
    while (x + run < endX && y + run < endY && a[x + run] === b[y + run]) run++;
    return { x: x + run, y: y + run, run, previous };
  };
  let best = slide(...start);
  let front: (Trail | undefined)[] = [best];
  for (let edits = 1; edits <= REACH && best.x + best.y < endX + endY; edits++) {
    const next: (Trail | undefined)[] = [];
    for (let removals = 0; removals <= edits; removals++) {
      const removing = removals ? front[removals - 1] : undefined;
      const adding = front[removals];
      const canAdd = adding && adding.y < endY;
      let trail: Trail | undefined;
      if (removing && removing.x < endX && !(canAdd && adding.x > removing.x)) {
        trail = slide(removing.x + 1, removing.y, removing);
      } else if (canAdd) trail = slide(adding.x, adding.y + 1, adding);
      if (trail && trail.x + trail.y > best.x + best.y) best = trail;
      next.push(trail);
    }
    front = next;
  }
  return best;
}

function addMatches(last: Trail, pairs: Pair[]): void {
  if (last.previous) addMatches(last.previous, pairs);
  for (let back = last.run; back > 0; back--) pairs.push([last.x - back, last.y - back]);
}

/** Each value's position, or -1 for one that comes more than once. */
function positionsOf(list: List): Map<number, number> {
  const positions = new Map<number, number>();
  for (const [at, value] of list.entries()) positions.set(value, positions.has(value) ? -1 : at);
  return positions;
}

/** The longest run, in the order of both lists, of the values that each has exactly once. */
function anchors(inA: ReadonlyMap<number, number>, inB: ReadonlyMap<number, number>): Pair[] {
  const pairs: Pair[] = [];
  for (const [value, x] of inA) {
    const y = inB.get(value) ?? -1;
    if (x >= 0 && y >= 0) pairs.push([x, y]);
  }
  return longestRising(pairs.map(([, y]) => y)).map((at) => pairs[at]);
}

/** Matches the anchors, and searches between them, each search going on where the last gave up. */
function matchesAroundAnchors(a: List, b: List): Pair[] {
  const pairs: Pair[] = [];
  let from: Pair = [0, 0];
  for (const to of [...anchors(positionsOf(a), positionsOf(b)), [a.length, b.length] as const]) {
    while (from[0] < to[0] && from[1] < to[1]) {
      const trail = search(a, b, from, to);
      addMatches(trail, pairs);
      from = [trail.x, trail.y];
    }
    if (to[0] < a.length) pairs.push(to);
    from = [to[0] + 1, to[1] + 1];
  }
  return pairs;
}

/** The positions in `list` of the values that `other` has too. */
function common(list: List, other: List): number[] {
  const values = new Set(other);
  return [...list.keys()].filter((at) => values.has(list[at]));
}

function matches(a: List, b: List): Pair[] {
  const pairs: Pair[] = [];
  const trail = search(a, b, [0, 0], [a.length, b.length]);
  if (trail.x === a.length && trail.y === b.length) {
    addMatches(trail, pairs);
    return pairs;
  }
  // Values that only one list has are set aside, so that no run of them is too long to get past.
  const xs = common(a, b);
  const ys = common(b, a);
  return matchesAroundAnchors(
    xs.map((x) => a[x]),
    ys.map((y) => b[y]),
  ).map(([x, y]) => [xs[x], ys[y]]);
}

/** How many elements are changed, added or removed when those between the pairs go side by side. */
function editsAround(pairs: readonly Pair[], end: Pair): number {
  let edits = 0;
  let last: Pair = [-1, -1];
  for (const pair of [...pairs, end]) {
    edits += Math.max(pair[0] - last[0], pair[1] - last[1]) - 1;
    last = pair;
  }
  return edits;
}

/** Ascending pairs of equal elements. None, if comparing position by position takes fewer edits. */
export function align(a: List, b: List): Pair[] {
  const pairs = matches(a, b);
  const inPlace = Math.max(a.length, b.length) - a.filter((value, at) => value === b[at]).length;
  return inPlace < editsAround(pairs, [a.length, b.length]) ? [] : pairs;
}
