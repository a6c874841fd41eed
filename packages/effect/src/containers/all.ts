import type { Container } from '@pathlens/core';
import { chunks } from './chunks';
import { hashMaps } from './hash-maps';
import { hashSets } from './hash-sets';

/**
 * The containers for Chunk, HashMap and HashSet, to pass to `createOperations` along with your own.
 *
 * @category Use other collections
 * @example
 * ```ts
 * import { createOperations } from '@pathlens/core';
 * import { containers } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * createOperations([...containers]).get(Chunk.make(1, 2), '[-1]'); // => 2
 * ```
 */
export const containers: readonly Container[] = /* @__PURE__ */ Object.freeze([
  chunks,
  hashMaps,
  hashSets,
]);
