import type { Twin } from '../keys';
import type { Segment } from '../parse';
import type { Adapted, IsArray, Leaf, Seen } from '../shapes';
import type { AtKey } from '../slots';

/**
 * Tells the compiler which missing parents your container's `create` makes. Add a member that is
 * `never` when `Holder` is not your collection, and otherwise whether what it makes is a `Parent`.
 *
 * @example
 * ```ts
 * import type { ContainerParents } from '@pathlens/core';
 *
 * class Ring<V> {
 *   constructor(readonly slots: V[]) {}
 * }
 *
 * declare module '@pathlens/core' {
 *   interface ContainerParents<Holder, Parent> {
 *     ring: Holder extends Ring<unknown>
 *       ? Parent extends Ring<unknown> ? true : false
 *       : never;
 *   }
 * }
 *
 * const made: ContainerParents<Ring<Ring<1>>, Ring<1>>['ring'] = true;
 * made; // => true
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: adapters add the members
// biome-ignore lint/correctness/noUnusedVariables: their members use them
export interface ContainerParents<Holder, Parent> {}

/**
 * Whether the parents that a write creates for the segments of `List` make a `T`, which stands in a
 * `Holder`. Each holds one child, and is a list for an index and an object for any other key.
 */
export type CanCreate<T, List, Holder> = List extends readonly [
  infer Next extends Segment,
  ...infer Rest,
]
  ? unknown extends T
    ? true
    : true extends CanCreateMember<T, Next, Rest, Holder>
      ? true
      : false
  : true;

type CanCreateMember<T, Next extends Segment, Rest, Holder> = T extends Leaf
  ? false
  : [keyof T] extends [never]
    ? true
    : [Next[0], T] extends ['append', readonly [unknown, ...unknown[]]]
      ? false
      : [IsMadeIn<Holder, T>, HoldsOnly<T, NewKey<Next>, Beside<Next[2]>>] extends [true, true]
        ? CanCreate<AtKey<T, NewKey<Next>>['value'], Rest, T>
        : false;

/** Stands in a segment of `assign`, which gives a new parent all of its fields at once. */
export interface MadeWith<Keys> {
  keys: Keys;
}

type Beside<Where> = Where extends MadeWith<infer Keys> ? Keys : never;

/** `[+]` in a new list is its index 0. */
type NewKey<Next extends Segment> = Next[0] extends 'append' ? 0 : Next[1];

type AdapterMakes<Holder, T> = ContainerParents<Holder, T>[keyof ContainerParents<Holder, T>];

/** Whether `T` is of the family that `Holder` makes. Unless an adapter says more, that is plain data. */
type IsMadeIn<Holder, T> = [AdapterMakes<Holder, T>] extends [never]
  ? [Adapted<T>] extends [never]
    ? T extends ReadonlyMap<unknown, unknown> | ArrayBufferView
      ? false
      : true
    : false
  : AdapterMakes<Holder, T>;

/** Whether a `T` can be what `Key` spells, and hold nothing but that key and the `Others`. */
type HoldsOnly<T, Key, Others> = Key extends number
  ? IsListOfOne<Seen<T>, Key, [Adapted<T>] extends [never] ? T : Seen<T>>
  : Seen<T> extends readonly unknown[]
    ? false
    : Seen<T> extends ReadonlyMap<unknown, unknown>
      ? true
      : NeedsOnly<Seen<T>, Key | Others>;

/** A subclass of Array has more than a new list has. */
type IsListOfOne<Like, Index, T> = Like extends readonly unknown[]
  ? IsArray<Like> extends true
    ? never[] extends T
      ? true
      : false
    : [Index, [never]] extends [0, T]
      ? true
      : false
  : false;

/** A class with private members needs more than any object literal has. */
type NeedsOnly<T, Key> = Pick<T, (Key | Twin<Key>) & keyof T> extends T ? true : false;
