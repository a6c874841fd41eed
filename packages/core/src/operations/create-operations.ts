import type { Container } from '../containers/port';
import { describe, fail } from '../error';
import { assign, assignTraits } from './assign';
import { bind } from './bind';
import { insert, insertTraits } from './insert';
import { insertAll, insertAllTraits } from './insert-all';
import { modify, modifyTraits } from './modify';
import { bindModifyAsync } from './modify-async';
import { move, moveTraits } from './move';
import { moveOnto, moveOntoTraits } from './move-onto';
import type { Operations } from './operations';
import { entries, first, get, getAll, getOr, getOrThrow, has, reduce } from './read';
import { remove, removeTraits } from './remove';
import { rename, renameTraits } from './rename';
import { set, setTraits } from './set';
import { swap, swapTraits } from './swap';
import { upsert, upsertTraits } from './upsert';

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
    get: bind(get, own),
    getOr: bind(getOr, own),
    getOrThrow: bind(getOrThrow, own),
    first: bind(first, own),
    getAll: bind(getAll, own),
    entries: bind(entries, own),
    has: bind(has, own),
    reduce: bind(reduce, own),
    set: bind(set, own, setTraits),
    modify: bind(modify, own, modifyTraits),
    upsert: bind(upsert, own, upsertTraits),
    remove: bind(remove, own, removeTraits),
    transform: bind(modify, own, modifyTraits),
    assoc: bind(set, own, setTraits),
    insert: bind(insert, own, insertTraits),
    assign: bind(assign, own, assignTraits),
    insertAll: bind(insertAll, own, insertAllTraits),
    move: bind(move, own, moveTraits),
    moveOnto: bind(moveOnto, own, moveOntoTraits),
    swap: bind(swap, own, swapTraits),
    rename: bind(rename, own, renameTraits),
    modifyAsync: bindModifyAsync(own),
  };
}
