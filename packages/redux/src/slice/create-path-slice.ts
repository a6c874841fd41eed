import type { Action, UnknownAction } from 'redux';
import { describe, expectFunction, fail } from '../error';
import { tableOf } from '../table';
import type { PathSlice, PathSliceOptions } from '../types/slice';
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
export function createPathSlice<S, Name extends string = string, A extends Action = UnknownAction>(
  options: PathSliceOptions<S, Name, A>,
): PathSlice<S, Name>;
export function createPathSlice(options: PathSliceOptions<unknown, string, Action>): unknown {
  const { name, initialState, reducer, operations } = options ?? {};
  if (typeof name !== 'string' || !name) {
    fail('syntax', `A slice's name must be a string that is not empty, found ${describe(name)}`);
  }
  if (initialState === undefined) fail('syntax', `Slice ${name} needs an initialState`);
  if (reducer !== undefined) expectFunction(reducer, `The reducer of slice ${name}`);
  return {
    reducer: createReducer(name, initialState, tableOf(operations), reducer),
    actions: createCreators(name, operations !== undefined),
  };
}
