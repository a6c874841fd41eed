import { absent, type Container } from '@pathlens/core';
import * as HashMap from 'effect/HashMap';
import * as Option from 'effect/Option';
import { keyMap } from './key-map';

type AnyMap = HashMap.HashMap<unknown, unknown>;

const childOf = (map: AnyMap, key: unknown): unknown =>
  Option.getOrElse(HashMap.get(map, key), () => absent);

function put(draft: AnyMap, key: unknown, child: unknown): void {
  HashMap.set(draft, key, child);
  if (Object.is(childOf(draft, key), child)) return;
  // `set` keeps an old value that it takes for equal, such as `0` for `-0`.
  HashMap.set(draft, key, absent);
  HashMap.set(draft, key, child);
}

export const hashMaps: Container<AnyMap> = {
  is: (value) => HashMap.isHashMap(value) && Symbol.iterator in value,
  get: childOf,
  entries: (map) => map,
  keyMap,
  write: (map, changes) =>
    HashMap.mutate(map, (draft) => {
      for (const [key, child] of changes) {
        if (child === absent) HashMap.remove(draft, key);
        else put(draft, key, child);
      }
    }),
};
