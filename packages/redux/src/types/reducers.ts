import type {
  FocusAt,
  Operations,
  Optic,
  Path,
  Target,
  ValidPath,
  WritableKind,
} from '@pathlens/core';
import type { Fits, InContext, InvalidPath, NoContext } from '@pathlens/core/adapter';
import type { Action, Reducer } from 'redux';
import type { UnknownAction } from './actions';
import type { MountCheck } from './checks';
import type { Later } from './later';
import type { Holding, Mounted, Preloaded, StateOf } from './mounted';

export interface MountOptions<S> {
  /** The whole state to start from. It also gives the state's type. */
  initialState?: S;
  /** A bound table, such as that of `@pathlens/immutable`. */
  operations?: Operations;
}

/** A function that picks a target from the action, or none. */
type Chooser<A, T> = (action: A) => T | null | undefined;

/** A function in the place of `P` is inferred as `P`, where it then stands for no path. */
type AnyChooser = (action: never) => unknown;

/**
 * A rest parameter that rules a signature out once there is an initial state or an optic, so that
 * the compiler reports the fault in the other. TypeScript 7 reports only the last.
 */
type UnlessTyped<Initial, P> = [Initial, P] extends [undefined, Path | AnyChooser]
  ? []
  : [hasState: never, andType: never];

/** The check of the write, if the target is a path. */
type PathCheck<S, P> = [Extract<P, Path>] extends [never] ? unknown : MountCheck<S, P>;

/** Refuses a state whose focus at `P` is not what a reducer takes and returns. */
type Suits<S, P, In, Out> = Fits<S, P> &
  MountCheck<S, P> &
  (unknown extends FocusAt<S, P>
    ? unknown
    : [Out, FocusAt<S, P>] extends [FocusAt<S, P>, In]
      ? unknown
      : InvalidPath<['The reducer does not suit', P, 'which holds', FocusAt<S, P>]>);

/**
 * The reducer of a focus. Any will do where that is `unknown`, or still `never` because the
 * compiler has not yet looked into the function that picks the target.
 */
type PartReducer<Focus, A> = unknown extends ([Focus] extends [never] ? unknown : Focus)
  ? (state: never, action: A) => unknown
  : (state: Focus, action: A) => Focus;

/**
 * The target is a path `P`, an optic whose focus is `F`, or a function from an action `B` to a
 * path `Q` or to an optic. `A` is the reducer's action.
 */
export interface ReducerAt {
  <
    S = never,
    const P extends Target | AnyChooser = never,
    const Q extends Target = never,
    F = never,
    A extends Action = UnknownAction,
    B extends Action = UnknownAction,
  >(
    target:
      | InContext<S, P>
      | Optic<WritableKind, S, F>
      | Chooser<B, InContext<S, Q> | Optic<WritableKind, S, F>>,
    // The path is checked here, since the compiler would cut its message out of the long union above.
    reducer: PartReducer<NoInfer<F | FocusAt<S, P | Q>>, A> &
      NoInfer<PathCheck<S, P> & PathCheck<S, Q>>,
    options?: MountOptions<S>,
  ): Reducer<S, NoInfer<A | B> | UnknownAction>;
  <
    In,
    Out,
    const P extends Target | AnyChooser = never,
    const Q extends Path = never,
    A extends Action = UnknownAction,
    B extends Action = UnknownAction,
    S = never,
    Initial = never,
  >(
    target: NoContext<S, P> | Chooser<B, NoContext<S, Q>>,
    reducer: (state: In, action: A) => Out,
    options?: MountOptions<Initial>,
    ...none: UnlessTyped<Initial, P>
  ): Later<
    S,
    PathReducer<Extract<P, Path> | Q, In, Out, NoInfer<A | B> | UnknownAction>,
    Reducer<S, never>
  >;
}

/**
 * What `reducerAt` returns with no state type in context: a reducer for any state whose focus at
 * `P` suits a reducer from `In` to `Out`. Given no state, it returns the part that it builds.
 *
 * @category Update a store
 * @example
 * ```ts
 * import { type PathReducer, reducerAt } from '@pathlens/redux';
 * import type { UnknownAction } from 'redux';
 *
 * const tick = reducerAt('ticks', (n: number) => n + 1);
 * const steps: PathReducer<'ticks', number, number, UnknownAction>[] = [tick];
 * steps[0]({ ticks: 1 }, { type: 'tick' }); // => { ticks: 2 }
 * ```
 */
export type PathReducer<P, In, Out, A> = <T>(
  state: (T & Suits<T, P, In, Out>) | undefined,
  action: A,
) => unknown extends T ? Holding<P, Out> : T;

type AnyReducer = (state: never, action: never) => unknown;

type ActionOf<R> = R extends (state: never, action: infer A extends Action) => unknown ? A : never;

type ActionsOf<Reducers> = ActionOf<Reducers[keyof Reducers]> | UnknownAction;

/** Each reducer, if its path fits `S` and its state is what is there. */
type ValidMounts<S, Reducers> = {
  [P in keyof Reducers]: [P] extends [ValidPath<S, P>]
    ? unknown extends FocusAt<S, P>
      ? Reducers[P]
      : [StateOf<Reducers[P]>] extends [FocusAt<S, P>]
        ? Reducers[P] & MountCheck<S, P>
        : InvalidPath<['The reducer does not suit', P, 'which holds', FocusAt<S, P>]>
    : Fits<S, P>;
};

/** With no state type, the state is what the mounts build. Only plain objects and arrays are known. */
type Combined<Reducers, Table> = [Table] extends [undefined]
  ? // Redux 4's `Reducer` has no parameter for the preloaded state.
    (
      state: Mounted<Reducers> | Preloaded<Reducers> | undefined,
      action: ActionsOf<Reducers>,
    ) => Mounted<Reducers>
  : Reducer<unknown, ActionsOf<Reducers>>;

export type CombineReducersAt = <
  S = never,
  Reducers extends Record<string, AnyReducer> = Record<string, AnyReducer>,
  Table extends Operations | undefined = undefined,
>(
  reducers: [S] extends [never] ? Reducers : ValidMounts<S, Reducers>,
  options?: MountOptions<S> & { operations?: Table },
) => Later<S, Combined<Reducers, Table>, Reducer<S, ActionsOf<Reducers>>>;
