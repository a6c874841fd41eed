import type { InvalidPath } from '../hints';
import type { Path } from '../path';
import type { Leaf } from '../shapes';
import type { Slot } from '../slots';
import type { Empty, IsWide } from '../tokens';
import type { Trail } from '../trail';
import type { NestedFilter, WriteTrail } from './trail';

// The value of a write must fit every place that its path can match.

/**
 * The value that a write at `P` takes. It fits every place that the path can match.
 *
 * @category Types
 * @example
 * ```ts
 * import type { WriteAt } from '@pathlens/core';
 *
 * const tag: WriteAt<{ tags: string[] }, 'tags[*]'> = 'red';
 * tag; // => 'red'
 * ```
 */
export type WriteAt<S, P> = ValueFor<PlacesOf<EndOf<S, P>>, P>;

/** The slots at the end of a write. An optic, or a path that does not fit, has none. */
export type EndOf<S, P> = SlotsAtEnd<WriteTrail<S, P>>;

export type SlotsAtEnd<Result> = Result extends Trail
  ? Exclude<Result['end'], { presence: 'none' }>
  : never;

/** A write at or above a nested discriminant may change it, so there the declared type is taken too. */
export type Rediscriminated<S, P> = P extends NestedFilter ? EndOf<S, P>['value'] : never;

/** A place that is declared to hold a `T`. */
export interface Place<T> {
  takes: (value: T) => void;
  holds: T;
}

export type PlacesOf<Each extends Slot> = Each extends unknown ? Place<Each['value']> : never;

/** The values that fit every one of the places. */
type Common<Places> = [Places] extends [{ takes: (value: infer Value) => void }] ? Value : never;

/** Whether the places all hold one type. Inside an object, that is known of a type parameter too. */
export type AreAlike<Places> = [Places] extends [{ holds: Common<Places> }] ? true : false;

/** What can be written at the places of the target `P`. A path that has none has its own error. */
export type ValueFor<Places, P> = [Places] extends [never]
  ? P extends Path
    ? unknown
    : never
  : Fitting<Places>;

type Fitting<Places> =
  AreAlike<Places> extends true
    ? Common<Places>
    : Exclude<Common<Places>, TakenByAccident<Common<Places>, Places>> | InvalidPath<Mixed<Places>>;

/** Why places that differ take less than a read of them gives. */
export type Mixed<Places> = [Common<Places>, HoldsLiteral<Places>] extends [never, true]
  ? 'This key tells the members of a union apart. Set the whole member'
  : 'The path can match places of different types, and the value must fit them all. Write to one type of place at a time';

type HoldsLiteral<Each> = Each extends { holds: infer T }
  ? T extends boolean | null | undefined
    ? true
    : T extends string | number
      ? IsWide<T> extends true
        ? false
        : true
      : false
  : never;

/**
 * The members of `Value` that some place takes only by an object type whose keys are all optional,
 * though they are no plain objects. The compiler refuses `'x'` as a `{ a?: number }`, but takes it
 * as a `string & { a?: number }`.
 */
type TakenByAccident<Value, Each> = Value extends Leaf | Iterable<unknown>
  ? Each extends { holds: infer T }
    ? Value extends NotAllOptional<T>
      ? never
      : Value
    : never
  : never;

type NotAllOptional<T> = T extends unknown
  ? [keyof T] extends [never]
    ? T
    : Empty extends T
      ? never
      : T
  : never;
