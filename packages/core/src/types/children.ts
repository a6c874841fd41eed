import type { ContainerTypes } from './container-types';
import type { ExactNumber, IsWide } from './tokens';

// What one segment finds in a type. Each member of a union answers on its own, with a `Hit` for
// every child that it can have and a `Gap` if there may be none.

export type Hit<Value = unknown, Key = unknown> = [value: Value, key: Key];

export type Gap = 'gap';

/** Types that have no children. */
export type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | ((...args: never) => unknown);

/** What the adapters say that a collection reads like, or `never`. */
export type Adapted<T> = ContainerTypes<T>[keyof ContainerTypes<T>];

/** The array, Map, Set or object type that paths see in `T`. */
export type Seen<T> = [Adapted<T>] extends [never]
  ? T extends { readonly BYTES_PER_ELEMENT: number; readonly [index: number]: infer Element }
    ? Element[]
    : T
  : Adapted<T>;

/** Whether nothing is known of a type's children: `unknown`, `any`, `never`. */
export type IsOpaque<T> = unknown extends T ? true : [T] extends [never] ? true : false;

/** A focus that no declaration stands behind. It is shown as `unknown`, but a callback may say more. */
// biome-ignore lint/suspicious/noExplicitAny: the one type that every step passes on unchanged
export type Undeclared = any;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** The child of an opaque type. */
type OpaqueChild<T> = IsAny<T> extends true ? Hit<Undeclared> : Hit;

/** `7` for `'7'`, and the other way round. */
export type Twin<K> = K extends number ? `${K}` : ExactNumber<K>;

/** Whether `T` always has the key. With `Record` here, an index signature would count as having it. */
export type IsRequired<T, K> = [T, IsWide<K>] extends [{ [_ in K & PropertyKey]: unknown }, false]
  ? true
  : false;

/** The child at a key. */
export type Child<T, K> =
  IsOpaque<T> extends true ? OpaqueChild<T> | Gap : T extends Leaf ? Gap : ChildIn<Seen<T>, K>;

type ChildIn<T, K> = T extends readonly unknown[]
  ? Element<T, K>
  : T extends ReadonlyMap<infer Key, infer Value>
    ? (Overlaps<K | Twin<K>, Key> extends true ? Hit<Value, Key> : never) | Gap
    : T extends ReadonlySet<infer Member>
      ? (Overlaps<K, Member> extends true ? Hit<Member, Member> : never) | Gap
      : [keyof T] extends [never]
        ? Hit | Gap
        : Field<T, K>;

/** Whether a value of one type can be a value of the other. A brand does not count against it. */
export type Overlaps<A, B> = true extends (
  A extends unknown
    ? B extends unknown
      ? A extends Unbranded<B>
        ? true
        : B extends A
          ? true
          : false
      : never
    : never
)
  ? true
  : false;

type Unbranded<T> = T extends string
  ? T extends object
    ? string
    : `${T}`
  : [T, T] extends [number, object]
    ? number
    : T;

type Element<T extends readonly unknown[], K> = K extends 'length'
  ? Hit<T['length'], K>
  : K extends number | `${number}`
    ? IsWide<K> extends true
      ? Hit<T[number], number> | Gap
      : TupleElement<T, `${K}`>
    : string extends K
      ? Hit<T[number], number> | Gap
      : Gap;

type TupleElement<T extends readonly unknown[], K> =
  K extends Exclude<keyof T, keyof unknown[]>
    ? Hit<T[K], number> | (IsRequired<T, K> extends true ? never : Gap)
    : [K, T] extends ['-1', readonly [...unknown[], infer Last]]
      ? Hit<Last, number>
      : number extends T['length']
        ? Hit<T[number], number> | Gap
        : K extends `-${string}`
          ? Hit<T[number], number> | Gap
          : Gap;

type Field<T, K> = K extends keyof T
  ? OwnField<T, K>
  : [Alike<keyof T, K>] extends [never]
    ? (string extends K ? Fields<T, keyof T> : never) | Gap
    : OwnField<T, Alike<keyof T, K> & keyof T> | (IsWide<K> extends true ? Gap : never);

/** The declared keys that `K` spells without being one: its twin, or an enum's member. */
export type Alike<Keys, K> =
  | (Twin<K> & Keys)
  | (IsWide<K> extends true
      ? never
      : Keys extends string | number
        ? `${Keys}` extends `${K & (string | number)}`
          ? Keys
          : never
        : never);

type OwnField<T, K extends keyof T> =
  IsRequired<T, K> extends true ? Hit<T[K], KeyText<K>> : Hit<Declared<T, K>, KeyText<K>> | Gap;

/** An optional key may hold `undefined`, unless `exactOptionalPropertyTypes` says otherwise. */
type Declared<T, K extends keyof T> =
  { [_ in K]: undefined } extends Pick<T, K> ? T[K] : Required<T>[K];

type KeyText<K> = K extends number ? `${K}` : K;

type Fields<T, K> = K extends keyof T & (string | number) ? Hit<Declared<T, K>, KeyText<K>> : never;

/** Every child whose key fits `Keys`. */
export type Children<T, Keys = unknown> =
  IsOpaque<T> extends true
    ? OpaqueChild<T>
    : T extends Leaf
      ? Gap
      : WithKey<ChildrenIn<Seen<T>>, Keys>;

type ChildrenIn<T> = T extends readonly unknown[]
  ? Hit<T[number], number>
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Hit<Value, Key>
    : T extends ReadonlySet<infer Member>
      ? Hit<Member, Member>
      : [keyof T] extends [never]
        ? Hit
        : Fields<T, keyof T>;

type WithKey<H, Keys> = unknown extends Keys
  ? H
  : H extends Hit
    ? Overlaps<H[1], Keys> extends true
      ? H
      : never
    : never;

/** The elements of a type that is, or reads like, one of `Of`. */
export type Elements<T, Of> =
  IsOpaque<T> extends true
    ? OpaqueChild<T>
    : T extends Leaf
      ? Gap
      : Seen<T> extends Of
        ? ChildrenIn<Seen<T>>
        : [keyof T] extends [never]
          ? Hit
          : Gap;

/** `tmp_*` as a template literal type. */
export type GlobKeys<Glob> = Glob extends `${infer Head}*${infer Rest}`
  ? `${Head}${string}${GlobKeys<Rest>}`
  : Glob & string;

/** The keys that `eachKey` finds. */
export type KeysIn<T> =
  IsOpaque<T> extends true
    ? string
    : T extends Leaf
      ? never
      : Seen<T> extends readonly unknown[]
        ? never
        : Seen<T> extends ReadonlyMap<infer Key, unknown>
          ? Key
          : Seen<T> extends ReadonlySet<unknown>
            ? never
            : string;

/** The type of any child. */
export type ChildOf<T> = IsAny<T> extends true ? unknown : Extract<Children<T>, Hit>[0];

/** Any built-in collection whose children are of one type. */
export type Holding<Child> =
  | readonly Child[]
  | ReadonlySet<Child>
  | ReadonlyMap<unknown, Child>
  | { readonly [key: string]: Child };

/** The type of any child's key. */
export type KeyOf<T> = Extract<Children<T>, Hit>[1];

/** `KeyOf`, without the work of looking up the value of each of an object's fields. */
export type NextKeys<T> =
  IsOpaque<T> extends true ? unknown : T extends Leaf ? never : NextKeysIn<Seen<T>>;

type NextKeysIn<T> = T extends
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  ? ChildrenIn<T>[1]
  : [keyof T] extends [never]
    ? unknown
    : (keyof T & string) | KeyText<keyof T & number>;

/** The children whose keys can equal `Name` but for case, or `unknown` when none is known to. */
export type ChildIgnoringCase<T, Name extends string> = [SameLetters<Children<T>, Name>] extends [
  never,
]
  ? unknown
  : SameLetters<Children<T>, Name>[0];

type SameLetters<H, Name extends string> =
  H extends Hit<unknown, string>
    ? true extends
        | IsWide<H[1]>
        | IsWide<Name>
        | (Lowercase<H[1]> extends Lowercase<Name> ? true : false)
      ? H
      : never
    : never;
