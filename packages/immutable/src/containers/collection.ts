import { type Container, PathError } from '@pathlens/core';
import * as Immutable from 'immutable';

// What the containers of all Immutable collections have in common.

export type Changes = Parameters<NonNullable<Container['write']>>[1];

/** Immutable's own tests look for a string key, which parsed JSON can hold too. */
export const hasMethods = (value: object): boolean =>
  typeof (value as { hashCode?: unknown }).hashCode === 'function';

/** The peer is imported as a namespace so that version 3, which has no named exports, gets this far. */
export function expectPeer(): void {
  if (!Immutable.isRecord) {
    throw new PathError(
      'unsupported',
      '@pathlens/immutable needs immutable 4 or 5, and an older one is installed',
      '',
    );
  }
}

export function create(list: boolean): unknown {
  expectPeer();
  return list ? Immutable.List() : Immutable.Map();
}

/** Immutable compares keys and members by value, so two equal Lists are one key. */
export const keyMap = (): Immutable.OrderedMap<unknown, unknown> =>
  Immutable.OrderedMap().asMutable();

/**
 * Whether it comes from `asMutable` or `withMutations`. Its methods then change it in place, and
 * it goes on changing the nodes that it shares, so a write has to start from a full copy.
 * The public test is `asMutable() === collection`, which makes a copy of any other at each write.
 */
export const isTransient = (collection: object): boolean =>
  (collection as { __ownerID?: object }).__ownerID !== undefined;

/** `set`, which on its own takes `0` over `-0`, or the reverse, for no change. */
export function put<K, C extends { set(key: K, child: unknown): C }>(
  collection: C,
  key: K,
  child: unknown,
): C {
  const next = collection.set(key, child);
  return child === 0 && next === collection ? next.set(key, null).set(key, child) : next;
}
