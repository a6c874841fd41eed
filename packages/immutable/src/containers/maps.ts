import { absent, type Container } from '@pathlens/core';
import { Map as ImmutableMap, isMap, isOrdered, OrderedMap } from 'immutable';
import { type Changes, create, hasMethods, isTransient, keyMap, put } from './collection';

type AnyMap = ImmutableMap<unknown, unknown>;

const copyOf = (map: AnyMap): AnyMap =>
  isOrdered(map) ? OrderedMap(map.toSeq()) : ImmutableMap((map as AnyMap).toSeq());

const apply = (map: AnyMap, [key, child]: Changes[number]): AnyMap =>
  child === absent ? map.delete(key) : put(map, key, child);

/** Map and OrderedMap. */
export const maps: Container<AnyMap> = {
  is: (value) => isMap(value) && hasMethods(value),
  get: (map, key) => map.get(key, absent),
  entries: (map) => map.entries(),
  create,
  keyMap,
  write(source, changes) {
    const map = isTransient(source) ? copyOf(source) : source;
    // Fast path: one change has nothing to batch, and saves the cost of a transient.
    if (changes.length === 1) return apply(map, changes[0]);
    return map.withMutations((draft) => changes.reduce(apply, draft));
  },
};
