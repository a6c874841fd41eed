import type { Target } from '@pathlens/core';
import type { ReadOptions, SelectAt } from '../types/reading';
import { selectorOf } from './selector';

// A selector may be given a draft, which changes in place. Toolkit freezes every finished state.
const select = (target: Target, options?: ReadOptions): ((state: unknown) => unknown) =>
  selectorOf(target, options?.operations, Object.isFrozen);

/**
 * A selector for a path or an optic.
 *
 * A path of keys and indexes gives its value, or `undefined`. A path that can have many matches,
 * such as one with a filter, always gives an array, and the same array for as long as the matches
 * are the same. What `struct` and `partsOf` build is kept in the same way. Each selector remembers
 * one result, so one for a single row belongs in `useMemo`.
 *
 * The state's type comes from an optic, an annotation or `selectAt.withTypes<State>()`. Without
 * those, the selector is generic, and checks the path when it meets a state, as in a typed
 * `useSelector`. Toolkit's `createSelector` gives it no state, even after its own `withTypes`.
 *
 * @param target A path, a key array or an optic.
 * @param options The `operations` of an adapter.
 * @returns A function from the state to the value.
 * @category Read a store
 * @example
 * ```ts
 * import { selectAt } from '@pathlens/redux';
 *
 * const selectIds = selectAt('todos[*].id');
 * const ids = selectIds({ todos: [{ id: 1, done: false }] });
 *
 * ids; // => [1]
 * selectIds({ todos: [{ id: 1, done: true }] }) === ids; // => true
 * ```
 */
export const selectAt = /* @__PURE__ */ Object.assign(select, {
  withTypes: () => select,
}) as unknown as SelectAt;
