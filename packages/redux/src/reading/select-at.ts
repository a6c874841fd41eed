import type { Target } from '@pathlens/core';
import type { ReadOptions, SelectAt } from '../types/reading';
import { selectorOf } from './selector';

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
export const selectAt = ((target: Target, options?: ReadOptions) =>
  selectorOf(target, options?.operations)) as unknown as SelectAt;
