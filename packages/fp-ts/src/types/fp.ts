import type {
  FocusAt,
  Kind,
  Optic,
  Path,
  PathError,
  Target,
  ValidPath,
  WriteAt,
} from '@pathlens/core';
import type {
  Callback,
  Later,
  NoContext,
  PathKinds,
  Unfrozen,
  WriteCheck,
} from '@pathlens/core/adapter';
import type { Either } from 'fp-ts/lib/Either.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import type { Option } from 'fp-ts/lib/Option.js';
import type { ModifyF } from './modify-f';
import type { MonocleOf } from './monocle';
import type {
  Arguments,
  CallbackSource,
  Known,
  KnownWritable,
  OnlyPending,
  PathSource,
  Result,
} from './targets';

/** A write that may miss. Through an optic that takes any source, it keeps the source's type. */
type Attempt<S> = unknown extends S ? <T>(source: T) => Option<T> : (source: S) => Option<S>;

/** `foldMap`, once it has its Monoid. */
export interface FoldInto<M> {
  <S = never, const P extends Target = never, A = never>(
    target: Known<S, P, A>,
    fn: NoInfer<Callback<S, P, A, M>>,
  ): (source: S) => M;
  <const P extends Path, In extends Arguments, S = never>(
    target: NoContext<S, P>,
    fn: (...given: In) => M,
  ): Later<S, <T>(source: CallbackSource<T, P, In>) => M>;
}

/**
 * The functions that run a target, as `createFp` returns them.
 *
 * @category Use other collections
 * @example
 * ```ts
 * import { createOperations } from '@pathlens/core';
 * import { createFp, type Fp } from '@pathlens/fp-ts';
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * const firstId = (fp: Fp, data: unknown) => fp.getOption('**.id')(data);
 * firstId(createFp(createOperations([])), [{ id: 7 }]); // => O.some(7)
 * ```
 */
export interface Fp {
  /** The first focus, or `none` where it is absent. */
  getOption: {
    <S = never, const P extends Target = never, A = never>(
      target: Known<S, P, A>,
    ): (source: S) => Option<NoInfer<A> | FocusAt<S, P>>;
    <const P extends Path, S = never>(
      target: NoContext<S, P>,
    ): Later<S, <T>(source: PathSource<T, P>) => Option<FocusAt<T, P>>>;
  };
  /** The first focus, or the `PathError` that says why there is none. */
  getEither: {
    <S = never, const P extends Target = never, A = never>(
      target: Known<S, P, A>,
    ): (source: S) => Either<PathError, NoInfer<A> | FocusAt<S, P>>;
    <const P extends Path, S = never>(
      target: NoContext<S, P>,
    ): Later<S, <T>(source: PathSource<T, P>) => Either<PathError, FocusAt<T, P>>>;
  };
  /** Writes each present focus, or gives `none`. */
  setOption: {
    <S = never, const P extends Target = never, A = never>(
      target: KnownWritable<S, P, A>,
      value: NoInfer<A | WriteAt<S, P>>,
    ): Attempt<S>;
    <const P extends Target, const V, S = never>(
      target: NoContext<S, P>,
      value: V,
      ...none: OnlyPending<S, P>
    ): Later<
      S,
      <T>(
        source: PathSource<T, P, Unfrozen<V>> & WriteCheck<'modify', T, P, Unfrozen<V>>,
      ) => Option<T>
    >;
  };
  /** Maps each present focus, or gives `none`. */
  modifyOption: {
    <S = never, const P extends Target = never, A = never>(
      target: KnownWritable<S, P, A>,
      fn: NoInfer<Callback<S, P, A, A | WriteAt<S, P>>>,
    ): Attempt<S>;
    <const P extends Target, In extends Arguments, Out, S = never>(
      target: NoContext<S, P>,
      fn: (...given: In) => Out,
      ...none: OnlyPending<S, P>
    ): Later<
      S,
      <T>(
        source: CallbackSource<T, P, In, Out> & WriteCheck<'modify', T, P, Result<In, Out>>,
      ) => Option<T>
    >;
  };
  /** Maps each present focus to an effect, and runs those in document order. */
  modifyF: ModifyF;
  /** Maps each present focus into a Monoid, and combines the results. */
  foldMap: <M>(monoid: Monoid<M>) => FoldInto<M>;
  /** A target as the monocle-ts optic of its kind. */
  toMonocle: {
    <K extends Kind, S, A>(target: Optic<K, S, A>): MonocleOf<K, S, A>;
    <S, const P extends Path>(
      target: ValidPath<S, P> & WriteCheck<'modify', S, P, FocusAt<S, P>>,
    ): MonocleOf<PathKinds<S, P>, S, FocusAt<S, P>>;
  };
}
