import type { Container } from '../containers/port';
import { describe, fail } from '../error';
import {
  assign,
  assoc,
  entries,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  insert,
  insertAll,
  modify,
  type modifyAsync,
  move,
  moveOnto,
  reduce,
  remove,
  rename,
  set,
  swap,
  transform,
  upsert,
} from './all';
import { rebind } from './bind';
import { bindModifyAsync } from './modify-async';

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
export interface Operations {
  /** The containers that these operations know beyond the built-in ones. */
  readonly containers: readonly Container[];
  /** The one match, or `undefined`. */
  get: typeof get;
  /** The one match, or `fallback` where it is absent, null or undefined. */
  getOr: typeof getOr;
  /** The one match, or a `missing` error. */
  getOrThrow: typeof getOrThrow;
  /** The first match, or `undefined`. */
  first: typeof first;
  /** Every match. */
  getAll: typeof getAll;
  /** Every match, with the key array that reaches it. */
  entries: typeof entries;
  /** Whether a match is present. */
  has: typeof has;
  /** Folds the matches. */
  reduce: typeof reduce;
  /** Writes `value` at every match, creating what is missing. */
  set: typeof set;
  /** Maps each match. */
  modify: typeof modify;
  /** Maps each match, passing an absent one as `undefined` and creating it. */
  upsert: typeof upsert;
  /** Deletes every match. */
  remove: typeof remove;
  /** `modify` with promises that run concurrently. */
  modifyAsync: typeof modifyAsync;
  /** Puts `value` into a list at each position. */
  insert: typeof insert;
  /** Takes every match of `from` out and puts them at `to`. */
  move: typeof move;
  /** `modify`, with a result whose type has `fn`'s result at the path. */
  transform: typeof transform;
  /** `set`, with a result whose type has the value's type at the path. The last key may be new. */
  assoc: typeof assoc;
  /** Writes each of the fields into every match. */
  assign: typeof assign;
  /** Puts the values, in order, into a list at each position. */
  insertAll: typeof insertAll;
  /** Moves the one match of `from` to the index of the element that `to` names. */
  moveOnto: typeof moveOnto;
  /** Puts each match under a new key, at the same position among its siblings. */
  rename: typeof rename;
  /** Exchanges the values at two places. */
  swap: typeof swap;
}

const REQUIRED = ['is', 'get', 'entries'] as const;

/**
 * All the operations, bound to your containers first and the built-in ones after.
 *
 * @param containers Descriptions of your own collection types.
 * @returns An object with every operation.
 * @category Use other collections
 * @example
 * ```ts
 * import { type Container, createOperations } from '@pathlens/core';
 *
 * const headers: Container<Headers> = {
 *   is: (value) => value instanceof Headers,
 *   has: (fields, name) => fields.has(String(name)),
 *   get: (fields, name) => fields.get(String(name)),
 *   entries: (fields) => fields.entries(),
 * };
 *
 * const reply: unknown = { headers: new Headers({ ETag: 'v2' }) };
 * createOperations([headers]).get(reply, 'headers.etag'); // => 'v2'
 * ```
 */
export function createOperations(containers: readonly Container[]): Operations {
  if (!Array.isArray(containers)) {
    fail('unsupported', `Expected an array of containers, found ${describe(containers)}`, '');
  }
  const own: Container[] = [...containers];
  own.forEach((container, index) => {
    const lacking = REQUIRED.find((method) => typeof container?.[method] !== 'function');
    if (lacking) fail('unsupported', `Container ${index} has no ${lacking} method`, '');
  });
  return {
    containers: Object.freeze([...own]),
    get: rebind(get, own),
    getOr: rebind(getOr, own),
    getOrThrow: rebind(getOrThrow, own),
    first: rebind(first, own),
    getAll: rebind(getAll, own),
    entries: rebind(entries, own),
    has: rebind(has, own),
    reduce: rebind(reduce, own),
    set: rebind(set, own),
    modify: rebind(modify, own),
    upsert: rebind(upsert, own),
    remove: rebind(remove, own),
    transform: rebind(transform, own),
    assoc: rebind(assoc, own),
    insert: rebind(insert, own),
    assign: rebind(assign, own),
    insertAll: rebind(insertAll, own),
    move: rebind(move, own),
    moveOnto: rebind(moveOnto, own),
    swap: rebind(swap, own),
    rename: rebind(rename, own),
    modifyAsync: bindModifyAsync(own),
  };
}
