import type { InvalidPath } from './hints';
import type { Leaf, Seen } from './shapes';

// What `assign` takes for a match of type `T`.

/** `T` as an object type, whatever collection it is. */
type AsFields<T> = T extends Leaf
  ? never
  : Seen<T> extends readonly (infer Element)[]
    ? { [index: number]: Element }
    : Seen<T> extends ReadonlyMap<infer Key, infer Value>
      ? { [_ in Key & PropertyKey]: Value }
      : Seen<T> extends ReadonlySet<unknown>
        ? never
        : Seen<T>;

/** Any of the fields of `T`. This is what the compiler checks a literal's keys against. */
export type SomeFields<T> = unknown extends T
  ? object
  : [AsFields<T>] extends [never]
    ? InvalidPath<['There are no fields in', T]>
    : Partial<AsFields<T>>;

/** The keys that `Given` is sure to have. */
export type SureKeys<Given> = keyof {
  [K in keyof Given as Given extends { [_ in K]: unknown } ? K : never]: 0;
};

type GivenFields<Fields, Given> = Fields extends unknown
  ? Pick<Fields, SureKeys<Given> & keyof Fields>
  : never;

/**
 * `Partial` lets any field be `undefined`, which `assign` would write. So the fields that are given
 * must also have their declared types. The first branch is where `Given` is inferred from.
 */
export type AsDeclared<T, Given> = [Given] extends [never]
  ? Given
  : unknown extends T
    ? unknown
    : [AsFields<T>] extends [never]
      ? unknown
      : NoInfer<GivenFields<AsFields<T>, Given>>;

/** Refuses data whose match of type `T` cannot take the fields, when intersected with it. */
export type TakesFields<T, Given> = unknown extends T
  ? unknown
  : [Given, keyof Given] extends [SomeFields<T> & AsDeclared<T, Given>, KeysOf<AsFields<T>>]
    ? unknown
    : InvalidPath<['The fields', Given, 'do not fit', T]>;

type KeysOf<Fields> = Fields extends unknown
  ? [keyof Fields] extends [never]
    ? PropertyKey
    : keyof Fields
  : never;
