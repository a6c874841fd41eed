import { absent } from '@pathlens/core';
import { childAt, fieldsOf } from '../data/children';
import { isCollection, isMap } from '../data/kind';
import { toRaw } from '../data/raw';
import type { Change } from '../types/events';

/** A change as it is first found: a side that is not there is `absent`, and views may be in it. */
export type Edit = Required<Change>;

/** Made before a write. After it, `edits` gives what changed, with keys that start at the holder. */
export interface Watch {
  readonly holder: object;
  /** The keys that the write may touch. Without a set, it may touch any. */
  readonly scope?: ReadonlySet<unknown>;
  edits(): Edit[];
}

/** Pairs the values that stood in some places with those that stand there now. */
export function differences<Place>(
  before: ReadonlyMap<Place, unknown>,
  after: ReadonlyMap<Place, unknown>,
  keysOf: (place: Place) => unknown[],
): Edit[] {
  const edits: Edit[] = [];
  for (const place of new Set([...before.keys(), ...after.keys()])) {
    const [previous, value] = [before, after].map((it) => (it.has(place) ? it.get(place) : absent));
    if (!Object.is(previous, value)) edits.push({ keys: keysOf(place), previous, value });
  }
  return edits;
}

/** Watches some keys of an object, or else all of its fields. */
export function watchKeys(holder: object, keys?: readonly unknown[]): Watch {
  const look = (): Map<unknown, unknown> =>
    new Map<unknown, unknown>(keys?.map((key) => [key, childAt(holder, key)]) ?? fieldsOf(holder));
  const [before, scope] = [look(), keys && new Set(keys)];
  return { holder, scope, edits: () => differences(before, look(), (key) => [key]) };
}

type Whole = unknown[] | Map<unknown, unknown> | Set<unknown> | Date;

function copyOf(whole: Whole): Whole {
  if (Array.isArray(whole)) return whole.slice();
  return isMap(whole) ? new Map(whole) : isCollection(whole) ? new Set(whole) : new Date(whole);
}

function isSame(a: Whole, b: Whole): boolean {
  // A Map or a Set changes as a whole only by being cleared.
  if (isCollection(a)) return a.size === (b as typeof a).size;
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(+a, +b);
  const differs = (element: unknown, at: number): boolean =>
    !Object.is(element, b[at]) || (element === undefined && at in a !== at in b);
  return a.length === b.length && a.findIndex(differs) < 0;
}

/** Watches an object that is reported as a whole, by a copy from before and one from after. */
export function watchWhole(holder: Whole): Watch {
  const previous = copyOf(holder);
  const edit = (): Edit => ({ keys: [], previous, value: copyOf(holder) });
  return { holder, edits: () => (isSame(previous, holder) ? [] : [edit()]) };
}

/** What a listener is given for an edit at the end of a route. */
export function changeOf(route: readonly unknown[], { keys, previous, value }: Edit): Change {
  const change: Change = { keys: [...route, ...keys].map(toRaw) };
  if (previous !== absent) change.previous = toRaw(previous);
  if (value !== absent) change.value = toRaw(value);
  return change;
}
