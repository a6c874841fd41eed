import type { Kind, WritableKind } from '@pathlens/core';
import type { HKT, Kind as Kind1, Kind2, Kind3, URIS, URIS2, URIS3 } from 'fp-ts/HKT.js';
import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
} from 'fp-ts/lib/Applicative.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import type { Option } from 'fp-ts/lib/Option.js';

// The shapes of monocle-ts's optics, so that these declarations compile without that package.

/**
 * The shape of a monocle-ts Getter, exported so that declaration files can name `toMonocle`'s result.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromMonocle, type MonocleGetter } from '@pathlens/fp-ts';
 *
 * const adopt = <S, A>(theirs: MonocleGetter<S, A>) => fromMonocle(theirs);
 * ```
 */
export interface MonocleGetter<S, A> {
  readonly get: (source: S) => A;
}

/**
 * The shape of a monocle-ts Iso, exported so that declaration files can name `toMonocle`'s result.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromMonocle, type MonocleIso } from '@pathlens/fp-ts';
 *
 * const adopt = <S, A>(theirs: MonocleIso<S, A>) => fromMonocle(theirs);
 * ```
 */
export interface MonocleIso<S, A> extends MonocleGetter<S, A> {
  readonly reverseGet: (focus: A) => S;
}

/**
 * The shape of a monocle-ts Lens, exported so that declaration files can name `toMonocle`'s result.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromMonocle, type MonocleLens } from '@pathlens/fp-ts';
 *
 * const adopt = <S, A>(theirs: MonocleLens<S, A>) => fromMonocle(theirs);
 * ```
 */
export interface MonocleLens<S, A> extends MonocleGetter<S, A> {
  readonly set: (focus: A) => (source: S) => S;
}

/**
 * The shape of a monocle-ts Prism, exported so that declaration files can name `toMonocle`'s result.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromMonocle, type MonoclePrism } from '@pathlens/fp-ts';
 *
 * const adopt = <S, A>(theirs: MonoclePrism<S, A>) => fromMonocle(theirs);
 * ```
 */
export interface MonoclePrism<S, A> {
  readonly getOption: (source: S) => Option<A>;
  readonly reverseGet: (focus: A) => S;
}

/**
 * The shape of a monocle-ts Optional, exported so that declaration files can name `toMonocle`'s result.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromMonocle, type MonocleOptional } from '@pathlens/fp-ts';
 *
 * const adopt = <S, A>(theirs: MonocleOptional<S, A>) => fromMonocle(theirs);
 * ```
 */
export interface MonocleOptional<S, A> {
  readonly getOption: (source: S) => Option<A>;
  readonly set: (focus: A) => (source: S) => S;
}

/** Turns an effect on a focus into one on its source. */
type Lift<S, A, OfA, OfS> = (fn: (focus: A) => OfA) => (source: S) => OfS;

/**
 * The shape of a monocle-ts Traversal, exported so that declaration files can name `toMonocle`'s result.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromMonocle, type MonocleTraversal } from '@pathlens/fp-ts';
 *
 * const adopt = <S, A>(theirs: MonocleTraversal<S, A>) => fromMonocle(theirs);
 * ```
 */
export interface MonocleTraversal<S, A> {
  readonly modifyF: {
    <F extends URIS3>(
      F: Applicative3<F>,
    ): <R, E>(fn: (focus: A) => Kind3<F, R, E, A>) => (source: S) => Kind3<F, R, E, S>;
    <F extends URIS2>(
      F: Applicative2<F>,
    ): <E>(fn: (focus: A) => Kind2<F, E, A>) => (source: S) => Kind2<F, E, S>;
    <F extends URIS2, E>(F: Applicative2C<F, E>): Lift<S, A, Kind2<F, E, A>, Kind2<F, E, S>>;
    <F extends URIS>(F: Applicative1<F>): Lift<S, A, Kind1<F, A>, Kind1<F, S>>;
    <F>(F: Applicative<F>): Lift<S, A, HKT<F, A>, HKT<F, S>>;
  };
}

/**
 * The shape of a monocle-ts Fold, exported so that declaration files can name `toMonocle`'s result.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromMonocle, type MonocleFold } from '@pathlens/fp-ts';
 *
 * const adopt = <S, A>(theirs: MonocleFold<S, A>) => fromMonocle(theirs);
 * ```
 */
export interface MonocleFold<S, A> {
  readonly foldMap: <M>(monoid: Monoid<M>) => Lift<S, A, M, M>;
}

/** The strongest shape that covers every kind in `K`. */
export type MonocleOf<K extends Kind, S, A> = [K] extends ['iso']
  ? MonocleIso<S, A>
  : [K] extends ['iso' | 'lens']
    ? MonocleLens<S, A>
    : [K] extends ['iso' | 'prism']
      ? MonoclePrism<S, A>
      : [K] extends [Exclude<WritableKind<'modify'>, 'traversal'>]
        ? MonocleOptional<S, A>
        : [K] extends [WritableKind<'modify'>]
          ? MonocleTraversal<S, A>
          : [K] extends ['iso' | 'lens' | 'getter']
            ? MonocleGetter<S, A>
            : MonocleFold<S, A>;
