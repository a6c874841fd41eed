import type { KeyText } from './keys';
import type { IsAny, IsOpaque, Leaf, Seen } from './shapes';
import type { EachChild } from './slots';
import type { IsWide } from './tokens';

// The children of a type and their keys, for combinators and hints.

type Children<T> = EachChild<[T] extends [never] ? unknown : T>;

/** The type of any child. */
export type ChildOf<T> = IsAny<T> extends true ? unknown : Children<T>['value'];

/** The type of any child's key. */
export type KeyOf<T> = Children<T>['key'];

/** Any built-in collection whose children are of one type. */
export type Holding<Child> =
  | readonly Child[]
  | ReadonlySet<Child>
  | ReadonlyMap<unknown, Child>
  | { readonly [key: string]: Child };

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

/** `KeyOf`, without the work of looking up the value of each of an object's fields. */
export type NextKeys<T> =
  IsOpaque<T> extends true ? unknown : T extends Leaf ? never : NextKeysIn<Seen<T>>;

type NextKeysIn<T> = T extends
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  ? KeyOf<T>
  : [keyof T] extends [never]
    ? unknown
    : (keyof T & string) | KeyText<keyof T & number>;

/** The children whose keys can equal `Name` but for case, or `unknown` when none is known to. */
export type ChildIgnoringCase<T, Name extends string> = [SameLetters<Children<T>, Name>] extends [
  never,
]
  ? unknown
  : SameLetters<Children<T>, Name>;

type SameLetters<Each, Name extends string> = Each extends {
  key: infer Key extends string;
  value: infer Value;
}
  ? true extends
      | IsWide<Key>
      | IsWide<Name>
      | (Lowercase<Key> extends Lowercase<Name> ? true : false)
    ? Value
    : never
  : never;
