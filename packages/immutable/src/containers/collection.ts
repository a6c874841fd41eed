import type { Container } from '@pathlens/core';
import { Map as ImmutableMap, List, OrderedMap } from 'immutable';

// What the containers of all Immutable collections have in common.

export type Changes = Parameters<NonNullable<Container['write']>>[1];

/** Immutable's own tests look for a string key, which parsed JSON can hold too. */
export const hasMethods = (value: object): boolean =>
  typeof (value as { hashCode?: unknown }).hashCode === 'function';

export const create = (list: boolean): unknown => (list ? List() : ImmutableMap());

/** Immutable compares keys and members by value, so two equal Lists are one key. */
export const keyMap = (): OrderedMap<unknown, unknown> => OrderedMap().asMutable();

/**
 * Whether it comes from `asMutable` or `withMutations`. Its methods then change it in place, and
 * it goes on changing the nodes that it shares, so a write has to start from a full copy.
 */
export const isTransient = (collection: { asMutable(): unknown }): boolean =>
  collection.asMutable() === collection;

/** `set`, which on its own takes `0` over `-0`, or the reverse, for no change. */
export function put<K, C extends { set(key: K, child: unknown): C }>(
  collection: C,
  key: K,
  child: unknown,
): C {
  const next = collection.set(key, child);
  return child === 0 && next === collection ? next.set(key, null).set(key, child) : next;
}
