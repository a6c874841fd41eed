import type { ElementAt, FocusAt, KeyAt } from '@pathlens/core';
import type { Adapted, InvalidPath, Seen } from '@pathlens/core/adapter';

// What each action asks of the type at its path.

/** What a focus reads like when it is there. */
type Present<S, P> = Seen<NonNullable<FocusAt<S, P>>>;

/** Whether nothing is known of the focus. A path that does not fit has its own error. */
type IsOpen<S, P> = unknown extends FocusAt<S, P> ? true : false;

/** Refuses a path whose focus is not a `Wanted`, when intersected with the path's type. */
type Holds<S, P, Wanted, Message> =
  IsOpen<S, P> extends true
    ? unknown
    : [Present<S, P>] extends [Wanted]
      ? unknown
      : InvalidPath<[Message, FocusAt<S, P>]>;

/** As `Holds`, for a focus that must be able to take any `Wanted`: `1 | 2` cannot be counted up. */
export type HoldsAny<S, P, Wanted, Message> = [Wanted] extends [Unbranded<FocusAt<S, P>>]
  ? Holds<S, P, Wanted, Message>
  : InvalidPath<[Message, FocusAt<S, P>]>;

type Unbranded<T> = T extends number ? (T extends object ? number : T) : T;

/** The members of `T` that are objects with no named keys. A Map would pass for a Set. */
type Unmergeable<T> = Extract<
  Exclude<T, ReadonlyMap<unknown, unknown>>,
  readonly unknown[] | ReadonlySet<unknown> | Date | ((...args: never) => unknown)
>;

/** Refuses a path whose focus has no named keys. */
export type HoldsKeys<S, P, Message> = [Unmergeable<Present<S, P>>] extends [never]
  ? Holds<S, P, object, Message>
  : InvalidPath<[Message, FocusAt<S, P>]>;

/** Refuses a path whose focus is no list or set. */
export type HoldsItems<S, P, Message> = [
  Extract<Present<S, P>, ReadonlyMap<unknown, unknown>>,
] extends [never]
  ? Holds<S, P, readonly unknown[] | ReadonlySet<unknown>, Message>
  : InvalidPath<[Message, FocusAt<S, P>]>;

/** An item of the list or set at `P`. */
export type ItemAt<S, P> =
  Present<S, P> extends readonly (infer Item)[] | ReadonlySet<infer Item> ? Item : unknown;

/** Refuses a destination that cannot hold what moves. */
export type TakesMoved<
  S,
  From,
  To,
  Moved = number extends KeyAt<S, From> ? FocusAt<S, From> : Exclude<FocusAt<S, From>, undefined>,
> = unknown extends Moved
  ? unknown
  : [Moved] extends [ElementAt<S, To> | FocusAt<S, To>]
    ? unknown
    : InvalidPath<['The destination holds', FocusAt<S, To>, 'and not', Moved]>;

/** What can be merged into the focus at `P`: some of its keys, or a map like it. */
export type PartialAt<S, P> =
  IsOpen<S, P> extends true
    ? Record<string, unknown>
    : Fields<Present<S, P>> | Maps<NonNullable<FocusAt<S, P>>>;

type Maps<T> = T extends unknown ? ([Adapted<T>] extends [never] ? never : T) : never;

type Fields<T> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? Entries<Key & (string | number), Value>
    : string extends keyof T
      ? T
      : Partial<T>;

/** `Partial` would let `undefined` in under an index signature. */
type Entries<Key extends string | number, Value> = string extends Key
  ? Record<Key, Value>
  : Partial<Record<Key, Value>>;
