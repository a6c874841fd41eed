import { absent, reduce, type Target } from '@pathlens/core';
import { childAt } from '../data/properties';
import type { Change } from '../types/events';
import { matchesAround } from './cursor';
import { changeOf, differences, type Edit, type Match } from './edit';
import type { Listener } from './options';
import { Site } from './site';

// The one rule: a listener hears a write that is inside a match, or that makes the matches differ.

const startsWith = (keys: readonly unknown[], head: readonly unknown[]): boolean =>
  head.length <= keys.length && head.every((key, at) => Object.is(key, keys[at]));

export const hearsRead = (site: Site, listener: Listener, keys: readonly unknown[]): boolean =>
  matchesAround(site, listener, undefined).some(([head]) => startsWith(keys, head));

/** Looks at a listener's path before a write. The result is called after it, and gives what is heard. */
export function matchWrite(site: Site, listener: Listener): (edits: Edit[]) => Change[] {
  const before = matchesAround(site, listener, absent);
  const wasInside = routeByMatch(before, site, listener.root);
  return (edits) => {
    const after = wasInside ? [] : matchesAround(site, listener, absent);
    const inside = wasInside ?? routeByMatch(after, site, listener.root);
    const heard = inside ? edits : compare(before, after, listener);
    return heard.map((edit) => changeOf(inside ?? [], edit));
  };
}

/**
 * If the written object is inside a match, the keys that lead to it through that match. The route
 * by which it was last read is tried first.
 */
function routeByMatch(matches: readonly Match[], site: Site, root: object): unknown[] | undefined {
  const route = site.routeFrom(root);
  if (matches.some(([keys]) => startsWith(route, keys))) return route;
  for (const [keys, value] of matches) {
    if (!site.ways.has(value as object)) continue;
    // A child's reference to its parent does not put its siblings inside it.
    const passed = new Set<unknown>();
    keys.reduce((node, key) => passed.add(node) && childAt(node as object, key), root);
    if (passed.has(value) || passed.has(site.holder)) continue;
    const rest = new Site(site.graph, site.holder, undefined, passed);
    if (rest.ways.has(value as object)) return [...keys, ...rest.routeFrom(value as object)];
  }
  return undefined;
}

/** Whether a path has one match, whose place a filter, an index from the end or a combinator chose. */
function choosesOne(root: object, path?: Target): boolean {
  if (Array.isArray(path) || !/[=<>(]|\[ *-/.test(`${path}`)) return false;
  try {
    // The count ends at a second match, or at a cycle.
    return reduce(root as unknown, path as string, false, (seen) => {
      if (seen) throw absent;
      return true;
    });
  } catch {
    return false;
  }
}

/** Matches are compared by their keys, except that a path's only match is followed to its new place. */
function compare(before: Match[], after: Match[], { root, path }: Listener): Edit[] {
  const edits = differences(before, after);
  const moved = before.length === 1 && after.length === 1 && edits.length === 2;
  return moved && choosesOne(root, path)
    ? differences([[after[0][0], before[0][1]]], after)
    : edits;
}
