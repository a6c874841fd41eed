import type { NamedKeys, Overlaps } from './keys';
import type { Segment } from './parse';
import type { Reached } from './remove';
import type { Adapted, Flat, IsOpaque, Keyless, Leaf } from './shapes';
import type { IsWide } from './tokens';

// What `rename` makes of the object or Map that holds the key.

/** The path's last segment, the new key, and whether a child that the segment reaches is a match. */
export type Renaming = [last: Segment, key: unknown, sure: boolean];

/** `T` with the key renamed. It is `T` itself where that type allows the new key. */
export type KeyRenamed<T, R extends Renaming> =
  IsOpaque<T> extends true
    ? T
    : T extends Leaf | Keyless | ArrayBufferView
      ? T
      : [Adapted<T>] extends [never]
        ? InCollection<T, R>
        : // Only the adapter could name its collection with other keys.
          KeyRenamed<Adapted<T>, R> extends Adapted<T>
          ? T
          : unknown;

type InCollection<T, R extends Renaming> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? [R[1]] extends [Key]
      ? T
      : T extends Map<Key, Value>
        ? Map<Key | R[1], Value>
        : ReadonlyMap<Key | R[1], Value>
    : InObject<T, Matched<NamedKeys<T>, Reached<R[0]>>, R>;

type Matched<Keys, Spelled> = Keys extends unknown
  ? Overlaps<Keys, Spelled> extends true
    ? Keys
    : never
  : never;

/** `Old` is the named keys that may match. With none, only an index signature can. */
type InObject<T, Old, R extends Renaming> = [Old] extends [never]
  ? [R[1]] extends [keyof T | IndexedBy<T>]
    ? T
    : [IndexedBy<T>] extends [never]
      ? T
      : Flat<T & { [_ in R[1] & PropertyKey]?: T[keyof T] }>
  : Moved<T, Old, R[1]> | ([R[2], IsWide<R[0][1]>] extends [true, false] ? never : T);

/** The keys that the index signatures of `T` take. A number and its text are one key. */
type IndexedBy<T, K = keyof T> = K extends unknown
  ? IsWide<K> extends true
    ? K | (K extends number ? `${number}` : string extends K ? number : never)
    : never
  : never;

/** One member for each pair of keys. A key that is not known until run time may be any of its type. */
type Moved<T, Old, New> = Old extends keyof T
  ? New extends PropertyKey
    ? IsWide<New> extends true
      ? Flat<{ [K in keyof T as Exclude<K, Old>]: T[K] } & { [_ in New]?: T[keyof T] }>
      : Flat<{ [K in keyof T as K extends Old ? New : K]: T[K] }>
    : never
  : never;
