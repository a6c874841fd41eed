import type { Edits } from './signatures/edits';
import type { Reads } from './signatures/reads';
import type { ListWrites, TypeWrites } from './signatures/reshaping';
import type { Writes } from './signatures/writes';

/**
 * A table of operations. One that you write by hand needs only the reads, `set`, `modify`, `upsert`,
 * `remove` and `modifyAsync`. `createOperations` returns a `Required<Operations>`, which has them all.
 *
 * @example
 * ```ts
 * import { createOperations, type Operations } from '@pathlens/core';
 *
 * const count = (operations: Operations, data: unknown) =>
 *   operations.getAll(data, '**').length;
 * count(createOperations([]), { a: [1] }); // => 3
 * ```
 */
export interface Operations extends Reads, Writes, Partial<ListWrites & TypeWrites & Edits> {}
