import type { ExactNumber, IsWide } from './tokens';

// How the key in a path is compared with the keys that a type declares.

/** `7` for `'7'`, and the other way round. */
export type Twin<K> = K extends number ? `${K}` : ExactNumber<K>;

/** The key as an object holds it. */
export type KeyText<K> = K extends number ? `${K}` : K;

/** Whether `T` always has the key. With `Record` here, an index signature would count as having it. */
export type IsRequired<T, K> = [T, IsWide<K>] extends [{ [_ in K & PropertyKey]: unknown }, false]
  ? true
  : false;

/** The keys that `T` names, without those of its index signatures. */
export type NamedKeys<T> = keyof { [K in keyof T as IsWide<K> extends true ? never : K]: 0 };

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

/** What path text can spell of a key. It cannot spell a brand or an enum. */
export type Unbranded<T> = T extends string
  ? T extends object
    ? string
    : `${T}`
  : [T, T] extends [number, object]
    ? number
    : T;

/** The declared keys that `K` spells without being one: its twin, or an enum's member. */
export type Alike<Keys, K> =
  (Twin<K> & Keys) | (IsWide<K> extends true ? never : Extract<Keys, K | Twin<K>>);

/** `tmp_*` as a template literal type. */
export type GlobKeys<Glob> = Glob extends `${infer Head}*${infer Rest}`
  ? `${Head}${string}${GlobKeys<Rest>}`
  : Glob & string;

/** Whether a type is no union. */
export type IsOne<T, All = T> = T extends unknown ? ([All] extends [T] ? true : false) : never;
