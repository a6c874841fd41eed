import type { FocusAt, Operations, Path, ValidPath } from '@pathlens/core';
import type { Action, Reducer, UnknownAction } from 'redux';
import type { JsonOnly, PathAction, Payloads } from './actions';
import type { Holds, HoldsAny, HoldsKeys, ItemAt, PartialAt } from './focus';

export interface PathSliceOptions<S, Name extends string, A extends Action> {
  /** The prefix of every action type, which tells this slice from the others. */
  name: Name;
  /** The state to start from, and to `reset` to. */
  initialState: S;
  /** An existing reducer, which gets every action that is not the slice's own. */
  reducer?: (state: NoInfer<S>, action: A) => S;
  /** A bound table, such as that of `@pathlens/immutable`. */
  operations?: Operations;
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
 * @example
 * ```ts
 * import { createPathSlice, type PathActions } from '@pathlens/redux';
 *
 * const close = (actions: PathActions<{ open: boolean }>) => actions.set('open', false);
 * close(createPathSlice({ name: 'menu', initialState: { open: true } }).actions).type; // => 'menu/set'
 * ```
 */
export interface PathActions<S, Name extends string = string> {
  /** Writes `value` at every focus, creating what is missing. */
  readonly set: Creator<Name, 'set'> &
    (<const P extends Path>(
      path: ValidPath<S, P> & JsonOnly<P>,
      value: NoInfer<FocusAt<S, P>>,
    ) => PathAction<Name, 'set'>);
  /** Deletes every focus. Lists close the gap. */
  readonly remove: Creator<Name, 'remove'> &
    (<const P extends Path>(path: ValidPath<S, P> & JsonOnly<P>) => PathAction<Name, 'remove'>);
  /** Writes each key of `partial` into every focus, one level deep. */
  readonly merge: Creator<Name, 'merge'> &
    (<const P extends Path>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        HoldsKeys<S, P, 'merge needs a path to an object; this one holds'>,
      partial: NoInfer<PartialAt<S, P>>,
    ) => PathAction<Name, 'merge'>);
  /** Adds items to the end of every list. A missing list is created. */
  readonly append: Creator<Name, 'append'> &
    (<const P extends Path>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        Holds<S, P, readonly unknown[], 'append needs a path to a list; this one holds'>,
      ...items: NoInfer<ItemAt<S, P>>[]
    ) => PathAction<Name, 'append'>);
  /** Adds `by`, or 1, to every number. A missing one counts as 0. */
  readonly increment: Creator<Name, 'increment'> &
    (<const P extends Path>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        HoldsAny<S, P, number, 'increment needs a path to a number; this one holds'>,
      by?: number,
    ) => PathAction<Name, 'increment'>);
  /** Flips every boolean. A missing one counts as false. */
  readonly toggle: Creator<Name, 'toggle'> &
    (<const P extends Path>(
      path: ValidPath<S, P> &
        JsonOnly<P> &
        HoldsAny<S, P, boolean, 'toggle needs a path to a boolean; this one holds'>,
    ) => PathAction<Name, 'toggle'>);
  /** Gives every focus, or the whole state, its initial value. */
  readonly reset: Creator<Name, 'reset'> &
    (<const P extends Path = ''>(
      path?: ValidPath<S, P> & JsonOnly<P>,
    ) => PathAction<Name, 'reset'>);
  /** Runs actions in order as one change: all of them, or none. */
  readonly batch: Creator<Name, 'batch'> &
    ((actions: readonly (Action | UnknownAction)[]) => PathAction<Name, 'batch'>);
}

/**
 * What `createPathSlice` returns.
 *
 * @example
 * ```ts
 * import { createPathSlice, type PathSlice } from '@pathlens/redux';
 *
 * const form: PathSlice<{ email?: string }> = createPathSlice({ name: 'form', initialState: {} });
 * form.reducer(undefined, form.actions.set('email', 'a@b.c')); // => { email: 'a@b.c' }
 * ```
 */
export interface PathSlice<S, Name extends string = string> {
  /** Handles the slice's actions, and passes the rest to the wrapped reducer. */
  readonly reducer: Reducer<S>;
  /** The action creators. */
  readonly actions: PathActions<S, Name>;
}
