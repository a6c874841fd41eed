import { absent, type Container } from '@pathlens/core';
import * as HashMap from 'effect/HashMap';
import * as Option from 'effect/Option';
import { keyMap } from './key-map';
import { withNaNKeys } from './nan-keys';

type AnyMap = HashMap.HashMap<unknown, unknown>;

const childOf = (map: AnyMap, key: unknown): unknown =>
  Option.getOrElse(HashMap.get(map, key), () => absent);

function put(map: AnyMap, key: unknown, child: unknown): AnyMap {
  const next = HashMap.set(map, key, child);
  // `set` keeps an old value that it takes for equal, such as `0` for `-0`.
  if (Object.is(childOf(next, key), child)) return next;
  return HashMap.set(HashMap.remove(next, key), key, child);
}

const apply = (map: AnyMap, [key, child]: readonly [unknown, unknown]): AnyMap =>
  child === absent ? HashMap.remove(map, key) : put(map, key, child);

export const hashMaps: Container<AnyMap> = /* @__PURE__ */ withNaNKeys<AnyMap>(
  {
    is: (value) => Symbol.iterator in value && HashMap.isHashMap(value),
    instancesOnly: true,
    get: childOf,
    entries: (map) => map,
    keyMap,
    // Fast path: one change has nothing to batch, and saves the cost of a draft.
    write: (map, changes) =>
      changes.length === 1
        ? apply(map, changes[0])
        : HashMap.mutate(map, (draft) => void changes.reduce(apply, draft)),
  },
  (entries) => HashMap.fromIterable(entries),
);
