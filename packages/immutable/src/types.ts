import type { List, Map as PersistentMap } from 'immutable';

// Collections are told apart by a method or two. Comparing whole Immutable interfaces would slow
// down every path, and would tie these types to one version: `MapOf` is not in Immutable 4.

/** The array, Map, Set or object type that paths see in a persistent collection, or `never`. */
export type ReadsLike<T> = T extends { hashCode: unknown; toSeq: unknown; toJSON(): infer Shape }
  ? T extends { valueSeq: unknown; entries(): Iterable<[infer Key, infer Value]> }
    ? CollectionLike<T, Key, Value, Shape>
    : RecordLike<T, Shape>
  : PersistentMapLike<T>;

type CollectionLike<T, Key, Value, Shape> = T extends { interpose: unknown }
  ? Value[]
  : T extends { union: unknown }
    ? ReadonlySet<Value>
    : IsShape<Shape> extends true
      ? Shape
      : ReadonlyMap<Key, Value>;

/** Whether `toJSON` names its keys, as it does for `Map({ ... })`. */
type IsShape<Shape> = Shape extends unknown[] ? false : string extends keyof Shape ? false : true;

/** A Record's fields, and the getters of its class. */
type RecordLike<T, Fields> = [GetterKeys<T, Fields>] extends [never]
  ? Fields
  : Fields & Pick<T, GetterKeys<T, Fields>>;

type GetterKeys<T, Fields> = keyof {
  [K in Exclude<keyof T, keyof Fields> as T[K] extends (...args: never) => unknown ? never : K]: 0;
} &
  keyof T;

/** What `persistentMap` takes. A mutable map does not fit, since its `delete` returns no map. */
type PersistentMapLike<T> = T extends {
  delete(key: never): { has: unknown };
  set(key: infer Key, value: infer Value): { has: unknown };
  get: unknown;
  keys: unknown;
}
  ? ReadonlyMap<Key, Value>
  : never;

/**
 * Whether the parent that a write creates in a `Holder` is a `Parent`. An Immutable collection makes
 * a List or a Map. Only its arrays are known of what a `persistentMap` makes.
 */
type Creates<Holder, Parent> = [ReadsLike<Holder>] extends [never]
  ? never
  : Holder extends { hashCode: unknown; toSeq: unknown }
    ? IsListOrMap<Parent>
    : Parent extends readonly unknown[]
      ? true
      : false;

type IsListOrMap<T> = T extends { valueSeq: unknown; entries(): Iterable<[infer Key, infer Value]> }
  ? List<Value> extends T
    ? true
    : PersistentMap<Key, Value> extends T
      ? true
      : false
  : false;

declare module '@pathlens/core' {
  interface ContainerTypes<T> {
    immutable: ReadsLike<T>;
  }
  interface ContainerParents<Holder, Parent> {
    immutable: Creates<Holder, Parent>;
  }
}
