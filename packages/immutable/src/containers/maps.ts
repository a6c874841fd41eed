import { absent, type Container } from '@pathlens/core';
import * as Immutable from 'immutable';
import {
  type Changes,
  create,
  expectPeer,
  hasMethods,
  isTransient,
  keyMap,
  put,
} from './collection';

type AnyMap = Immutable.Map<unknown, unknown>;

const copyOf = (map: AnyMap): AnyMap =>
  Immutable.isOrdered(map)
    ? Immutable.OrderedMap(map.toSeq())
    : Immutable.Map((map as AnyMap).toSeq());

const apply = (map: AnyMap, [key, child]: Changes[number]): AnyMap =>
  child === absent ? map.delete(key) : put(map, key, child);

/** Map and OrderedMap. */
export const maps: Container<AnyMap> = {
  is(value) {
    // This container is asked first.
    expectPeer();
    return Immutable.isMap(value) && hasMethods(value);
  },
  get: (map, key) => map.get(key, absent),
  entries: (map) => map.entries(),
  forEach: (map, visit) => map.forEach(visit),
  ordered: Immutable.isOrdered,
  create,
  keyMap,
  write(source, changes) {
    const map = isTransient(source) ? copyOf(source) : source;
    // Fast path: one change has nothing to batch, and saves the cost of a transient.
    if (changes.length === 1) return apply(map, changes[0]);
    return map.withMutations((draft) => changes.reduce(apply, draft));
  },
};
