import { absent, reduce, type Target } from '@pathlens/core';
import { childAt } from '../data/children';
import type { Change } from '../types/events';
import { type Match, matchesAround } from './cursor';
import { changeOf, changesAt, type Edit } from './edit';
import type { Site } from './site';

// The one rule: a listener hears a write that is inside a match, or that makes the matches differ.

export const startsWith = (keys: readonly unknown[], head: readonly unknown[]): boolean =>
  head.length <= keys.length && head.every((key, at) => Object.is(key, keys[at]));

/** Looks at a target before a write. The result is called after it, and gives what is heard. */
export function matchWrite(
  site: Site,
  root: object,
  target: Target,
): (edits: readonly Edit[]) => Change[] {
  const route = site.routeFrom(root);
  const before = matchesAround(site, root, target);
  const wasInside = routeByMatch(before, site, root, route);
  if (wasInside) return (edits) => changesAt(wasInside, edits);
  return (edits) => {
    const after = matchesAround(site, root, target);
    const inside = routeByMatch(after, site, root, route);
    if (inside) return changesAt(inside, edits);
    const moves = before.length === 1 && after.length === 1 && chooses(target);
    const stays =
      moves && startsWith(before[0][0], after[0][0]) && startsWith(after[0][0], before[0][0]);
    return moves && !stays && hasOneMatch(root, target)
      ? differences(after[0][0], before[0][1], after[0][1])
      : compare(before, after);
  };
}

/** The keys to the written object by way of a match, preferring the route that was taken. */
function routeByMatch(
  matches: readonly Match[],
  site: Site,
  root: object,
  route: readonly unknown[],
): readonly unknown[] | undefined {
  if (matches.some(([keys]) => startsWith(route, keys))) return route;
  for (const [keys, value] of matches) {
    if (!site.ways.has(value as object)) continue;
    // A child's reference to its parent does not put its siblings inside it.
    const passed = new Set<unknown>();
    keys.reduce((node, key) => passed.add(node) && childAt(node as object, key), root);
    const rest = site.keysDown(value as object, passed);
    if (rest) return [...keys, ...rest];
  }
  return undefined;
}

/** Whether the data decides where a match is: by a filter, an index from the end or a combinator. */
const chooses = (target: Target): boolean =>
  !Array.isArray(target) && /[=<>(]|\[ *-/.test(`${target}`);

/** Whether the one match near the write is the only one. The count ends at a second, or at a cycle. */
function hasOneMatch(root: object, target: Target): boolean {
  try {
    return reduce(root as unknown, target as string, false, (seen) => {
      if (seen) throw absent;
      return true;
    });
  } catch {
    return false;
  }
}

const differences = (keys: readonly unknown[], previous: unknown, value: unknown): Change[] =>
  Object.is(previous, value) ? [] : [changeOf(keys, previous, value)];

/** Pairs the matches by their keys. */
function compare(before: readonly Match[], after: readonly Match[]): Change[] {
  // Keys can be symbols and objects, so each gets a number to be spelled by.
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number =>
    numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const [old, now] = [before, after].map(
    (matches) => new Map(matches.map((match) => [match[0].map(numberOf).join(), match])),
  );
  const valueIn = (matches: Map<string, Match>, id: string): unknown =>
    (matches.get(id) ?? [[], absent])[1];
  return [...new Map([...old, ...now])].flatMap(([id, [keys]]) =>
    differences(keys, valueIn(old, id), valueIn(now, id)),
  );
}
