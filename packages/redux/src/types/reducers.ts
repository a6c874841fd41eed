import type { FocusAt, Operations, Optic, Path, Target, ValidPath } from '@pathlens/core';
import type { Action, Reducer, UnknownAction } from 'redux';
import type { Invalid } from './focus';
import type { Fits, InContext, Later, NoContext } from './later';
import type { Mounted, Preloaded, StateOf } from './mounted';

export interface MountOptions<S> {
  /** The whole state to start from. It also gives the state's type. */
  initialState?: S;
  /** A bound table, such as that of `@pathlens/immutable`. */
  operations?: Operations;
}

type Writable = 'iso' | 'lens' | 'prism' | 'optional' | 'traversal';

/** A target, or a function that picks one from the action, or none. */
type Chosen<T, A> = T | ((action: A) => T | null | undefined);

/** Refuses a state whose focus at `P` is not what a reducer takes and returns. */
type Suits<S, P, In, Out> = Fits<S, P> &
  (unknown extends FocusAt<S, P>
    ? unknown
    : [Out, FocusAt<S, P>] extends [FocusAt<S, P>, In]
      ? unknown
      : Invalid<['The reducer does not suit', P, 'which holds', FocusAt<S, P>]>);

/** The reducer of a focus. Where the type of that is not known, any reducer will do. */
type PartReducer<Focus, A> = unknown extends Focus
  ? (state: never, action: A) => unknown
  : (state: Focus, action: A) => Focus;

export interface ReducerAt {
  <S = never, const P extends Target = never, F = never, A extends Action = UnknownAction>(
    target: Chosen<InContext<S, P> | Optic<Writable, S, F>, A>,
    reducer: PartReducer<NoInfer<F | FocusAt<S, P>>, A>,
    options?: MountOptions<S>,
  ): Reducer<S, A | UnknownAction>;
  <const P extends Path, In, Out, A extends Action = UnknownAction, S = never>(
    target: Chosen<NoContext<S, P>, A>,
    reducer: (state: In, action: A) => Out,
    options?: MountOptions<never>,
  ): Later<
    S,
    <T>(state: (T & Suits<T, P, In, Out>) | undefined, action: A | UnknownAction) => T,
    Reducer<S, never>
  >;
}

type AnyReducer = (state: never, action: never) => unknown;

type ActionOf<R> = R extends (state: never, action: infer A extends Action) => unknown ? A : never;

type ActionsOf<Reducers> = ActionOf<Reducers[keyof Reducers]> | UnknownAction;

/** Each reducer, if its path fits `S` and its state is what is there. */
type ValidMounts<S, Reducers> = {
  [P in keyof Reducers]: [P] extends [ValidPath<S, P>]
    ? unknown extends FocusAt<S, P>
      ? Reducers[P]
      : [StateOf<Reducers[P]>] extends [FocusAt<S, P>]
        ? Reducers[P]
        : Invalid<['The reducer does not suit', P, 'which holds', FocusAt<S, P>]>
    : Fits<S, P>;
};

export interface CombineReducersAt {
  <S = never, Reducers extends Record<string, AnyReducer> = Record<string, AnyReducer>>(
    reducers: [S] extends [never] ? Reducers : ValidMounts<S, Reducers>,
    options?: MountOptions<S> & { operations?: undefined },
  ): Later<
    S,
    Reducer<Mounted<Reducers>, ActionsOf<Reducers>, Preloaded<Reducers>>,
    Reducer<S, ActionsOf<Reducers>>
  >;
  <S = unknown, Reducers extends Record<string, AnyReducer> = Record<string, AnyReducer>>(
    reducers: unknown extends S ? Reducers : ValidMounts<S, Reducers>,
    options: MountOptions<S>,
  ): Reducer<S, ActionsOf<Reducers>>;
}
