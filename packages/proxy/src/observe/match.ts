import { absent, reduce } from '@pathlens/core';
import { childAt } from '../data/properties';
import type { Change } from '../types/events';
import { allMatches, isSearch, matchesAround } from './cursor';
import type { Listener } from './listeners';
import type { Node } from './node';
import { differences, type Match } from './places';
import { Site } from './site';
import { changeOf, type Edit } from './watch';

// The one rule: a listener hears a write that is inside a match, or that makes the matches differ.

/** Called after a write, it gives the changes that one listener hears. */
export type Hearing = (edits: readonly Edit[]) => Change[];

const startsWith = (keys: readonly unknown[], head: readonly unknown[]): boolean =>
  head.length <= keys.length && head.every((key, at) => Object.is(key, keys[at]));

export const hearsRead = (
  site: Site,
  { root, path }: Listener,
  keys: readonly unknown[],
): boolean =>
  path === undefined ||
  matchesAround(site, root, path, undefined).some(([head]) => startsWith(keys, head));

const changesAt = (route: readonly unknown[], edits: readonly Edit[]): Change[] =>
  edits.map((edit) => changeOf(route, edit));

/** Looks at a listener's path before a write. With no path, every write is inside its match. */
export function hearingOf(site: Site, listener: Listener): Hearing {
  const { root, path } = listener;
  const route = site.routeFrom(root);
  if (path === undefined) return (edits) => changesAt(route, edits);
  const before = matchesAround(site, root, path, absent);
  const wasInside = routeByMatch(before, site, root, route);
  if (wasInside) return (edits) => changesAt(wasInside, edits);
  return (edits) => {
    const after = matchesAround(site, root, path, absent);
    const inside = routeByMatch(after, site, root, route);
    return inside
      ? changesAt(inside, edits)
      : changesAt([], compare(before, after, site, listener));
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
function choosesOne({ graph }: Site, { root, path }: Listener): boolean {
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

/** Matches are compared by their keys, except that a path's only match is followed to its new place. */
function compare(before: Match[], after: Match[], site: Site, listener: Listener): Edit[] {
  const edits = differences(before, after);
  const moved = before.length === 1 && after.length === 1 && edits.length === 2;
  return moved && choosesOne(site, listener)
    ? differences([[after[0][0], before[0][1]]], after)
    : edits;
}
