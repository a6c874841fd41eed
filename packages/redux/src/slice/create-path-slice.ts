import type { Action } from 'redux';
import { describe, expectFunction, fail } from '../error';
import { tableOf } from '../table';
import type { UnknownAction } from '../types/actions';
import type { SelectorsOf } from '../types/selectors';
import type { Injectable, InjectConfig, PathSliceOptions, SliceWith } from '../types/slice';
import { createCreators } from './creators';
import { deeplyFrozen } from './freeze';
import { createReducer } from './reducer';
import { checkedSelectors, fromRoot, type Selector, type Selectors } from './selectors';

const itself: Selector = (state) => state;

/**
 * A reducer and its action creators, which change the state by typed path.
 *
 * An unrelated action, or one that changes nothing, returns the same state. Each creator has
 * `.type` and `.match(action)`, and fits Toolkit's `addCase`, `addMatcher` and `isAnyOf`. An action
 * cannot carry an optic, which holds functions, so use `reducerAt` for one.
 *
 * The slice freezes its `initialState` at every depth, as Toolkit does. With the option `reducer`,
 * that state takes the place of the wrapped reducer's.
 *
 * An action is the slice's own if it has one of the slice's types and the fields of that type. The
 * wrapped reducer gets every other. If an action with such a type lacks a field and changes nothing,
 * it is a `syntax` error, unless it is an `insert` or a `move`, which many other reducers have.
 *
 * Besides the errors of the operations, a slice throws these:
 *
 * - `syntax` for a malformed action or argument, and for a path that is not JSON.
 * - `not-a-container` for `merge` or `append` on a primitive.
 * - `unsupported` for any other match of the wrong type, a value that is not JSON, a state of
 *   `undefined`, and the options `reducers` and `extraReducers`.
 * - `cycle` for a value that contains itself.
 * - `limit` for values or batches that are nested over 1,000 deep, and for a batch of over 1,000,000
 *   actions.
 *
 * @param options The settings, of which `name` and `initialState` are required.
 * @returns A slice, with its `reducer` and its `actions`, which {@link PathActions} lists.
 * @category Update a store
 * @example
 * ```ts
 * import { createPathSlice } from '@pathlens/redux';
 * import { configureStore } from '@reduxjs/toolkit';
 *
 * const initialState = { menu: { open: false } };
 * const { reducer, actions } = createPathSlice({ name: 'ui', initialState });
 * const store = configureStore({ reducer });
 *
 * store.dispatch(actions.toggle('menu.open'));
 * // => { type: 'ui/toggle', payload: { path: 'menu.open' } }
 * store.getState(); // => { menu: { open: true } }
 * ```
 */
export function createPathSlice<
  S,
  Name extends string = string,
  A extends Action = UnknownAction,
  const At extends string = Name,
  Given extends SelectorsOf<S> = Record<never, never>,
>(options: PathSliceOptions<S, Name, A, At, Given>): SliceWith<S, Name, At, Given>;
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

  const selectors = checkedSelectors(name, options.selectors);

  deeplyFrozen(initialState);
  const getInitialState = (): unknown => {
    const state = typeof initialState === 'function' ? deeplyFrozen(initialState()) : initialState;
    return state === undefined
      ? fail('syntax', `The initialState of slice ${name} gave undefined`)
      : state;
  };
  const reducer = createReducer(name, getInitialState, tableOf(operations), wrapped);
  const actions = createCreators(name, operations !== undefined);

  /** An injected reducer has no state until the next action, so its initial state stands in. */
  const mountedAt = (at: string, injected: boolean): object => {
    let standIn: unknown;
    const orStandIn = (found: unknown, complaint: string): unknown => {
      if (found !== undefined) return found;
      if (!injected) fail('missing', complaint);
      standIn ??= getInitialState();
      return standIn;
    };
    const notMounted = `The state has no key ${at}: mount the slice there`;
    const selectSlice: Selector = (root) =>
      orStandIn((root as Record<string, unknown>)[at], notMounted);

    // The same function gives the same selectors, so that a component may ask at each render.
    const made = new WeakMap<Selector, Selectors>();
    const getSelectors = (selectState: Selector = itself): Selectors => {
      expectFunction(selectState, 'The argument of getSelectors');
      const findSlice: Selector = (root) =>
        orStandIn(selectState(root), `Found no state for the selectors of slice ${name}`);
      if (!made.has(selectState)) made.set(selectState, fromRoot(selectors, findSlice));
      return made.get(selectState) as Selectors;
    };

    return {
      name,
      reducerPath: at,
      reducer,
      actions,
      getInitialState,
      selectSlice,
      selectors: getSelectors(selectSlice),
      getSelectors,
      injectInto(
        root: Injectable,
        { reducerPath: to = reducerPath, ...config }: InjectConfig<string> = {},
      ): object {
        root.inject({ reducerPath: to, reducer }, config);
        return mountedAt(to, true);
      },
    };
  };
  return mountedAt(reducerPath, false);
}
