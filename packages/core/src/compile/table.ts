import { createOperations } from '../operations/create-operations';
import type { Operations } from '../types/operations';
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

function tableOfAll(): Required<Operations> {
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
 * @example
 * ```ts
 * import { operations } from '@pathlens/core/compile';
 *
 * operations.getAll({ ids: [1, 2] }, 'ids[*]'); // => [1, 2]
 * ```
 */
export const operations: Required<Operations> = /* @__PURE__ */ tableOfAll();
