import type { Target } from '@pathlens/core';
import { leadingKeys } from '@pathlens/core/adapter';
import { describe, expectFunction, fail } from '../error';
import { chain, inOne, tableOf, type Write } from '../table';
import type { CombineReducersAt } from '../types/reducers';
import { isPlain } from '../values';
import { emptyState, type Options, type Reducer, refuseUndefined } from './mount';

interface Mount {
  readonly path: string;
  /** The path, parsed once. */
  readonly target: Target;
  readonly reducer: Reducer;
}

/** A place in the state at or below which a reducer is mounted. */
interface Claim {
  /** The first path that came this way. */
  readonly path: string;
  /** The claims further down. There are none where the path ends. */
  readonly below?: Map<string, Claim>;
}

/** Adds a path to the claims, unless it holds another or lies inside one. */
function claim(claims: Map<string, Claim>, path: string): void {
  const { keys, isWhole } = leadingKeys(path);
  if (!isWhole) fail('kind', 'A reducer is mounted at a path of plain keys and indexes', path);
  // `0` and `'0'` reach the same child. The first name stands for the root.
  const names = ['', ...keys.map(String)];
  let level: Map<string, Claim> | undefined = claims;
  names.forEach((name, depth) => {
    const isLast = depth === names.length - 1;
    const other = level?.get(name);
    if (other && (isLast || !other.below)) {
      fail('unsupported', `The reducers at '${other.path}' and '${path}' overlap`, path);
    }
    if (!other) level?.set(name, { path, below: isLast ? undefined : new Map() });
    level = level?.get(name)?.below;
  });
}

function mountsOf(reducers: Record<string, Reducer>): Mount[] {
  if (!isPlain(reducers)) {
    fail('syntax', `combineReducersAt takes an object of reducers, found ${describe(reducers)}`);
  }
  const claims = new Map<string, Claim>();
  return Object.entries(reducers).map(([path, reducer]) => {
    expectFunction(reducer, `The reducer at '${path}'`);
    claim(claims, path);
    return { path, target: chain(path), reducer };
  });
}

/**
 * Mounts reducers at paths of plain keys and indexes, each with its own initial state.
 *
 * Paths that overlap, such as `ui` and `ui.clicks`, are an `unsupported` error. Parts of the state
 * that no reducer owns are kept.
 *
 * The state's type comes from `initialState` or from a `Reducer<State>` annotation. Without those,
 * it is built from the paths, or is `unknown` if you pass `operations`.
 *
 * @param reducers An object with a reducer for each path.
 * @param options The whole `initialState`, and the `operations` of an adapter.
 * @returns A reducer for the whole state.
 * @category Update a store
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
    const writes: Write[] = [];
    for (const { path, target, reducer } of mounts) {
      const part = table.get(state, target);
      const next = reducer(part, action);
      if (next === undefined) refuseUndefined(action, path);
      if (!Object.is(next, part)) writes.push(table.set(target, next));
    }
    // With no state yet, the first write creates the root that its path spells.
    const whole = writes.length ? inOne(writes)(state) : state;
    return whole === undefined ? emptyState(table) : whole;
  };
}) as unknown as CombineReducersAt;
