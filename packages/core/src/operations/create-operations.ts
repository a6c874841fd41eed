import type { Container } from '../containers/port';
import { describe, fail } from '../error';
import { assign } from './assign';
import { bind } from './bind';
import { insert } from './insert';
import { insertAll } from './insert-all';
import { bindModifyAsync } from './modify-async';
import { move } from './move';
import { moveOnto } from './move-onto';
import type { Operations } from './operations';
import { entries, first, get, getAll, getOr, getOrThrow, has, reduce } from './read';
import { rename } from './rename';
import { swap } from './swap';
import { modify, remove, set, upsert } from './write';
import { INSERTS, MOVES, RENAMES, SETS, UPDATES, WALKS } from './writer';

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
    containers: Object.freeze(own),
    get: bind(get, own),
    getOr: bind(getOr, own),
    getOrThrow: bind(getOrThrow, own),
    first: bind(first, own),
    getAll: bind(getAll, own),
    entries: bind(entries, own),
    has: bind(has, own),
    reduce: bind(reduce, own),
    set: bind(set, own, SETS),
    modify: bind(modify, own, UPDATES),
    upsert: bind(upsert, own, UPDATES),
    remove: bind(remove, own, WALKS),
    transform: bind(modify, own, UPDATES),
    assoc: bind(set, own, SETS),
    insert: bind(insert, own, INSERTS),
    assign: bind(assign, own, INSERTS),
    insertAll: bind(insertAll, own, INSERTS),
    move: bind(move, own, MOVES),
    moveOnto: bind(moveOnto, own, MOVES),
    swap: bind(swap, own, MOVES),
    rename: bind(rename, own, RENAMES),
    modifyAsync: bindModifyAsync(own),
  };
}
