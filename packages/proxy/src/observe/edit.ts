import { absent } from '@pathlens/core';
import { isCollection, isMap } from '../data/kind';
import { childAt, fieldsOf } from '../data/properties';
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

export type Match = [keys: unknown[], value: unknown];

/** Pairs the values that stood in some places with those that stand there now. */
export function differences(before: readonly Match[], after: readonly Match[]): Edit[] {
  // Keys can be symbols and objects, so each gets a number, and a place is its keys' numbers
  // joined.
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number =>
    numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const edits = new Map<string, Edit>();
  for (const [at, [keys, value]] of before.concat(after).entries()) {
    const place = keys.map(numberOf).join();
    const edit = edits.get(place) ?? { keys, previous: absent, value: absent };
    edit[at < before.length ? 'previous' : 'value'] = value;
    edits.set(place, edit);
  }
  return [...edits.values()].filter((edit) => !Object.is(edit.previous, edit.value));
}

/** Watches some keys of an object, or else all of its fields. */
export function watchKeys(holder: object, keys?: readonly unknown[]): Watch {
  const look = (): Match[] =>
    (keys ?? [...new Map(fieldsOf(holder)).keys()]).map((key) => [[key], childAt(holder, key)]);
  const before = look();
  return { holder, scope: keys && new Set(keys), edits: () => differences(before, look()) };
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
