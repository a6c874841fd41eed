import type { FocusAt, Iso, Kind, Operations, Optic, Path, Target, ValueAt } from '@pathlens/core';
import type { Unsubscribe } from 'redux';
import type { Fits, InContext, Later, NoContext } from './later';

export interface ReadOptions {
  /** A bound table, such as that of `@pathlens/immutable`. */
  operations?: Operations;
}

/** The part of a store that `watch` uses. */
export interface Watchable<S> {
  getState(): S;
  subscribe(listener: () => void): Unsubscribe;
}

declare const root: Iso<unknown, unknown>;

/** Whether a path is a traversal, as the type of `.at` tells. */
type IsTraversal<P extends Path> = 'traversal' extends ReturnType<typeof root.at<P>>['kind']
  ? true
  : false;

type SelectedByPath<S, P> = P extends Path
  ? IsTraversal<P> extends true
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

export interface SelectAt {
  <S = never, const P extends Target = never, A = never, K extends Kind = never>(
    target: InContext<S, P> | Optic<K, S, A>,
    options?: ReadOptions,
  ): (state: S) => Selected<S, P, K, A>;
  <const P extends Path, S = never>(
    target: NoContext<S, P>,
    options?: ReadOptions,
  ): Later<S, <T>(state: T & Fits<T, P>) => SelectedByPath<T, P>, (state: S) => never>;
}
