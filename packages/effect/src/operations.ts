import { createOperations, type Operations } from '@pathlens/core';
import { containers } from './containers/all';

/**
 * All the operations as one object, for whatever takes an `operations` option.
 *
 * @example
 * ```ts
 * import { operations } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * operations.getAll({ ids: Chunk.make(1, 2) }, 'ids[*]'); // => [1, 2]
 * ```
 */
export const operations: Required<Operations> = /* @__PURE__ */ createOperations(containers);
