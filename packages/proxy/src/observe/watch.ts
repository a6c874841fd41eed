import { absent } from '@pathlens/core';
import { isCollection, isMap } from '../data/kind';
import { eachChild } from '../data/properties';
import { toRaw } from '../data/raw';
import type { Change } from '../types/events';
import type { Node } from './node';

/** A change as it is first found: a side that is not there is `absent`, and views may be in it. */
export type Edit = Required<Change>;

/** Made before a write. After it, `edits` gives what changed, with keys that start at the holder. */
export interface Watch {
  readonly holder: Node;
  /** The keys that the write may touch. Without a list, it may touch any. */
  readonly keys?: readonly unknown[];
  edits(): Edit[];
}

export const isChange = ({ previous, value }: Edit): boolean => !Object.is(previous, value);

/** Watches some keys of an object. */
export class KeysWatch implements Watch {
  private readonly before: unknown[];

  constructor(
    readonly holder: Node,
    readonly keys: readonly unknown[],
  ) {
    this.before = keys.map((key) => holder.childAt(key));
  }

  edits(): Edit[] {
    const { holder, keys, before } = this;
    const edits = keys.map((key, at) => ({
      keys: [key],
      previous: before[at],
      value: holder.childAt(key),
    }));
    return edits.every(isChange) ? edits : edits.filter(isChange);
  }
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
export function watchWhole(holder: Node): Watch {
  const whole = holder.source as Whole;
  const previous = copyOf(whole);
  const edit = (): Edit => ({ keys: [], previous, value: copyOf(whole) });
  return { holder, edits: () => (isSame(previous, whole) ? [] : [edit()]) };
}

function contentsOf({ source, kind }: Node): Map<unknown, unknown> {
  const contents = new Map<unknown, unknown>();
  eachChild(source, (child, key) => contents.set(key, child));
  if (kind === 'array') contents.delete('length');
  return contents;
}

function changedKeys(before: Map<unknown, unknown>, after: Map<unknown, unknown>): Edit[] {
  const edits: Edit[] = [];
  for (const [key, previous] of before) {
    if (!after.has(key)) edits.push({ keys: [key], previous, value: absent });
  }
  for (const [key, value] of after) {
    const previous = before.has(key) ? before.get(key) : absent;
    if (!Object.is(previous, value)) edits.push({ keys: [key], previous, value });
  }
  return edits;
}

/** Watches all that an object stores, for a write that may do anything to it. */
export function watchContents(holder: Node): Watch {
  const { source, kind } = holder;
  if (kind === 'date') return watchWhole(holder);
  const before = contentsOf(holder);
  const byKey = (): Edit[] => changedKeys(before, contentsOf(holder));
  if (!Array.isArray(source)) return { holder, edits: byKey };
  // Deleting an index moves the later ones, so a list that has shrunk is one change.
  const { length } = source;
  const whole = watchWhole(holder);
  return { holder, edits: () => (source.length < length ? whole.edits() : byKey()) };
}

/** What a listener is given for an edit at the end of a route. */
export function changeOf(route: readonly unknown[], { keys, previous, value }: Edit): Change {
  const all = new Array<unknown>(route.length + keys.length);
  for (let at = 0; at < all.length; at++) {
    all[at] = toRaw(at < route.length ? route[at] : keys[at - route.length]);
  }
  if (previous === absent)
    return value === absent ? { keys: all } : { keys: all, value: toRaw(value) };
  if (value === absent) return { keys: all, previous: toRaw(previous) };
  return { keys: all, previous: toRaw(previous), value: toRaw(value) };
}
