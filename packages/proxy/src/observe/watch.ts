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

/** All that an object stores: each key, and after it its child. One list takes less memory than a Map. */
function contentsOf(source: object): unknown[] {
  const contents: unknown[] = [];
  eachChild(source, (child, key) => contents.push(key, child));
  return contents;
}

function byKey(contents: readonly unknown[], { kind }: Node): Map<unknown, unknown> {
  const children = new Map<unknown, unknown>();
  for (let at = 0; at < contents.length; at += 2) children.set(contents[at], contents[at + 1]);
  if (kind === 'array') children.delete('length');
  return children;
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
export class ContentsWatch implements Watch {
  private readonly before: unknown[];
  /** An array's elements. */
  private readonly elements: unknown[] | undefined;

  constructor(readonly holder: Node) {
    const { source } = holder;
    this.before = contentsOf(source);
    this.elements = Array.isArray(source) ? source.slice() : undefined;
  }

  /** Visits the children that the object had at the start. */
  eachChild(visit: (child: unknown) => void): void {
    for (let at = 1; at < this.before.length; at += 2) visit(this.before[at]);
  }

  edits(): Edit[] {
    const { holder, before, elements } = this;
    const list = holder.source as unknown[];
    // Deleting an index moves the later ones, so a list that has shrunk is one change.
    if (elements && list.length < elements.length) {
      return [{ keys: [], previous: elements, value: list.slice() }];
    }
    const after = contentsOf(holder.source);
    const isSame =
      after.length === before.length && after.every((it, at) => Object.is(it, before[at]));
    return isSame ? [] : changedKeys(byKey(before, holder), byKey(after, holder));
  }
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
