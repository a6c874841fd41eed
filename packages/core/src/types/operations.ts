import type { Reads } from './signatures/reads';
import type { ListWrites, TypeWrites } from './signatures/reshaping';
import type { Writes } from './signatures/writes';

/**
 * The table of operations, as `createOperations` returns it.
 *
 * @example
 * ```ts
 * import { createOperations, type Operations } from '@pathlens/core';
 *
 * const count = (operations: Operations, data: unknown) => operations.getAll(data, '**').length;
 * count(createOperations([]), { a: [1] }); // => 3
 * ```
 */
export interface Operations extends Reads, Writes, ListWrites, TypeWrites {}
