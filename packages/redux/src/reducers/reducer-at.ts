import type { Target } from '@pathlens/core';
import type { Action } from 'redux';
import { expectFunction, fail } from '../error';
import { chain, hasManyFoci, tableOf } from '../table';
import type { ReducerAt } from '../types/reducers';
import { emptyState, type Options, type Reducer, refuseUndefined } from './mount';

type Chooser = (action: Action) => Target | null | undefined;

/** No reducer knows this action, so each answers it with its initial state. */
const PROBE: Action = { type: '@@pathlens/INIT' };

function writable(target: Target): Target {
  const { kind } = chain(target);
  return kind === 'getter' || kind === 'fold'
    ? fail('kind', `reducerAt cannot write through a ${kind}`, target)
    : target;
}

/**
 * Runs a reducer on a nested part of the state.
 *
 * - With a target that has one match, an absent match gets the reducer's initial state.
 * - With a target that has many, the reducer runs on each match that is present.
 * - A function picks the target from the action, or returns `null` or `undefined` to skip it. It
 *   sees every action, Redux's own too. An absent match is then created only if the action changes
 *   the reducer's initial state.
 *
 * With no `initialState` the state starts empty. A reducer that turns a value into `undefined` is an
 * `unsupported` error.
 *
 * The state's type comes from an optic, from `initialState` or from a `Reducer<State>` annotation.
 * Without those, the result is generic, and `configureStore` sees only the part that it builds.
 *
 * @param target A path, a key array or an optic, or a function that picks one from the action.
 * @param reducer The reducer of the part.
 * @param options The whole `initialState`, and the `operations` of an adapter.
 * @returns A reducer for the whole state.
 * @category Update a store
 * @example
 * ```ts
 * import { reducerAt } from '@pathlens/redux';
 * import type { Action } from 'redux';
 *
 * const age = (days = 0, action: Action) =>
 *   action.type === 'midnight' ? days + 1 : days;
 * const reducer = reducerAt('plants[*].days', age);
 *
 * reducer({ plants: [{ days: 1 }, { days: 5 }] }, { type: 'midnight' });
 * // => { plants: [{ days: 2 }, { days: 6 }] }
 * ```
 */
export const reducerAt = ((
  target: Target | Chooser,
  reducer: Reducer,
  options: Options = {},
): Reducer => {
  expectFunction(reducer, "reducerAt's reducer");
  const table = tableOf(options.operations);
  const chosen = typeof target === 'function';

  const reducePart = (part: unknown, action: Action, at: Target): unknown => {
    const next = reducer(part, action);
    return next === undefined && part !== undefined ? refuseUndefined(action, at) : next;
  };

  const runAt = (at: Target): Reducer => {
    if (hasManyFoci(writable(at))) {
      return (state, action) => table.modify(state, at, (part) => reducePart(part, action, at));
    }
    return (state, action) => {
      let part = table.get(state, at);
      // An id in an action that the reducer ignores must not leave a new entry behind.
      if (chosen && part === undefined) part = reducer(undefined, PROBE);
      const next = reducePart(part, action, at);
      return Object.is(next, part) ? state : table.set(state, at, next);
    };
  };

  const run: Reducer = chosen
    ? (state, action) => {
        const at = target(action);
        return at === undefined || at === null ? state : runAt(at)(state, action);
      }
    : runAt(target);

  return (state = options.initialState, action) => {
    const next = run(state, action);
    return next === undefined ? emptyState(table) : next;
  };
}) as unknown as ReducerAt;
