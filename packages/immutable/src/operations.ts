import { createOperations, type Operations } from '@pathlens/core';
import { containers } from './containers/all';

/**
 * All the operations as one object, for whatever takes an `operations` option.
 *
 * Each does the same to `fromJS(data)` as to the plain `data`, with two exceptions. A Map promises
 * no order, and a new numeric key stays a number.
 *
 * @example
 * ```ts
 * import { operations } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * operations.getAll({ ids: List([1, 2]) }, 'ids[*]'); // => [1, 2]
 * ```
 */
export const operations: Required<Operations> = /* @__PURE__ */ createOperations(containers);

/**
 * The one match, or `undefined`. For many matches, use `getAll` or `first`.
 *
 * @example
 * ```ts
 * import { get } from '@pathlens/immutable';
 * import { List, Map } from 'immutable';
 *
 * get(Map({ tags: List(['a', 'b']) }), 'tags[-1]'); // => 'b'
 * ```
 */
export const get: Operations['get'] = operations.get;

/**
 * The one match, or `fallback` where it is absent, null or undefined.
 *
 * @example
 * ```ts
 * import { getOr } from '@pathlens/immutable';
 * import { Map } from 'immutable';
 *
 * getOr(Map<string, number>(), 'size', 12); // => 12
 * ```
 */
export const getOr: Operations['getOr'] = operations.getOr;

/**
 * The one match, or a `missing` error that names the first absent segment.
 *
 * @example
 * ```ts
 * import { getOrThrow } from '@pathlens/immutable';
 * import { Map } from 'immutable';
 *
 * getOrThrow(Map<string, string>(), 'host'); // throws missing
 * ```
 */
export const getOrThrow: Operations['getOrThrow'] = operations.getOrThrow;

/**
 * The first match, or `undefined`. It stops there, even in an infinite Seq.
 *
 * @example
 * ```ts
 * import { first } from '@pathlens/immutable';
 * import { Range } from 'immutable';
 *
 * first(Range(0, Infinity).map((n) => ({ square: n * n })), '[square>50].square');
 * // => 64
 * ```
 */
export const first: Operations['first'] = operations.first;

/**
 * Every match, always as a plain array.
 *
 * @example
 * ```ts
 * import { getAll } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * getAll(List([{ id: 1 }, { id: 2 }]), '[*].id'); // => [1, 2]
 * ```
 */
export const getAll: Operations['getAll'] = operations.getAll;

/**
 * Every match, with the key array that reaches it.
 *
 * @example
 * ```ts
 * import { entries } from '@pathlens/immutable';
 * import { List, Map } from 'immutable';
 *
 * entries(Map({ ids: List([7]) }), 'ids[*]'); // => [[['ids', 0], 7]]
 * ```
 */
export const entries: Operations['entries'] = operations.entries;

/**
 * Whether there is a match, even if it holds `undefined`. It stops at the first.
 *
 * @example
 * ```ts
 * import { has } from '@pathlens/immutable';
 * import { List, Map } from 'immutable';
 *
 * has(List([Map({ admin: true })]), '[admin=true]'); // => true
 * ```
 */
export const has: Operations['has'] = operations.has;

/**
 * Folds the matches with `fn(total, value, key)`, building no array.
 *
 * @example
 * ```ts
 * import { reduce } from '@pathlens/immutable';
 * import { Map } from 'immutable';
 *
 * reduce(Map({ tea: 2, jam: 3 }), '*', 0, (sum, qty) => sum + qty); // => 5
 * ```
 */
export const reduce: Operations['reduce'] = operations.reduce;

/**
 * Writes `value` at every match. A missing child of a collection becomes a List or a Map.
 *
 * Inside a plain object or array, it becomes a plain one.
 *
 * @example
 * ```ts
 * import { set } from '@pathlens/immutable';
 * import { List, Map } from 'immutable';
 *
 * set(Map<string, List<string>>(), 'tags[+]', 'new').toJS();
 * // => { tags: ['new'] }
 * ```
 */
export const set: Operations['set'] = operations.set;

/**
 * Maps each match with `fn(value, key)`, in one pass a collection. It creates nothing.
 *
 * @example
 * ```ts
 * import { modify } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * modify(List([10, 20]), '[*]', (price) => price / 2).toArray(); // => [5, 10]
 * ```
 */
export const modify: Operations['modify'] = operations.modify;

/**
 * As `modify`, but a missing value is passed as `undefined` and created.
 *
 * @example
 * ```ts
 * import { upsert } from '@pathlens/immutable';
 * import { Map } from 'immutable';
 *
 * upsert(Map<string, number>(), 'home', (n) => (n ?? 0) + 1).toObject();
 * // => { home: 1 }
 * ```
 */
export const upsert: Operations['upsert'] = operations.upsert;

/**
 * Deletes every match. A List closes the gap, and a Record's key goes back to its default.
 *
 * It does not change the type of a collection or of anything inside it.
 *
 * @example
 * ```ts
 * import { remove } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * remove(List([1, 2, 3]), '[:2]').toArray(); // => [3]
 * ```
 */
export const remove: Operations['remove'] = operations.remove;

/**
 * `modify` with promises that run concurrently, each result put in its place.
 *
 * @example
 * ```ts
 * import { modifyAsync } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * (await modifyAsync(List([1, 2]), '[*]', async (id) => id * 10)).toArray();
 * // => [10, 20]
 * ```
 */
export const modifyAsync: Operations['modifyAsync'] = operations.modifyAsync;

/**
 * Puts `value` into a list at each position, and shifts the later elements.
 *
 * @example
 * ```ts
 * import { insert } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * insert(List(['b']), '[0]', 'a'); // => List(['a', 'b'])
 * ```
 */
export const insert: Required<Operations>['insert'] = operations.insert;

/**
 * Takes every match of `from` out and puts them, in order, at `to`.
 *
 * @example
 * ```ts
 * import { move } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * move(List(['a', 'b']), '[0]', '[-1]'); // => List(['b', 'a'])
 * ```
 */
export const move: Required<Operations>['move'] = operations.move;

/**
 * `modify`, with a result whose type has `fn`'s result at the path.
 *
 * @example
 * ```ts
 * import { transform } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * transform({ ids: List([1]) }, 'ids', (ids) => ids.toArray()); // => { ids: [1] }
 * ```
 */
export const transform: Required<Operations>['transform'] = operations.transform;

/**
 * `set`, with a result whose type has the value's type at the path.
 *
 * @example
 * ```ts
 * import { assoc } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * assoc({ ids: List([1]) }, 'total', 1).total; // => 1
 * ```
 */
export const assoc: Required<Operations>['assoc'] = operations.assoc;

/**
 * Writes each of the fields into every match, one level deep, and keeps the other fields.
 *
 * @example
 * ```ts
 * import { assign } from '@pathlens/immutable';
 * import { Map } from 'immutable';
 *
 * assign({ size: Map({ w: 1, h: 1 }) }, 'size', { w: 2 }).size.toObject();
 * // => { w: 2, h: 1 }
 * ```
 */
export const assign: Required<Operations>['assign'] = operations.assign;

/**
 * Puts the values, in order, into a list at each position, and shifts the later elements.
 *
 * @example
 * ```ts
 * import { insertAll } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * insertAll(List(['c']), '[0]', ['a', 'b']); // => List(['a', 'b', 'c'])
 * ```
 */
export const insertAll: Required<Operations>['insertAll'] = operations.insertAll;

/**
 * Moves one value to the index of an element of a list, as when it is dragged onto that element.
 *
 * @example
 * ```ts
 * import { moveOnto } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * moveOnto(List([1, 2, 3]), '[@=1]', '[@=3]'); // => List([2, 3, 1])
 * ```
 */
export const moveOnto: Required<Operations>['moveOnto'] = operations.moveOnto;

/**
 * Exchanges the values at two places.
 *
 * @example
 * ```ts
 * import { swap } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * swap(List([1, 2, 3]), '[0]', '[-1]'); // => List([3, 2, 1])
 * ```
 */
export const swap: Required<Operations>['swap'] = operations.swap;

/**
 * Puts each match under a new key. In an OrderedMap it keeps its position.
 *
 * @example
 * ```ts
 * import { rename } from '@pathlens/immutable';
 * import { OrderedMap } from 'immutable';
 *
 * const row = OrderedMap({ a: 1, b: 2 });
 * [...rename(row, 'a', 'c').keys()]; // => ['c', 'b']
 * ```
 */
export const rename: Required<Operations>['rename'] = operations.rename;
