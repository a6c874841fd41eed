import type { Container } from '../containers/port';
import type { Signatures } from '../types/signatures';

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
export interface Operations extends Signatures {
  /** The containers that these operations know beyond the built-in ones. */
  readonly containers: readonly Container[];
}
