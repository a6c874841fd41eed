import type {
  FocusAt,
  Kind,
  Operations,
  Optic,
  Path,
  Target,
  ValidPath,
  ValueAt,
} from '@pathlens/core';
import type { Fits, InContext, NoContext, PathKinds } from '@pathlens/core/adapter';
import type { Unsubscribe } from 'redux';
import type { AnyTarget, Later } from './later';

// An alias, which declarations can inline.
export type ReadOptions = {
  /** A bound table, such as that of `@pathlens/immutable`. */
  operations?: Operations;
};

/** The part of a store that `watch` uses. */
export interface Watchable<S> {
  getState(): S;
  subscribe(listener: () => void): Unsubscribe;
}

type SelectedByPath<S, P> = P extends Path
  ? 'traversal' extends PathKinds<S, P>
    ? FocusAt<S, P>[]
    : ValueAt<S, P>
  : never;

type SelectedByOptic<K extends Kind, A> = [K] extends [never]
  ? never
  : [K] extends ['iso' | 'lens' | 'getter']
    ? A
    : [K & ('traversal' | 'fold')] extends [never]
      ? A | undefined
      : A[];

/** The one focus of a path `P` or of an optic, or an array of all the foci of a traversal. */
export type Selected<S, P, K extends Kind, A> = SelectedByPath<S, P> | SelectedByOptic<K, A>;

/**
 * What `selectAt` returns with no state type in context: a selector for any state that `P` fits.
 *
 * @category Read a store
 * @example
 * ```ts
 * import { type PathSelector, selectAt } from '@pathlens/redux';
 *
 * const selectName = selectAt('user.name');
 * const greet = (select: PathSelector<'user.name'>) =>
 *   `Hi ${select({ user: { name: 'Ada' } })}`;
 * greet(selectName); // => 'Hi Ada'
 * ```
 */
export type PathSelector<P> = <T>(state: T & Fits<T, P>) => SelectedByPath<T, P>;

export interface SelectAt {
  <S = never, const P extends Target = never, A = never, K extends Kind = never>(
    target: InContext<S, P> | Optic<K, S, A> | ([S] extends [never] ? never : AnyTarget<P>),
    options?: ReadOptions,
  ): (state: S) => Selected<S, P, K, A>;
  <const P extends Target, S = never>(
    target: NoContext<S, P> | AnyTarget<P>,
    options?: ReadOptions,
  ): Later<S, PathSelector<P>, (state: S) => never>;
  /** `selectAt` for the state `S`, for places that cannot tell it the state, as in `createSelector`. */
  withTypes<S>(): <const P extends Target = never, A = never, K extends Kind = never>(
    target: ValidPath<S, P> | Optic<K, S, A> | AnyTarget<P>,
    options?: ReadOptions,
  ) => (state: S) => Selected<S, P, K, A>;
}
