import { absent, reduce, type Target } from '@pathlens/core';
import { childAt } from '../data/properties';
import type { Change } from '../types/events';
import { allMatches, isSearch, matchesAround } from './cursor';
import type { Node } from './node';
import { differences, type Match, startsWith } from './places';
import { Site } from './site';
import { changeOf, type Edit } from './watch';

// The one rule: a listener hears a write that is inside a match, or that makes the matches differ.

/** Called after a write, it gives the changes that a path hears. */
export type Matching = (edits: readonly Edit[]) => Change[];

export const hearsRead = (
  site: Site,
  root: Node,
  path: Target,
  keys: readonly unknown[],
): boolean => matchesAround(site, root, path, undefined).some(([head]) => startsWith(keys, head));

const changesAt = (route: readonly unknown[], edits: readonly Edit[]): Change[] =>
  edits.map((edit) => changeOf(route, edit));

/** Looks at a path before a write. The written object was last read by `route`. */
export function matchWrite(site: Site, root: Node, path: Target, route: unknown[]): Matching {
  const before = matchesAround(site, root, path, absent);
  const wasInside = routeByMatch(before, site, root, route);
  if (wasInside) return (edits) => changesAt(wasInside, edits);
  return (edits) => {
    const after = matchesAround(site, root, path, absent);
    const inside = routeByMatch(after, site, root, route);
    if (inside) return changesAt(inside, edits);
    const changed = differences(before, after);
    // Matches are compared by their keys, except that a path's only match is followed to its new place.
    const moved = before.length === 1 && after.length === 1 && changed.length === 2;
    if (!moved || !choosesOne(site, root, path)) return changesAt([], changed);
    return changesAt([], differences([[after[0][0], before[0][1]]], after));
  };
}

/**
 * If the written object is inside a match, the keys that lead to it through that match. The `route`
 * by which it was last read is tried first.
 */
function routeByMatch(
  matches: readonly Match[],
  site: Site,
  root: Node,
  route: unknown[],
): unknown[] | undefined {
  if (matches.some(([keys]) => startsWith(route, keys))) return route;
  for (const [keys, value] of matches) {
    const match = site.graph.find(value);
    if (!site.leadsHere(match)) continue;
    // A child's reference to its parent does not put its siblings inside it.
    const passed = new Set<unknown>();
    keys.reduce((node, key) => passed.add(node) && childAt(node as object, key), root.source);
    if (passed.has(value) || passed.has(site.holder.source)) continue;
    const rest = new Site(site.graph, site.holder, undefined, passed);
    if (rest.leadsHere(match)) return [...keys, ...rest.routeFrom(match)];
  }
  return undefined;
}

/** Whether a path has one match, whose place a filter, an index from the end or a combinator chose. */
function choosesOne({ graph }: Site, root: Node, path: Target): boolean {
  if (Array.isArray(path) || !/[=<>(]|\[ *-/.test(`${path}`)) return false;
  if (isSearch(path)) return allMatches(graph, root, path).length === 1;
  try {
    // The count ends at a second match, or at a cycle.
    return reduce(root.source as unknown, path as unknown as string, false, (seen) => {
      if (seen) throw absent;
      return true;
    });
  } catch {
    return false;
  }
}
