import { createOperations, type Operations } from '@pathlens/core';
import { containers } from './containers/all';

/**
 * All the operations as one object, for whatever takes an `operations` option.
 *
 * Each does the same to `fromJS(data)` as to the plain `data`, with two exceptions. A Map promises
 * no order, and a new numeric key stays a number.
 *
 * @category Use other collections
 * @example
 * ```ts
 * import { operations } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * operations.getAll({ ids: List([1, 2]) }, 'ids[*]'); // => [1, 2]
 * ```
 */
export const operations: Operations = /* @__PURE__ */ createOperations(containers);

// The build gives each of these the doc comment of core's operation.
export const get: Operations['get'] = operations.get;
export const getOr: Operations['getOr'] = operations.getOr;
export const getOrThrow: Operations['getOrThrow'] = operations.getOrThrow;
export const first: Operations['first'] = operations.first;
export const getAll: Operations['getAll'] = operations.getAll;
export const entries: Operations['entries'] = operations.entries;
export const has: Operations['has'] = operations.has;
export const reduce: Operations['reduce'] = operations.reduce;
export const set: Operations['set'] = operations.set;
export const modify: Operations['modify'] = operations.modify;
export const upsert: Operations['upsert'] = operations.upsert;
export const assign: Operations['assign'] = operations.assign;
export const remove: Operations['remove'] = operations.remove;
export const insert: Operations['insert'] = operations.insert;
export const insertAll: Operations['insertAll'] = operations.insertAll;
export const move: Operations['move'] = operations.move;
export const moveOnto: Operations['moveOnto'] = operations.moveOnto;
export const swap: Operations['swap'] = operations.swap;
export const rename: Operations['rename'] = operations.rename;
export const transform: Operations['transform'] = operations.transform;
export const assoc: Operations['assoc'] = operations.assoc;
export const modifyAsync: Operations['modifyAsync'] = operations.modifyAsync;
