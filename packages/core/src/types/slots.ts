import type { Alike, IsRequired, KeyText, NamedKeys, Overlaps, Twin } from './keys';
import type { Access, IsAny, IsArray, Leaf, Positions, Seen } from './shapes';
import type { IsWide } from './tokens';

// The children of a type. Each member of a union answers on its own. A read merges the slots that
// it finds, and a write keeps them apart, since its value has to fit each of them.

/** A child that a path can reach: its type, its key, whether it is there, and the type that holds it. */
export interface Slot<Value = unknown, Key = unknown, Is = Presence, Holder = unknown> {
  value: Value;
  key: Key;
  presence: Is;
  holder: Holder;
}

/**
 * A child is `required` or `optional` where the type names its key. It is `open` in an array, a
 * record or a Map, whose types do not say which children are there. A wildcard or a guard finds only
 * what is there, which is `matched`.
 */
export type Presence = 'required' | 'optional' | 'open' | 'matched' | 'none';

/** Stands for the child in a `Holder` that has no such child. */
export type Gap<Holder = unknown> = Slot<never, never, 'none', Holder>;

/** The child at the key `K`. That of `any` is `any`, and that of `unknown` is `unknown`. */
export type AtKey<T, K> = unknown extends T
  ? Slot<T, unknown, 'open'>
  : T extends Leaf
    ? Gap<T>
    : KeyIn<Seen<T>, K, T>;

/** The type at a key, with `undefined` where there may be none. The next key finds a gap in that. */
export type Below<T, K> =
  AtKey<T, K> extends infer Found extends Slot
    ? Found['value'] | (Found['presence'] extends 'required' ? never : undefined)
    : never;

/** `Like` is what paths see in the `Holder`. `K` may be a union, in a key array. */
type KeyIn<Like, K, Holder> = K extends unknown
  ? Like extends readonly unknown[]
    ? InList<Like, AsIndex<K>, Holder>
    : Like extends ReadonlyMap<infer Key, infer Value>
      ? Overlaps<K | Twin<K>, Key> extends true
        ? Slot<Value, Key, 'open', Holder>
        : Gap<Holder>
      : Like extends ReadonlySet<infer Member>
        ? Overlaps<K, Member> extends true
          ? Slot<Member, Member, 'open', Holder>
          : Gap<Holder>
        : Access<Like> extends 'nothing'
          ? Gap<Holder>
          : InObject<Like, K, Holder>
  : never;

/** A key typed `any` is taken for an index, as it is in `list[key]`. */
type AsIndex<K> = IsAny<K> extends true ? number : K;

type InList<T extends readonly unknown[], K, Holder> = K extends 'length'
  ? Slot<T['length'], K, 'required', Holder>
  : K extends number | `${number}`
    ? IsWide<K> extends true
      ? Elements<T, 'open', Holder>
      : AtIndex<T, `${K}`, Holder>
    : string extends K
      ? Elements<T, 'open', Holder>
      : Gap<Holder>;

type AtIndex<T extends readonly unknown[], K, Holder> =
  K extends Positions<T>
    ? Slot<T[K], number, IsRequired<T, K> extends true ? 'required' : 'optional', Holder>
    : [K, T] extends ['-1', readonly [...unknown[], infer Last]]
      ? Slot<Last, number, 'required', Holder>
      : number extends T['length']
        ? Elements<T, 'open', Holder>
        : K extends `-${string}`
          ? Elements<T, 'open', Holder>
          : Gap<Holder>;

/** One slot for an array, and one for each position of a tuple. */
export type Elements<T extends readonly unknown[], Is, Holder> =
  IsArray<T> extends true
    ? Slot<T[number], number, Is, Holder>
    : { [K in keyof T]-?: Slot<T[K], number, Is, Holder> }[number];

type InObject<T, K, Holder> = K extends keyof T
  ? Field<T, K, Holder>
  : [keyof T] extends [never]
    ? Slot<unknown, unknown, 'open'>
    : [Alike<keyof T, K>] extends [never]
      ? string extends K
        ? Field<T, keyof T & (string | number), Holder> | OtherKey<T, Holder>
        : Gap<Holder>
      :
          | Field<T, Alike<keyof T, K> & keyof T, Holder>
          | (IsWide<K> extends true ? OtherKey<T, Holder> : never);

/** A key that is known only at run time may be none of those that `T` names. */
type OtherKey<T, Holder> = keyof T extends NamedKeys<T> ? Gap<Holder> : never;

type Field<T, K extends keyof T, Holder> = K extends unknown
  ? IsRequired<T, K> extends true
    ? Slot<T[K], KeyText<K>, 'required', Holder>
    : Slot<Held<T, K>, KeyText<K>, K extends NamedKeys<T> ? 'optional' : 'open', Holder>
  : never;

/** An optional key may hold `undefined`, unless `exactOptionalPropertyTypes` says otherwise. */
type Held<T, K extends keyof T> =
  { [_ in K]: undefined } extends Pick<T, K> ? T[K] : Required<T>[K];

/** Every child. */
export type EachChild<T> = unknown extends T
  ? Slot<T, unknown, 'matched'>
  : T extends Leaf
    ? Gap<T>
    : EachIn<Seen<T>, T>;

type EachIn<Like, Holder> = Like extends readonly unknown[]
  ? Elements<Like, 'matched', Holder>
  : Like extends ReadonlyMap<infer Key, infer Value>
    ? Slot<Value, Key, 'matched', Holder>
    : Like extends ReadonlySet<infer Member>
      ? Slot<Member, Member, 'matched', Holder>
      : [keyof Like] extends [never]
        ? Slot<unknown, unknown, 'matched'>
        : Access<Like> extends 'all'
          ? EachField<Like, keyof Like, Holder>
          : Gap<Holder>;

type EachField<T, K, Holder> = K extends keyof T & (string | number)
  ? Slot<Held<T, K>, KeyText<K>, 'matched', Holder>
  : never;

/** The child that `[+]` adds. */
export type AfterLast<T> = unknown extends T
  ? Slot<T, unknown, 'open'>
  : T extends Leaf
    ? Gap<T>
    : AfterLastIn<Seen<T>, T>;

type AfterLastIn<Like, Holder> = Like extends readonly unknown[]
  ? Elements<number extends Like['length'] ? Tail<Like> : Like[number][], 'open', Holder>
  : Like extends ReadonlyMap<unknown, unknown>
    ? Gap<Holder>
    : Like extends ReadonlySet<infer Member>
      ? Slot<Member, Member, 'open', Holder>
      : [keyof Like] extends [never]
        ? Slot<unknown, unknown, 'open'>
        : Gap<Holder>;

/** A tuple without the required positions at its start. */
type Tail<T extends readonly unknown[]> = T extends readonly [unknown, ...infer Rest]
  ? Tail<Rest>
  : T;
