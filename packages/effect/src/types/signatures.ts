import type {
  FocusAt,
  Kind,
  Path,
  Target,
  ValidPath,
  ValidWrite,
  WritableKind,
} from '@pathlens/core';
import type {
  AsOptic,
  Callback,
  Fits,
  InContext,
  Later,
  NoContext,
  Takes,
  WriteCheck,
  Yielded,
} from '@pathlens/core/adapter';
import type { Effect } from 'effect/Effect';
import type { Option } from 'effect/Option';
import type { Concurrency } from 'effect/Types';

// Each function has three forms: data first, data last, and data last with no source type. A
// data-last call learns its source type `S` from where it stands, as in `pipe`, or from its optic.
// With neither, `S` stays `never`, and the call returns a generic function that checks when applied.

export interface Options {
  /** How many effects may run at once. By default they run one after another. */
  readonly concurrency?: Concurrency | undefined;
}

/** `getOption(path)` with no source type. It has a name, so that a declaration file can use that. */
type DeferredOption<P> = <T>(data: T & Fits<T, P>) => Option<FocusAt<T, P>>;

/** The same for `modifyEffect(path, fn)`. */
type DeferredEffect<P, In, Out, E, R> = <T>(
  // The check comes first, so that a long type of data does not crowd its message out.
  data: WriteCheck<'modify', T, P, Out> & T & Takes<T, P, Out, In>,
) => Effect<T, E, R>;

type Update<S, P, A, E, R> = Callback<S, P, A, Effect<NoInfer<A | Yielded<S, P>>, E, R>>;

export interface GetOption {
  <S, const P extends Target = never, A = never>(
    data: S,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Option<NoInfer<A> | FocusAt<S, P>>;
  <S = never, const P extends Target = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P>,
  ): (data: S) => Option<NoInfer<A> | FocusAt<S, P>>;
  <const P extends Path, S = never>(target: NoContext<S, P>): Later<S, DeferredOption<P>>;
}

/** A rest parameter that no call fits. It rules a signature out, so that a fault is reported once. */
type RuledOut = [more: never, than: never, anyCallHas: never];

/** The options of a data-last call, which begins with a target `P`. */
type OptionsAfter<P> = [P] extends [Target] ? [options: Options] : RuledOut;

/** The options of a call with no source type. */
type PendingOptions<S, P> = [S, P] extends [never, Path] ? [options?: Options] : RuledOut;

/** The target of a data-last call that has a source type. */
type Known<S, P, A> = [
  (InContext<S, P> & WriteCheck<'modify', S, P>) | AsOptic<WritableKind<'modify'>, S, A, P>,
][0];

/** Through an optic that takes any source, the result keeps the type of the data. */
type Updater<S, E, R> = unknown extends S
  ? <T>(data: T) => Effect<T, E, R>
  : (data: S) => Effect<S, E, R>;

// A call that fails has the result of the first signature that takes as many arguments.
export interface ModifyEffect {
  <S = never, E = never, R = never, const P extends Target = never, A = never>(
    target: Known<S, P, A>,
    fn: Update<S, P, A, E, R>,
  ): Updater<S, E, R>;
  <S, E = never, R = never, const P extends Target = never, A = never>(
    data: S,
    target: ValidWrite<S, P, 'modify'> | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<S, P, A, E, R>,
    options?: Options,
  ): Effect<NoInfer<S>, E, R>;
  <S = never, E = never, R = never, const P extends Target | object = never, A = never>(
    target: Known<S, P, A>,
    fn: Update<S, P, A, E, R>,
    ...options: OptionsAfter<P>
  ): Updater<S, E, R>;
  <const P extends Target | object, In, Out, E = never, R = never, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Effect<Out, E, R>,
    ...options: PendingOptions<S, P>
  ): Later<S, DeferredEffect<P, In, Out, E, R>>;
}
