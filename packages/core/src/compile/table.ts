import type { Operations } from '../operations/operations';
import { createOperations } from '../operations/operations';
import {
  assign,
  assoc,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  reduce,
  remove,
  set,
  transform,
  upsert,
} from './operations';

function tableOfAll(): Operations {
  return {
    ...createOperations([]),
    assign,
    assoc,
    first,
    get,
    getAll,
    getOr,
    getOrThrow,
    has,
    modify,
    reduce,
    remove,
    set,
    transform,
    upsert,
  };
}

/**
 * All the operations as one object, for whatever takes an `operations` option.
 *
 * @category Use other collections
 * @example
 * ```ts
 * import { operations } from '@pathlens/core/compile';
 *
 * operations.getAll({ ids: [1, 2] }, 'ids[*]'); // => [1, 2]
 * ```
 */
export const operations: Operations = /* @__PURE__ */ tableOfAll();
