import type { PathErrorCode } from '../error';

/**
 * Teaches the operations one kind of collection. Pass it to `createOperations`.
 *
 * Core does the rest: negative indexes, slices, padding, `7` against `'7'`, and returning the
 * same collection when nothing changed.
 *
 * @example
 * ```ts
 * import { absent, type Container, createOperations } from '@pathlens/core';
 *
 * const params: Container<URLSearchParams> = {
 *   is: (value) => value instanceof URLSearchParams,
 *   has: (query, key) => query.has(String(key)),
 *   get: (query, key) => query.get(String(key)),
 *   entries: (query) => query.entries(),
 *   write(query, changes) {
 *     const copy = new URLSearchParams(query);
 *     for (const [key, value] of changes) {
 *       if (value === absent) copy.delete(String(key));
 *       else copy.set(String(key), String(value));
 *     }
 *     return copy;
 *   },
 * };
 *
 * const { set } = createOperations([params]);
 * const request: object = { query: new URLSearchParams('page=1') };
 * Object.values(set(request, 'query.page', '2')).join(); // => 'page=2'
 * ```
 */
export interface Container<C = unknown> {
  /** Whether this container handles `value`. */
  is(value: object): boolean;
  /**
   * Promises that `is` accepts no object literal and no array. If every container of a table does,
   * the plain data around its collections is walked more quickly.
   */
  readonly instancesOnly?: boolean;
  /** Whether the key is present. Leave it out if `get` returns `absent` for one that is not. */
  has?(collection: C, key: unknown): boolean;
  /** The child at a key. A list is only asked for non-negative integers. */
  get(collection: C, key: unknown): unknown;
  /** Every key with its child, in order. A lazy iterable lets `first` and `has` stop early. */
  entries(collection: C): Iterable<readonly [key: unknown, child: unknown]>;
  /**
   * Calls `visit` for what `entries` lists, and stops when that returns `false`. Add it where that
   * is quicker than making a pair for each key.
   */
  forEach?(collection: C, visit: (child: unknown, key: unknown) => boolean): unknown;
  /**
   * A new collection with all the changes applied in order, in one pass. A child of `absent`
   * deletes its key. A list's indexes are those from before any deletion, and it only ever grows
   * by its next index. Call `refuse` to reject the write with a `PathError` that names `key`.
   * Leave `write` out for a read-only collection.
   */
  write?(
    collection: C,
    changes: readonly (readonly [key: unknown, child: unknown])[],
    refuse: (code: PathErrorCode, reason: string, key?: unknown) => never,
  ): C;
  /**
   * For a list that has `write`: a new list in which `added` stands in the place of `removed`
   * elements from `start` on. Add it where that is quicker than writing each element that shifts.
   */
  splice?(list: C, start: number, removed: number, added: readonly unknown[]): C;
  /** With no `write`: the reason that the error gives. */
  readonly readOnly?: string;
  /** Makes it a list, whose keys are the indexes below this length. */
  length?(collection: C): number;
  /** Makes it a set: each child is its own key, and `[+]` writes a key that it does not have. */
  readonly members?: boolean;
  /**
   * Whether the order of its keys matters, so that `diff` compares it and `rename` keeps it. The
   * order of a list or a set always matters.
   */
  ordered?(collection: C): boolean;
  /**
   * The empty value that a missing child becomes, in place of `[]` for a list and `{}`.
   * The first container of a table that has this also makes a missing root.
   */
  create?(list: boolean): unknown;
  /** For keys that are equal by value: an empty, mutable, ordered map that compares them so. */
  keyMap?(): KeyMap<unknown>;
}

/** The part of `Map` that core needs to tell keys apart. */
export interface KeyMap<V> {
  has(key: unknown): boolean;
  get(key: unknown): V | undefined;
  set(key: unknown, value: V): unknown;
  values(): Iterable<V>;
}

export const keyMapFor = <V>(container?: Container): KeyMap<V> =>
  (container?.keyMap?.() as KeyMap<V> | undefined) ?? new Map();

export type ChildEntry = readonly [key: unknown, child: unknown];

/** Values that go into a list before the element at an index, or at its end. */
export type Insertion = readonly [index: number, values: readonly unknown[]];

export const NO_INSERTIONS: readonly Insertion[] = [];

/** Rejects a write with a `PathError` that names `key`. */
export type Refuse = Parameters<NonNullable<Container['write']>>[2];

/** What core knows of its own containers beyond the port. */
export interface AnyContainer<C = unknown> extends Container<C> {
  /** How the value stores its children, which decides how it is written. */
  readonly storage?: 'fields' | 'array' | 'typed' | 'map' | 'set';
  /** A path may name a leaf's keys, but a walk does not enter it. */
  readonly leaf?: boolean;
}
