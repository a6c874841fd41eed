import type { Action } from 'redux';
import { describe, expectFunction, fail } from '../error';
import { tableOf } from '../table';
import type { UnknownAction } from '../types/actions';
import type { Injectable, InjectConfig, PathSlice, PathSliceOptions } from '../types/slice';
import { createCreators } from './creators';
import { createReducer } from './reducer';

/**
 * A reducer and its action creators, which change the state by typed path.
 *
 * @example
 * ```ts
 * import { createPathSlice } from '@pathlens/redux';
 * import { configureStore } from '@reduxjs/toolkit';
 *
 * const { reducer, actions } = createPathSlice({ name: 'ui', initialState: { menu: { open: false } } });
 * const store = configureStore({ reducer });
 *
 * store.dispatch(actions.toggle('menu.open')); // => { type: 'ui/toggle', payload: { path: 'menu.open' } }
 * store.getState(); // => { menu: { open: true } }
 * ```
 */
export function createPathSlice<
  S,
  Name extends string = string,
  A extends Action = UnknownAction,
  const At extends string = Name,
>(options: PathSliceOptions<S, Name, A, At>): PathSlice<S, Name, At>;
export function createPathSlice(options: PathSliceOptions<unknown, string, Action>): unknown {
  const { name, initialState, reducer: wrapped, operations, reducerPath = name } = options ?? {};
  if (typeof name !== 'string' || !name) {
    fail('syntax', `A slice's name must be a string that is not empty, found ${describe(name)}`);
  }
  if (initialState === undefined) fail('syntax', `Slice ${name} needs an initialState`);
  if (wrapped !== undefined) expectFunction(wrapped, `The reducer of slice ${name}`);
  for (const option of ['reducers', 'extraReducers']) {
    if (Reflect.get(options, option) === undefined) continue;
    const fix = 'reducer: createReducer(initialState, (builder) => …)';
    fail('unsupported', `A path slice has no ${option}: write ${fix}`);
  }

  const getInitialState = (): unknown => {
    const state = typeof initialState === 'function' ? initialState() : initialState;
    return state === undefined
      ? fail('syntax', `The initialState of slice ${name} gave undefined`)
      : state;
  };
  const reducer = createReducer(name, getInitialState, tableOf(operations), wrapped);
  const actions = createCreators(name, operations !== undefined, wrapped !== undefined);

  /** An injected reducer has no state until the next action, so its initial state stands in. */
  const mountedAt = (at: string, injected: boolean): object => {
    let standIn: unknown;
    return {
      name,
      reducerPath: at,
      reducer,
      actions,
      getInitialState,
      selectSlice(state: Record<string, unknown>): unknown {
        if (state[at] !== undefined) return state[at];
        if (!injected) fail('missing', `The state has no key ${at}: mount the slice there`);
        standIn ??= getInitialState();
        return standIn;
      },
      injectInto(
        root: Injectable,
        { reducerPath = at, ...config }: InjectConfig<string> = {},
      ): object {
        root.inject({ reducerPath, reducer }, config);
        return mountedAt(reducerPath, true);
      },
    };
  };
  return mountedAt(reducerPath, false);
}
