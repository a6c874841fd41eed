import type {
  AnyOptic,
  GetterKind,
  Kind,
  LensKind,
  OptionalKind,
  PrismKind,
  SingleKind,
  TraversalKind,
} from './kind-names';
import type { FocusAt, Path, PathKinds, ValidPath } from './path';
import type { Leaf } from './shapes';
import type { EndsAbsent, EndsRequired, Then, ThenAll, ThenPath } from './writes/optics';
import type { Rediscriminated } from './writes/value';

export type * from './kind-names';

/**
 * Any optic of kind `K` from `S` to `A`, for a parameter of your own generic function.
 *
 * @example
 * ```ts
 * import { getAll, type Kind, type Optic, optic } from '@pathlens/core';
 *
 * const count = <S, A>(source: S, target: Optic<Kind, S, A>) =>
 *   getAll(source, target).length;
 * count([4, 5], optic<number[]>().at('[*]')); // => 2
 * ```
 */
export interface Optic<K extends Kind, S, A> {
  /** How many foci it can have, and whether it can write. */
  readonly kind: K;
  /** Carries the types, and does not exist at run time. @hidden */
  readonly '~types': { source: (source: S) => void; focus: (focus: A) => A };
  /** Its path. */
  toString(): string;
}

/** The two methods of every optic. */
export interface Composable<K extends Kind, S, A> extends Optic<K, S, A> {
  /** Goes on from the focus by a path string or a key array. */
  at<const P extends Path>(
    path: ValidPath<A, P>,
  ): OpticOf<ThenPath<K, A, P> | PathKinds<A, P>, S, FocusAt<A, P> | Rediscriminated<A, P>>;
  /** Goes on from the focus through each optic, left to right. The result has the weakest kind. */
  compose: ComposeFrom<K, S, A>;
}

/** A callback's parameter is inferred only from an earlier parameter, hence one line a length. */
export interface ComposeFrom<K extends Kind, S, A> {
  <L extends Kind, B>(a: Optic<L, A, B>): OpticOf<Then<K, L>, S, B>;
  <L extends Kind, B, M extends Kind, C>(
    a: Optic<L, A, B>,
    b: Optic<M, B, C>,
  ): OpticOf<Then<Then<K, L>, M>, S, C>;
  <L extends Kind, B, M extends Kind, C, N extends Kind, D>(
    a: Optic<L, A, B>,
    b: Optic<M, B, C>,
    c: Optic<N, C, D>,
  ): OpticOf<Then<Then<Then<K, L>, M>, N>, S, D>;
  <
    L extends Kind,
    B,
    M extends Kind,
    C,
    N extends Kind,
    D,
    O extends Kind,
    E,
    const R extends readonly AnyOptic[],
  >(
    a: Optic<L, A, B>,
    b: Optic<M, B, C>,
    c: Optic<N, C, D>,
    d: Optic<O, D, E>,
    ...rest: R & Chain<E, R>
  ): OpticOf<ThenAll<Then<Then<Then<Then<K, L>, M>, N>, O>, R>, S, LastFocus<E, R>>;
}

export type FocusOfOptic<O extends AnyOptic> = ReturnType<O['~types']['focus']>;

/** What each optic of a list must be to go on from the one before it. */
export type Chain<A, R> = R extends readonly [infer O extends AnyOptic, ...infer Rest]
  ? readonly [Optic<Kind, A, FocusOfOptic<O>>, ...Chain<FocusOfOptic<O>, Rest>]
  : readonly [];

export type LastFocus<A, R> = R extends readonly [...unknown[], infer O extends AnyOptic]
  ? FocusOfOptic<O>
  : A;

/** The type of an optic of kinds `K`: the strongest named kind, if that loses none of its marks. */
export type OpticOf<K, S, A> = [Extract<K, Marked>] extends [never]
  ? Named<K, S, A>
  : WithMarks<Extract<K, Kind>, Extract<K, Marked>, S, A>;

type WithMarks<K extends Kind, Marks, S, A> = [AdviceIn<Marks>] extends [never]
  ? [Extract<Marks, EndsAbsent>] extends [never]
    ? [Marks] extends [EndsRequired]
      ? NamedField<K, S, A>
      : Composable<K, S, A>
    : [K, Marks] extends [OptionalKind, EndsAbsent]
      ? Creatable<S, A>
      : Creatable<S, A, K>
  : RefusesWrites<AdviceIn<Marks>, K, S, A>;

type AdviceIn<Marks> = Marks extends { readonly '~advice': infer Advice } ? Advice : never;

/** An optic that some writes refuse. The advice comes first, so that an error never cuts it off. */
export interface RefusesWrites<_Advice, K extends Kind, S, A> extends Composable<K, S, A> {}

type Marked = { readonly '~mark': unknown } | { readonly '~refuses': unknown };

type NamedField<K extends Kind, S, A> = [K] extends [LensKind]
  ? Lens<S, A>
  : [K] extends [OptionalKind]
    ? OptionalField<S, A>
    : [K] extends [TraversalKind]
      ? FieldTraversal<S, A>
      : Named<K, S, A>;

/**
 * An optional that ends at an index, or at a key that may be absent, and creates it in a write.
 *
 * A write that went on from an absent object would create only a part of it. So where the focus is
 * an object, this is no `Optional`, unless you end it with `[?]`.
 *
 * @category Types
 * @example
 * ```ts
 * import { type Creatable, optic, set } from '@pathlens/core';
 *
 * type ById = Record<string, { age: number }>;
 * const ada: Creatable<ById, { age: number }> = optic<ById>().at('ada');
 * set({}, ada, { age: 36 }); // => { ada: { age: 36 } }
 * ```
 */
export interface Creatable<S, A, K extends Kind = OptionalKind>
  extends Composable<K | EndsAbsent, S, A> {
  /** What a write could create a part of. It does not exist at run time. @hidden */
  readonly '~creates'?: undefined extends A ? undefined : A;
}

/** Keeps an annotation from hiding that an optic is a `Creatable`. */
interface CreatesNoParent {
  /** @hidden */
  readonly '~creates'?: Leaf;
}

/**
 * An `Optional` that ends at a required key, which `remove` therefore refuses.
 *
 * @category Types
 * @example
 * ```ts
 * import { get, type OptionalField, optic } from '@pathlens/core';
 *
 * type Row = { id: number };
 * const firstId: OptionalField<Row[], number> = optic<Row[]>().at('[0]?.id');
 * get([{ id: 7 }], firstId); // => 7
 * ```
 */
export interface OptionalField<S, A> extends Composable<OptionalKind | EndsRequired, S, A> {}

/**
 * A `Traversal` that ends at a required key, which `remove` therefore refuses.
 *
 * @category Types
 * @example
 * ```ts
 * import { type FieldTraversal, getAll, optic } from '@pathlens/core';
 *
 * type Row = { id: number };
 * const ids: FieldTraversal<Row[], number> = optic<Row[]>().at('[*].id');
 * getAll([{ id: 7 }], ids); // => [7]
 * ```
 */
export interface FieldTraversal<S, A> extends Composable<TraversalKind | EndsRequired, S, A> {}

type Named<K, S, A> = [K] extends ['iso']
  ? Iso<S, A>
  : [K] extends [LensKind]
    ? Lens<S, A>
    : [K] extends [PrismKind]
      ? Prism<S, A>
      : [K] extends [OptionalKind]
        ? Optional<S, A>
        : [K] extends [TraversalKind]
          ? Traversal<S, A>
          : [K] extends [GetterKind]
            ? Getter<S, A>
            : [K] extends [SingleKind]
              ? OptionalGetter<S, A>
              : Fold<S, A>;

/**
 * One focus that is the whole source in another form.
 *
 * Laws: converting there and back, in either direction, gives what you started with.
 *
 * @example
 * ```ts
 * import { get, type Iso, iso } from '@pathlens/core';
 *
 * const cents: Iso<number, number> = iso((euros) => euros * 100, (n) => n / 100);
 * get(2, cents); // => 200
 * ```
 */
export interface Iso<S, A> extends Composable<'iso', S, A> {}

/**
 * Exactly one focus, to read and write.
 *
 * Laws: you get what you set; setting what you got changes nothing; the last of two sets wins.
 *
 * @example
 * ```ts
 * import { type Lens, optic, set } from '@pathlens/core';
 *
 * const x: Lens<{ x: number }, number> = optic<{ x: number }>().at('x');
 * set({ x: 1 }, x, 2); // => { x: 2 }
 * ```
 */
export interface Lens<S, A> extends Composable<LensKind, S, A> {}

/**
 * One focus or none, from which the whole source can be built.
 *
 * Laws: a built source matches, with the same focus; building from a match gives its source.
 *
 * @example
 * ```ts
 * import { absent, type Prism, prism, reverseGet } from '@pathlens/core';
 *
 * const only: Prism<string[], string> = prism(
 *   (xs) => (xs.length === 1 ? xs[0] : absent),
 *   (x) => [x],
 * );
 * reverseGet(only, 'a'); // => ['a']
 * ```
 */
export interface Prism<S, A> extends Composable<PrismKind, S, A> {}

/**
 * One focus or none, to read and write.
 *
 * Laws: those of a lens, wherever the focus is present.
 *
 * @example
 * ```ts
 * import { get, type Optional, optic } from '@pathlens/core';
 *
 * const head: Optional<number[], number> = optic<number[]>().at('[0]');
 * get([], head); // => undefined
 * ```
 */
export interface Optional<S, A> extends Composable<OptionalKind, S, A>, CreatesNoParent {}

/**
 * Any number of foci, to read and write.
 *
 * Laws: modifying by the identity changes nothing; modifying twice is modifying once by both.
 *
 * @example
 * ```ts
 * import { modify, optic, type Traversal } from '@pathlens/core';
 *
 * const each: Traversal<number[], number> = optic<number[]>().at('[*]');
 * modify([1, 2], each, (n) => -n); // => [-1, -2]
 * ```
 */
export interface Traversal<S, A> extends Composable<TraversalKind, S, A>, CreatesNoParent {}

/**
 * Exactly one focus, to read only.
 *
 * @example
 * ```ts
 * import { type Getter, get, getter } from '@pathlens/core';
 *
 * const size: Getter<string, number> = getter((text) => text.length);
 * get('abc', size); // => 3
 * ```
 */
export interface Getter<S, A> extends Composable<GetterKind, S, A> {}

/**
 * One focus or none, to read only. Its `kind` is `'fold'`, but `get` takes it.
 *
 * @example
 * ```ts
 * import { get, getter, type OptionalGetter, optic } from '@pathlens/core';
 *
 * const head = optic<string[]>().at('[0]');
 * const size: OptionalGetter<string[], number> = head.compose(
 *   getter((word) => word.length),
 * );
 * get([], size); // => undefined
 * ```
 */
export interface OptionalGetter<S, A> extends Composable<SingleKind, S, A> {}

/**
 * Any number of foci, to read only. Every optic is a Fold.
 *
 * @example
 * ```ts
 * import { type Fold, getAll, getter, optic } from '@pathlens/core';
 *
 * const sizes: Fold<string[], number> = optic<string[]>()
 *   .at('[*]')
 *   .compose(getter((s) => s.length));
 * getAll(['a', 'bc'], sizes); // => [1, 2]
 * ```
 */
export interface Fold<S, A> extends Composable<Kind, S, A> {}
