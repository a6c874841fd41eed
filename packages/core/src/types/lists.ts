import type { InvalidPath } from './hints';
import type { IsArray, Seen } from './shapes';
import type { Slot } from './slots';
import type { Box } from './tokens';
import type { Follow, Trail } from './trail';
import type { Writable } from './writes/check';
import type { EndOf, Place, ValueFor } from './writes/value';

// What the inserts, the moves and `swap` may put at a path.

/**
 * What can be inserted at `P`: any element of the list, whichever ones a filter matches.
 *
 * @category Types
 * @example
 * ```ts
 * import type { ElementAt } from '@pathlens/core';
 *
 * const cell: ElementAt<(number | null)[], '[@!=null]'> = null;
 * cell; // => null
 * ```
 */
export type ElementAt<S, P> = [EndOf<S, P>] extends [never]
  ? Accepted<S, P>
  : true extends IsInList<EndOf<S, P>>
    ? Accepted<S, P>
    : InvalidPath<[P, 'is not a position in a list']>;

type IsInList<Each extends Slot> = Each extends unknown
  ? unknown extends Each['holder']
    ? true
    : Seen<Each['holder']> extends readonly unknown[]
      ? true
      : false
  : never;

/** What can be put at `P`: any element of an array, and elsewhere the value of the slot. */
export type Accepted<S, P> = ValueFor<Landing<EndOf<S, P>>, P>;

type Landing<Each extends Slot> = Each extends unknown
  ? Seen<Each['holder']> extends infer List extends readonly unknown[]
    ? IsArray<List> extends true
      ? Place<List[number]>
      : Place<Each['value']>
    : Place<Each['value']>
  : never;

/** What leaves `P`. It is `FocusAt` without its test for `any`, which a type parameter leaves open. */
type Leaving<S, P> =
  Follow<S, P> extends infer Result ? (Result extends Trail ? Result['focus'] : unknown) : never;

/** Refuses a place that cannot hold what comes, when intersected with its type. */
export type CanHold<Wanted, Coming> =
  Box<Coming> extends Box<Wanted>
    ? unknown
    : [Extract<Wanted, InvalidPath<unknown>>] extends [never]
      ? [Exclude<Coming, undefined>] extends [Wanted]
        ? InvalidPath<'What moves may be undefined. End its path with [?], or its keys with maybe(key)'>
        : InvalidPath<['The destination holds', Wanted, 'and not', Coming]>
      : Extract<Wanted, InvalidPath<unknown>>;

/** `CanHold` for what leaves the path `From`, or an optic whose focus is `A`. */
type CanTake<Wanted, S, From, A> =
  Box<A> extends Box<Wanted>
    ? CanHold<Wanted, Leaving<S, From>>
    : unknown extends A
      ? unknown
      : CanHold<Wanted, A>;

/** Refuses the destination of a move. `A` and `B` are the foci of optics. */
export type CanMove<S, From, To, A = never, B = never> =
  unknown extends Writable<S, To, 'insert'>
    ? CanTake<B | Accepted<S, To>, S, From, A>
    : Writable<S, To, 'insert'>;

/** `CanMove` for `moveOnto`, which ends in a list. */
export type CanLand<S, From, To, A = never, B = never> =
  unknown extends Writable<S, To, 'insert'>
    ? CanTake<B | ElementAt<S, To>, S, From, A>
    : Writable<S, To, 'insert'>;

/** Refuses two places that cannot hold each other's values. */
export type CanSwap<S, P, Other, A = never, B = never> =
  unknown extends CanTake<B | Accepted<S, Other>, S, P, A>
    ? CanTake<A | Accepted<S, P>, S, Other, B>
    : CanTake<B | Accepted<S, Other>, S, P, A>;
