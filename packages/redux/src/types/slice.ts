import type { ElementAt, Operations, Path, ValidPath, ValidWrite, WriteAt } from '@pathlens/core';
import type { WriteCheck } from '@pathlens/core/adapter';
import type { Action, Reducer } from 'redux';
import type { JsonOnly, PathAction, Payloads, UnknownAction } from './actions';
import type { Mergeable, ScalarCheck } from './checks';
import type { HoldsAny, HoldsItems, HoldsKeys, ItemAt, TakesMoved } from './focus';
import type { ResetCheck } from './reset';
import type { Selecting, SelectorsOf } from './selectors';

export interface PathSliceOptions<
  S,
  Name extends string,
  A extends Action,
  At extends string = Name,
  Selectors = unknown,
> {
  /** The prefix of every action type, which tells this slice from the others. */
  name: Name;
  /** The state to start from, and to `reset` to, or a function that makes it. */
  initialState: S | (() => S);
  /** The key of the root state at which `combineSlices` mounts it. By default, its name. */
  reducerPath?: At;
  /** An existing reducer, which gets every action that is not the slice's own. */
  reducer?: (state: NoInfer<S>, action: A) => S;
  /** A bound table, such as that of `@pathlens/immutable`. */
  operations?: Operations;
  /** Selectors of the slice's state, which the slice offers as selectors of the root state. */
  selectors?: Selectors & SelectorsOf<NoInfer<S>>;
}

/** What every creator has besides its call. As an alias, it can be inlined in declarations. */
type Creator<Name extends string, Verb extends keyof Payloads> = {
  /** The type of its actions. */
  readonly type: `${Name}/${Verb}`;
  /** Whether an action has that type. */
  readonly match: (action: unknown) => action is PathAction<Name, Verb>;
};

/**
 * The action creators of a slice whose state is `S`.
 *
 * @category Update a store
 * @example
 * ```ts
 * import { createPathSlice, type PathActions } from '@pathlens/redux';
 *
 * const close = (actions: PathActions<{ open: boolean }>) =>
 *   actions.set('open', false);
 * const menu = createPathSlice({ name: 'menu', initialState: { open: true } });
 * close(menu.actions).type; // => 'menu/set'
 * ```
 */
export type PathActions<S, Name extends string = string> = {
  /** Writes `value` at every match. A missing parent is created, unless `?.` or `!` stands after it. */
  readonly set: Creator<Name, 'set'> &
    (<const P extends Path>(
      path: ValidWrite<S, P> & JsonOnly<P>,
      value: NoInfer<WriteAt<S, P>>,
    ) => PathAction<Name, 'set'>);
  /** Deletes every match. Lists close the gap. */
  readonly remove: Creator<Name, 'remove'> &
    (<const P extends Path>(
      path: ValidWrite<S, P, 'remove'> & JsonOnly<P>,
    ) => PathAction<Name, 'remove'>);
  /**
   * Writes each key of `partial` into every match, one level deep.
   *
   * With no keys it creates nothing. With the `operations` of Immutable.js, `partial` may be a Map.
   */
  readonly merge: Creator<Name, 'merge'> &
    (<const P extends Path, const Given = object>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        HoldsKeys<S, P, 'merge needs a path to an object; this one holds'>,
      partial: Mergeable<S, P, Given>,
    ) => PathAction<Name, 'merge'>);
  /**
   * Adds items to the end of every list or set. A missing list is created.
   *
   * With no items it creates nothing. With the `operations` of Immutable.js, it adds to its Sets
   * too.
   */
  readonly append: Creator<Name, 'append'> &
    (<const P extends Path>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        HoldsItems<S, P, 'append needs a path to a list or a set; this one holds'> &
        WriteCheck<'append', S, P, ItemAt<S, P>>,
      ...items: NoInfer<ItemAt<S, P>>[]
    ) => PathAction<Name, 'append'>);
  /** Puts `value` into a list at each position, and shifts the later elements. */
  readonly insert: Creator<Name, 'insert'> &
    (<const P extends Path>(
      position: ValidWrite<S, P, 'insert'> & JsonOnly<P>,
      value: NoInfer<ElementAt<S, P>>,
    ) => PathAction<Name, 'insert'>);
  /** Takes every match of `from` out and puts them, in order, at `to`. */
  readonly move: Creator<Name, 'move'> &
    (<const P extends Path, const To extends Path>(
      from: ValidPath<S, P> & JsonOnly<P>,
      to: ValidPath<S, To> &
        JsonOnly<To> &
        NoInfer<TakesMoved<S, P, To> & WriteCheck<'move', S, P, To>>,
    ) => PathAction<Name, 'move'>);
  /** Adds `by`, or 1, to every number. A missing one counts as 0. */
  readonly increment: Creator<Name, 'increment'> &
    (<const P extends Path>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        HoldsAny<S, P, number, 'increment needs a path to a number; this one holds'> &
        ScalarCheck<S, P>,
      by?: number,
    ) => PathAction<Name, 'increment'>);
  /** Flips every boolean. A missing one counts as false. */
  readonly toggle: Creator<Name, 'toggle'> &
    (<const P extends Path>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        HoldsAny<S, P, boolean, 'toggle needs a path to a boolean; this one holds'> &
        ScalarCheck<S, P>,
    ) => PathAction<Name, 'toggle'>);
  /**
   * Gives every match, or the whole state, its initial value.
   *
   * A match that has no initial value is removed. The initial value is found in this way:
   *
   * - A path with one match, such as `todos[-1]`, takes what the same path reads in the initial
   *   state.
   * - A path with many matches and no filter, such as `todos[*].done`, takes the places with the
   *   same keys and indexes.
   * - A filter with one match now and one in the initial state takes that match.
   * - Any other filter takes the row whose tested fields are the same. If several rows share those,
   *   it takes the row at the same index, which the filter must match in the initial state too.
   *   Otherwise it throws a `missing` error.
   */
  readonly reset: Creator<Name, 'reset'> &
    (<const P extends Path = ''>(
      path?: ValidPath<S, P> & JsonOnly<P> & ResetCheck<S, P>,
    ) => PathAction<Name, 'reset'>);
  /**
   * Runs actions in order as one change: all of them, or none.
   *
   * It copies each object once, however many actions write to it. It may hold the slice's actions,
   * other batches, and the wrapped reducer's actions.
   *
   * An action for anyone else would be lost, so it is an `unsupported` error. A slice with a
   * wrapped reducer cannot tell which those are. It passes them all on, and refuses only another
   * slice's path action that changed nothing.
   */
  readonly batch: Creator<Name, 'batch'> &
    ((actions: readonly (Action | UnknownAction)[]) => PathAction<Name, 'batch'>);
};

/**
 * What `createPathSlice` returns.
 *
 * @category Update a store
 * @example
 * ```ts
 * import { createPathSlice, type PathSlice } from '@pathlens/redux';
 *
 * const form: PathSlice<{ email?: string }> = createPathSlice({
 *   name: 'form',
 *   initialState: {},
 * });
 * form.reducer(undefined, form.actions.set('email', 'a@b.c'));
 * // => { email: 'a@b.c' }
 * ```
 */
export interface PathSlice<S, Name extends string = string, At extends string = Name> {
  /** The prefix of its action types. */
  readonly name: Name;
  /** The key of the root state at which `combineSlices` mounts it. */
  readonly reducerPath: At;
  /** Handles the slice's actions, and passes the rest to the wrapped reducer. */
  readonly reducer: Reducer<S>;
  /** The action creators. */
  readonly actions: PathActions<S, Name>;
  /** The state to start from. */
  getInitialState(): S;
  /** The slice's part of the root state. */
  selectSlice(state: { [_ in At]: S }): S;
  /** Adds the slice to a reducer from `combineSlices`, and returns it as mounted there. */
  injectInto<To extends string = At>(
    root: Injectable,
    config?: InjectConfig<To>,
  ): Injected<S, Name, To>;
}

/** A slice, with the members for selectors if it was given any. */
export type SliceWith<S, Name extends string, At extends string, Selectors> = [
  keyof Selectors,
] extends [never]
  ? PathSlice<S, Name, At>
  : InjectsSelectors<S, Name, At, Selectors> &
      PathSlice<S, Name, At> &
      Selecting<S, Selectors, { [_ in At]: S }>;

/** An `injectInto` that keeps the selectors. It stands before the plain one, and so is chosen. */
type InjectsSelectors<S, Name extends string, At extends string, Selectors> = {
  injectInto<To extends string = At>(
    root: Injectable,
    config?: InjectConfig<To>,
  ): Injected<S, Name, To> & Selecting<S, Selectors, { [_ in To]?: S | undefined }>;
};

/** A slice whose state the root may not hold yet. */
type Injected<S, Name extends string, At extends string> = Omit<
  PathSlice<S, Name, At>,
  'selectSlice'
> & {
  selectSlice(state: { [_ in At]?: S | undefined }): S;
};

/** What Toolkit's `combineSlices` returns. */
export type Injectable = {
  inject(
    slice: { reducerPath: string; reducer: Reducer },
    config?: { overrideExisting?: boolean },
  ): unknown;
};

export type InjectConfig<At extends string> = { reducerPath?: At; overrideExisting?: boolean };
