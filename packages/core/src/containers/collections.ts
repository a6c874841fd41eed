import { absent } from '../absent';
import { copyOnto } from '../values/copy';
import type { AnyContainer, ChildEntry } from './port';

type Collection = Map<unknown, unknown> | Set<unknown>;

const has = (collection: Collection, key: unknown): boolean => collection.has(key);

const entries = (collection: Collection): Iterable<ChildEntry> => collection.entries();

/** Keeps a subclass, except an Immer draft's, whose methods would go on reading the draft. */
const withClassOf = <T extends Collection>(copy: T, original: T): T =>
  Symbol.for('immer-state') in original ? copy : copyOnto(copy, original);

export const maps: AnyContainer<Map<unknown, unknown>> = {
  is: (value) => value instanceof Map,
  has,
  get: (map, key) => map.get(key),
  entries,
  write(map, changes) {
    const copy = new Map(map);
    for (const [key, child] of changes) {
      if (child === absent) copy.delete(key);
      else copy.set(key, child);
    }
    return withClassOf(copy, map);
  },
};

export const sets: AnyContainer<Set<unknown>> = {
  is: (value) => value instanceof Set,
  has,
  get: (_, member) => member,
  entries,
  members: true,
  write(set, changes) {
    // Going through a Map leaves each replaced member in its place.
    const copy = new Set(new Map([...set.entries(), ...changes]).values());
    copy.delete(absent);
    return copy.size === set.size &&
      changes.every(([key, child]) => !set.has(key) && set.has(child))
      ? set
      : withClassOf(copy, set);
  },
};
