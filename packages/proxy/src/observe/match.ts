import { absent, has, type Target } from '@pathlens/core';
import type { Change } from '../types/events';
import { type Focus, fociAround, type Site } from './cursor';
import { changeOf, changesAt, type Edit } from './edit';

const startsWith = (keys: readonly unknown[], head: readonly unknown[]): boolean =>
  head.length <= keys.length && head.every((key, at) => Object.is(key, keys[at]));

/** Whether `keys` lead to a focus of the target, or into one. */
export const isWithin = (site: Site, target: Target, keys: readonly unknown[]): boolean =>
  fociAround(site, target).some((focus) => startsWith(keys, focus.keys));

/**
 * Looks at a target before a write. The result is called after it, and gives the edits themselves
 * if they lie inside a focus, or else the foci that they changed.
 */
export function matchWrite(
  site: Site,
  target: Target,
  route: readonly unknown[],
): (edits: readonly Edit[]) => Change[] {
  const before = fociAround(site, target);
  const wasInside = routeThrough(before, site, route);
  if (wasInside) return (edits) => changesAt(wasInside, edits);
  return (edits) => {
    const after = fociAround(site, target);
    const inside = routeThrough(after, site, route);
    if (inside) return changesAt(inside, edits);
    const [old, now] = [before, after].map((foci) => foci.filter((it) => depthOf(it, site) >= 0));
    if (old.length === 1 && now.length === 1 && hasShifted(old[0], now[0], site, edits)) {
      return differences(now[0].keys, old[0].value, now[0].value);
    }
    const written = (focus: Focus): boolean => isWritten(focus, site);
    return compare(old.filter(written), now.filter(written));
  };
}

/** The keys to the written object by way of a focus, preferring the route that was taken. */
function routeThrough(
  foci: readonly Focus[],
  site: Site,
  route: readonly unknown[],
): readonly unknown[] | undefined {
  if (foci.some((focus) => startsWith(route, focus.keys))) return route;
  for (const { keys, value, trail } of foci) {
    if (value !== site.holder && !site.ways.has(value as object)) continue;
    // A child's reference to its parent does not put its siblings inside it.
    const passed = new Set(trail.map((cursor) => cursor.node));
    const rest = keysDown(value as object, site, passed);
    if (rest) return [...keys, ...rest];
  }
  return undefined;
}

function keysDown(top: object, site: Site, passed: Set<object>): unknown[] | undefined {
  if (passed.has(top)) return undefined;
  const from = new Map<object, [holder: object, key: unknown] | undefined>([[top, undefined]]);
  for (const node of from.keys()) {
    for (const [key, child] of site.ways.get(node) ?? []) {
      if (!from.has(child) && !passed.has(child)) from.set(child, [node, key]);
    }
  }
  if (!from.has(site.holder)) return undefined;
  const keys: unknown[] = [];
  for (let step = from.get(site.holder); step; step = from.get(step[0])) keys.push(step[1]);
  return keys.reverse();
}

/** Which of a focus's keys is read from the written object, or -1. */
const depthOf = (focus: Focus, site: Site): number =>
  focus.trail.findIndex((cursor) => cursor.node === site.holder);

const isWritten = ({ keys, trail }: Focus, { holder }: Site): boolean =>
  trail.some(
    (cursor, at) =>
      cursor.inScope(keys[at]) ||
      (cursor.node === holder && Array.isArray(holder) && keys[at] === 'length'),
  );

/** Whether `[-1]` or a filter now picks another place, rather than one key replacing another. */
function hasShifted(old: Focus, now: Focus, site: Site, edits: readonly Edit[]): boolean {
  if (startsWith(old.keys, now.keys) || startsWith(now.keys, old.keys)) return false;
  const below = now.keys.slice(depthOf(now, site));
  const edit = edits.find(({ keys }) => startsWith(below, keys));
  return (
    !edit ||
    has(site.root, old.keys) ||
    (edit.previous !== absent && has(edit.previous, below.slice(edit.keys.length)))
  );
}

const differences = (keys: readonly unknown[], previous: unknown, value: unknown): Change[] =>
  Object.is(previous, value) ? [] : [changeOf(keys, previous, value)];

/** Pairs the foci by their keys. */
function compare(old: readonly Focus[], now: readonly Focus[]): Change[] {
  // Keys can be symbols and objects, so each gets a number to be spelled by.
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number =>
    numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const byKeys = (foci: readonly Focus[]): Map<string, Focus> =>
    new Map(foci.map((focus) => [focus.keys.map(numberOf).join(), focus]));
  const [before, after] = [byKeys(old), byKeys(now)];
  const valueIn = (foci: Map<string, Focus>, id: string): unknown =>
    foci.has(id) ? foci.get(id)?.value : absent;
  return [...new Map([...before, ...after])].flatMap(([id, { keys }]) =>
    differences(keys, valueIn(before, id), valueIn(after, id)),
  );
}
