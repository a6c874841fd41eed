import type { Container } from '../containers/port';
import type { Edits } from '../types/signatures/edits';
import type { Reads } from '../types/signatures/reads';
import type { ListWrites, TypeWrites } from '../types/signatures/reshaping';
import type { Writes } from '../types/signatures/writes';

/**
 * Every operation, bound to the same containers. `createOperations` makes one.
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
export interface Operations extends Reads, Writes, ListWrites, TypeWrites, Edits {
  /** The containers that these operations know beyond the built-in ones. */
  readonly containers: readonly Container[];
}
