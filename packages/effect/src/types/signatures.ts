import type {
  FocusAt,
  KeyAt,
  Kind,
  Optic,
  Path,
  Target,
  ValidPath,
  ValidWrite,
  WritableKind,
  WriteAt,
  WriteCheck,
} from '@pathlens/core';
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

/** `never` where the target is a path `P`, and so gave no focus `A`. */
type UnlessPath<A, P> = [P] extends [never] ? unknown : [A] extends [never] ? never : unknown;

/**
 * The optics that a target takes. Beside a path they are left out, so that its error is short.
 * A `Target` infers `P` as `string`, and may be any optic too.
 */
type AsOptic<K extends Kind, S, A, P> =
  | (Optic<K, S, A> & ([P] extends [Path] ? UnlessPath<A, P> : unknown))
  | (string extends P ? Target : never);

type IfKnown<S> = [S] extends [never] ? never : unknown;

/** The path of a call that has no source type. Only its syntax can be checked. */
type Pending<S, P> = ValidPath<unknown, P> & ([S] extends [never] ? unknown : never);

/** What such a call returns. The second branch is there for `S` to be inferred from. */
type Later<S, Generic> = [S] extends [never] ? Generic : (data: S) => never;

/** Refuses data unless `Given` is a `Wanted`. Nothing has the key, so the error shows `Message`. */
type Needs<Given, Wanted, Message> = [Given] extends [Wanted]
  ? unknown
  : { readonly '~mismatch': Message };

/** Data that has the path `P`. */
type Readable<T, P> = T &
  Needs<P, ValidPath<T, P>, ['The path', P, 'does not fit; valid here:', ValidPath<T, P>]>;

/** Data in which a function from `In` to `Out` can update what is at `P`. */
type Updatable<T, P, In, Out> = Readable<T, P> &
  WriteCheck<'modify', T, P, Out> &
  Needs<[FocusAt<T, P>, Out], [In, WriteAt<T, P>], ['The value at', P, 'is', FocusAt<T, P>]>;

/** `getOption(path)` with no source type. It has a name, so that a declaration file can use that. */
type DeferredOption<P> = <T>(data: Readable<T, P>) => Option<FocusAt<T, P>>;

/** The same for `modifyEffect(path, fn)`. */
type DeferredEffect<P, In, Out, E, R> = <T>(data: Updatable<T, P, In, Out>) => Effect<T, E, R>;

/**
 * What an effect must give. With no source type it is `never` and not `unknown`, which
 * `Effect.fail` would take for its value type and keep in the next signature.
 */
type Written<S, P> = [S] extends [never] ? never : WriteAt<S, P>;

type Update<S, P, A, E, R> = (
  value: NoInfer<A | FocusAt<S, P>>,
  key: NoInfer<KeyAt<S, P>>,
) => Effect<NoInfer<A | Written<S, P>>, E, R>;

export interface GetOption {
  <S, const P extends Target = never, A = never>(
    data: S,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Option<NoInfer<A> | FocusAt<S, P>>;
  <S = never, const P extends Target = never, A = never>(
    target: (ValidPath<S, P> & IfKnown<S>) | AsOptic<Kind, S, A, P>,
  ): (data: S) => Option<NoInfer<A> | FocusAt<S, P>>;
  <const P extends Path, S = never>(target: Pending<S, P>): Later<S, DeferredOption<P>>;
}

/** The options of a call with no source type. With one, the count of arguments rules the call out. */
type PendingOptions<S> = [S] extends [never] ? [options?: Options] : [has: never, context: never];

export interface ModifyEffect {
  <S, E = never, R = never, const P extends Target = never, A = never>(
    data: S,
    target: ValidWrite<S, P, 'modify'> | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<S, P, A, E, R>,
    options?: Options,
  ): Effect<S, E, R>;
  <S = never, E = never, R = never, const P extends Target = never, A = never>(
    target: (ValidWrite<S, P, 'modify'> & IfKnown<S>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<S, P, A, E, R>,
    options?: Options,
  ): unknown extends S ? <T>(data: T) => Effect<T, E, R> : (data: S) => Effect<S, E, R>;
  <const P extends Path, In, Out, E = never, R = never, S = never>(
    target: Pending<S, P>,
    fn: (value: In, key: unknown) => Effect<Out, E, R>,
    ...options: PendingOptions<S>
  ): Later<S, DeferredEffect<P, In, Out, E, R>>;
  // The first signature again, since TypeScript 7 reports only the last one of a fitting length.
  // It cannot just move here: the first that is tried decides whether a callback keeps its literals.
  <S, E = never, R = never, const P extends Target = never, A = never>(
    data: S,
    target: ValidWrite<S, P, 'modify'> | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<S, P, A, E, R>,
    options?: Options,
  ): Effect<S, E, R>;
}
