import type { Target } from '@pathlens/core';
import type { ReadOptions, SelectAt } from '../types/reading';
import { selectorOf } from './selector';

const select = (target: Target, options?: ReadOptions): ((state: unknown) => unknown) =>
  selectorOf(target, options?.operations);

/**
 * A selector for a target. For a traversal it returns an array, and the same array for as long as
 * the foci are the same.
 *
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
