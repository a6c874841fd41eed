import type { Elements, Hit, Undeclared } from './children';
import type { InvalidPath } from './hints';
import type { Segment, Segments } from './parse';
import type { FocusAt, KeyAt } from './path';
import type { StrictElement } from './strict/checks';
import type { Box } from './tokens';
import type { Follow, Found, IsDynamic, Walk } from './walk';

/** The type in which the last segment of `P` looks. */
type Holder<S, P> =
  IsDynamic<P> extends true
    ? Undeclared
    : Segments<P> extends [...infer Init, Segment]
      ? Walk<S, Init, undefined, never> extends Found<infer Focus>
        ? Focus
        : unknown
      : null;

type IsFixed<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? false
    : true
  : false;

type ElementsAt<S, P> = Extract<Elements<Holder<S, P>, readonly unknown[]>, Hit>;

/**
 * What can be inserted at `P`: any element of the list, whichever ones a filter matches.
 *
 * @example
 * ```ts
 * import type { ElementAt } from '@pathlens/core';
 *
 * const cell: ElementAt<(number | null)[], '[@!=null]'> = null;
 * cell; // => null
 * ```
 */
export type ElementAt<S, P> = StrictElement<S, P, AnyElementAt<S, P>, IsPosition<S, P>>;

/** Whether `P` is in a list that can grow. It leaves the element alone, which may be a type parameter. */
type IsPosition<S, P> = P extends string | readonly unknown[]
  ? [ElementsAt<S, P>] extends [never]
    ? false
    : true extends IsFixed<Holder<S, P>>
      ? false
      : true
  : never;

type AnyElementAt<S, P> = P extends string | readonly unknown[]
  ? [ElementsAt<S, P>] extends [never]
    ? InvalidPath<[P, 'is not a position in a list']>
    : true extends IsFixed<Holder<S, P>>
      ? InvalidPath<[P, 'is in a tuple, whose length is fixed']>
      : unknown extends ElementsAt<S, P>[0]
        ? unknown
        : ElementsAt<S, P>[0]
  : never;

/** What a move can put at `P`: an element of a list, or the value of a key. */
export type Accepted<S, P> = P extends string | readonly unknown[]
  ? [ElementsAt<S, P>] extends [never]
    ? FocusAt<S, P>
    : ElementsAt<S, P>[0]
  : never;

/** What a move takes from `P`. An optional key that is not there moves nothing. */
export type Moving<S, P> =
  number extends KeyAt<S, P> ? Declared<S, P> : Exclude<FocusAt<S, P>, undefined>;

/** `FocusAt` without its test for `any`, which a type parameter would leave open. */
export type Declared<S, P> =
  Follow<S, P> extends infer Result ? (Result extends Found ? Result['focus'] : unknown) : never;

/** Refuses a destination that cannot hold what moves, when intersected with its type. */
export type CanHold<Wanted, Moved> =
  Box<Moved> extends Box<Wanted>
    ? unknown
    : unknown extends Moved
      ? unknown
      : InvalidPath<['The destination holds', Wanted, 'and not', Moved]>;

/** `CanHold` for `moveOnto`, which ends in a list. `A` and `B` are the foci of optics. */
export type CanLand<S, From, To, A = never, B = never> = CanHold<
  B | AnyElementAt<S, To>,
  A | Moving<S, From>
>;
