import type { Deferred, InContext, Later, NoContext, Unfrozen, Writer } from './data-last';
import type { GetterKind, Kind, Optic, SingleKind, TraversalKind } from './kinds';
import type { Absence, FocusAt, KeyAt, NewValue, OneFocus, Path, ValidPath } from './path';
import type { Removed } from './remove';
import type { Entry, Kept } from './results';
import type { AnyOpticIfDynamic, Target } from './targets';

// Each operation has three forms: data first, data last, and data last with no source type.
//
// One signature takes both an optic, whose focus is `A`, and a path `P`; the one not given is
// `never`. With an overload for each, the first to be tried would fix the types of a callback's
// literals and of an inline combinator, even where it does not apply.
//
// Editors complete a half-typed call from the first signature with enough parameters, so the
// shortest comes first. The one with `this: never` cannot be called: it is there to complete the
// path of a data-last write before its value is typed.

/** `undefined` if an optic of these kinds can miss. */
type Miss<K extends SingleKind> = {
  [Each in SingleKind]: Each extends GetterKind ? never : undefined;
}[K];

/** A callback for a focus. Its types come from the target alone. */
type Update<In, Key, Out> = NoInfer<(value: In, key: Key) => Out>;

/**
 * The table of operations, as `createOperations` returns it.
 *
 * @example
 * ```ts
 * import { createOperations, type Operations } from '@pathlens/core';
 *
 * const count = (operations: Operations, data: unknown) => operations.getAll(data, '**').length;
 * count(createOperations([]), { a: [1] }); // => 3
 * ```
 */
export interface Operations {
  /** The one focus, or `undefined`. */
  get: {
    <S = never, const P extends Target = never, A = never, K extends SingleKind = never>(
      target: (InContext<S, P> & OneFocus<P>) | Optic<K, S, A> | AnyOpticIfDynamic<P>,
    ): (source: S) => A | Miss<K> | FocusAt<S, P> | Absence<S, P>;
    <S, const P extends Target = never, A = never, K extends SingleKind = never>(
      source: S,
      target: (ValidPath<S, P> & OneFocus<P>) | Optic<K, S, A> | AnyOpticIfDynamic<P>,
    ): A | Miss<K> | FocusAt<S, P> | Absence<S, P>;
    <const P extends Path, S = never>(
      target: NoContext<S, P> & OneFocus<P>,
    ): Later<S, Deferred<'get', P>>;
  };
  /** The one focus, or `fallback` where it is absent, null or undefined. */
  getOr: {
    <const P extends Path, S = never>(this: never, target: InContext<S, P>): (source: S) => never;
    <S, D, const P extends Target = never, A = never>(
      source: S,
      target: (ValidPath<S, P> & OneFocus<P>) | Optic<SingleKind, S, A> | AnyOpticIfDynamic<P>,
      fallback: D,
    ): Kept<A | FocusAt<S, P>> | D;
    <D, S = never, const P extends Target = never, A = never>(
      target: (InContext<S, P> & OneFocus<P>) | Optic<SingleKind, S, A> | AnyOpticIfDynamic<P>,
      fallback: D,
    ): (source: S) => Kept<A | FocusAt<S, P>> | D;
    <const P extends Path, D, S = never>(
      target: NoContext<S, P> & OneFocus<P>,
      fallback: D,
    ): Later<S, Deferred<'getOr', P, never, unknown, D>>;
  };
  /** The one focus, or a `missing` error. */
  getOrThrow: {
    <S = never, const P extends Target = never, A = never>(
      target: (InContext<S, P> & OneFocus<P>) | Optic<SingleKind, S, A> | AnyOpticIfDynamic<P>,
    ): (source: S) => A | FocusAt<S, P>;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: (ValidPath<S, P> & OneFocus<P>) | Optic<SingleKind, S, A> | AnyOpticIfDynamic<P>,
    ): A | FocusAt<S, P>;
    <const P extends Path, S = never>(
      target: NoContext<S, P> & OneFocus<P>,
    ): Later<S, Deferred<'getOrThrow', P>>;
  };
  /** The first focus, or `undefined`. */
  first: {
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): (source: S) => A | FocusAt<S, P> | undefined;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): A | FocusAt<S, P> | undefined;
    <const P extends Path, S = never>(target: NoContext<S, P>): Later<S, Deferred<'first', P>>;
  };
  /** Every present focus. */
  getAll: {
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): (source: S) => (A | FocusAt<S, P>)[];
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): (A | FocusAt<S, P>)[];
    <const P extends Path, S = never>(target: NoContext<S, P>): Later<S, Deferred<'getAll', P>>;
  };
  /** Every present focus, with the key array that reaches it. */
  entries: {
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): (source: S) => Entry<A | FocusAt<S, P>>[];
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): Entry<A | FocusAt<S, P>>[];
    <const P extends Path, S = never>(target: NoContext<S, P>): Later<S, Deferred<'entries', P>>;
  };
  /** Whether a focus is present. */
  has: {
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): (source: S) => boolean;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
    ): boolean;
    <const P extends Path, S = never>(target: NoContext<S, P>): Later<S, Deferred<'has', P>>;
  };
  /** Folds the present foci. */
  reduce: {
    <const P extends Path, S = never>(this: never, target: InContext<S, P>): (source: S) => never;
    <S, R, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
      initial: R,
      fn: (total: R, value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => R,
    ): R;
    <R, S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<Kind, S, A> | AnyOpticIfDynamic<P>,
      initial: R,
      fn: (total: R, value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => R,
    ): (source: S) => R;
    <const P extends Path, R, In, S = never>(
      target: NoContext<S, P>,
      initial: R,
      fn: (total: R, value: In, key: unknown) => R,
    ): Later<S, Deferred<'reduce', P, never, In, R>>;
  };
  /** Writes `value` at every focus, creating what is missing. */
  set: {
    <const P extends Path, S = never>(this: never, target: InContext<S, P>): (source: S) => never;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      value: NoInfer<A | NewValue<S, P>>,
    ): S;
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      value: NoInfer<A | NewValue<S, P>>,
    ): Writer<S>;
    <const P extends Path, const V, S = never>(
      target: NoContext<S, P>,
      value: V,
    ): Later<S, Deferred<'set', P, Unfrozen<V>>>;
  };
  /** Maps each present focus. */
  modify: {
    <const P extends Path, S = never>(this: never, target: InContext<S, P>): (source: S) => never;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      fn: Update<A | FocusAt<S, P>, KeyAt<S, P>, A | NewValue<S, P>>,
    ): S;
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      fn: Update<A | FocusAt<S, P>, KeyAt<S, P>, A | NewValue<S, P>>,
    ): Writer<S>;
    <const P extends Path, In, Out, S = never>(
      target: NoContext<S, P>,
      fn: (value: In, key: unknown) => Out,
    ): Later<S, Deferred<'modify', P, Out, In>>;
  };
  /** Maps each focus, passing an absent one as `undefined` and creating it. */
  upsert: {
    <const P extends Path, S = never>(this: never, target: InContext<S, P>): (source: S) => never;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      fn: Update<A | FocusAt<S, P> | undefined, KeyAt<S, P>, A | NewValue<S, P>>,
    ): S;
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      fn: Update<A | FocusAt<S, P> | undefined, KeyAt<S, P>, A | NewValue<S, P>>,
    ): Writer<S>;
    <const P extends Path, In, Out, S = never>(
      target: NoContext<S, P>,
      fn: (value: In | undefined, key: unknown) => Out,
    ): Later<S, Deferred<'upsert', P, Out, In | undefined>>;
  };
  /** Deletes every focus. */
  remove: {
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
    ): (source: S) => Removed<S, P>;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
    ): Removed<S, P>;
    <const P extends Path, S = never>(target: NoContext<S, P>): Later<S, Deferred<'remove', P>>;
  };
  /** `modify` with promises that run concurrently. */
  modifyAsync: {
    <const P extends Path, S = never>(this: never, target: InContext<S, P>): (source: S) => never;
    <S, const P extends Target = never, A = never>(
      source: S,
      target: ValidPath<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      fn: Update<
        A | FocusAt<S, P>,
        KeyAt<S, P>,
        A | NewValue<S, P> | PromiseLike<A | NewValue<S, P>>
      >,
    ): Promise<S>;
    <S = never, const P extends Target = never, A = never>(
      target: InContext<S, P> | Optic<TraversalKind, S, A> | AnyOpticIfDynamic<P>,
      fn: Update<
        A | FocusAt<S, P>,
        KeyAt<S, P>,
        A | NewValue<S, P> | PromiseLike<A | NewValue<S, P>>
      >,
    ): (source: S) => Promise<S>;
    <const P extends Path, In, Out, S = never>(
      target: NoContext<S, P>,
      fn: (value: In, key: unknown) => Out,
    ): Later<S, Deferred<'modifyAsync', P, Awaited<Out>, In>>;
  };
}
