import { toKeys } from '@pathlens/core';
import { describe, expectFunction, fail } from '../error';
import { tableOf } from '../table';
import type { CombineReducersAt } from '../types/reducers';
import { isPlain } from '../values';
import { emptyState, type Options, type Reducer, refuseUndefined } from './mount';

interface Mount {
  readonly path: string;
  readonly keys: readonly (string | number)[];
  readonly reducer: Reducer;
}

/** Whether one holds the other. `0` and `'0'` reach the same child. */
const overlap = (a: Mount, b: Mount): boolean =>
  a.keys.every((key, index) => index >= b.keys.length || `${key}` === `${b.keys[index]}`);

function mountsOf(reducers: Record<string, Reducer>): Mount[] {
  if (!isPlain(reducers)) {
    fail('syntax', `combineReducersAt takes an object of reducers, found ${describe(reducers)}`);
  }
  const mounts: Mount[] = [];
  for (const [path, reducer] of Object.entries(reducers)) {
    expectFunction(reducer, `The reducer at '${path}'`);
    const mount = { path, keys: toKeys(path), reducer };
    const other = mounts.find((earlier) => overlap(earlier, mount));
    if (other) fail('unsupported', `The reducers at '${other.path}' and '${path}' overlap`, path);
    mounts.push(mount);
  }
  return mounts;
}

/**
 * Mounts reducers at paths of plain keys and indexes, each with its own initial state.
 *
 * Paths that overlap, such as `ui` and `ui.clicks`, are an `unsupported` error. Parts of the state
 * that no reducer owns are kept. The options are `initialState` and `operations`.
 *
 * The state's type comes from `initialState` or from a `Reducer<State>` annotation. Without those,
 * it is built from the paths, or is `unknown` if you pass `operations`.
 *
 * @example
 * ```ts
 * import { combineReducersAt } from '@pathlens/redux';
 * import { type Action, legacy_createStore as createStore } from 'redux';
 *
 * const clicks = (count = 0, action: Action) =>
 *   action.type === 'click' ? count + 1 : count;
 * const store = createStore(combineReducersAt({ 'ui.clicks': clicks }));
 *
 * store.dispatch({ type: 'click' });
 * store.getState(); // => { ui: { clicks: 1 } }
 * ```
 */
export const combineReducersAt = ((
  reducers: Record<string, Reducer>,
  options: Options = {},
): Reducer => {
  const table = tableOf(options.operations);
  const mounts = mountsOf(reducers);

  return (state = options.initialState, action) => {
    // With no state yet, the first write creates the root that its path spells.
    let current = state;
    for (const { path, reducer } of mounts) {
      const next = reducer(table.get(current, path), action);
      if (next === undefined) refuseUndefined(action, path);
      current = table.set(current, path, next);
    }
    return current === undefined ? emptyState(table) : current;
  };
}) as unknown as CombineReducersAt;
