import type { Operations } from '@pathlens/core';
import { operations } from './operations';

/**
 * Writes `value` at every match. A missing parent becomes a plain object or array.
 *
 * @example
 * ```ts
 * import { set } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...set(Chunk.empty<string>(), '[+]', 'new')]; // => ['new']
 * ```
 */
export const set: Operations['set'] = operations.set;

/**
 * Maps each match with `fn(value, key)`. It creates nothing.
 *
 * @example
 * ```ts
 * import { modify } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...modify(Chunk.range(1, 2), '[*]', (n) => n * 10)]; // => [10, 20]
 * ```
 */
export const modify: Operations['modify'] = operations.modify;

/**
 * As `modify`, but a missing value is passed as `undefined` and created.
 *
 * @example
 * ```ts
 * import { upsert } from '@pathlens/effect';
 * import { HashMap } from 'effect';
 *
 * const hits = HashMap.empty<string, number>();
 * [...upsert(hits, 'home', (n) => (n ?? 0) + 1)]; // => [['home', 1]]
 * ```
 */
export const upsert: Operations['upsert'] = operations.upsert;

/**
 * Deletes every match. A Chunk closes the gap.
 *
 * @example
 * ```ts
 * import { remove } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...remove(Chunk.range(1, 3), '[:2]')]; // => [3]
 * ```
 */
export const remove: Operations['remove'] = operations.remove;

/**
 * `modify` with promises that run concurrently. For Effects, use `modifyEffect`.
 *
 * @example
 * ```ts
 * import { modifyAsync } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * const ids = Chunk.range(1, 2);
 * [...(await modifyAsync(ids, '[*]', async (id) => id * 10))]; // => [10, 20]
 * ```
 */
export const modifyAsync: Operations['modifyAsync'] = operations.modifyAsync;

/**
 * Puts `value` into a list at each position, and shifts the later elements.
 *
 * @example
 * ```ts
 * import { insert } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...insert(Chunk.range(1, 2), '[0]', 0)]; // => [0, 1, 2]
 * ```
 */
export const insert: Required<Operations>['insert'] = operations.insert;

/**
 * Puts the values, in order, into a list at each position, and shifts the later elements.
 *
 * @example
 * ```ts
 * import { insertAll } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...insertAll(Chunk.range(3, 4), '[0]', [1, 2])]; // => [1, 2, 3, 4]
 * ```
 */
export const insertAll: Required<Operations>['insertAll'] = operations.insertAll;

/**
 * Takes every match of `from` out and puts them, in order, at `to`.
 *
 * @example
 * ```ts
 * import { move } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...move(Chunk.range(1, 2), '[0]', '[-1]')]; // => [2, 1]
 * ```
 */
export const move: Required<Operations>['move'] = operations.move;

/**
 * Moves one value to the index of an element of a list, as when it is dragged onto that element.
 *
 * @example
 * ```ts
 * import { moveOnto } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...moveOnto(Chunk.range(1, 3), '[@=1]', '[@=3]')]; // => [2, 3, 1]
 * ```
 */
export const moveOnto: Required<Operations>['moveOnto'] = operations.moveOnto;

/**
 * Exchanges the values at two places.
 *
 * @example
 * ```ts
 * import { swap } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * [...swap(Chunk.range(1, 3), '[0]', '[-1]')]; // => [3, 2, 1]
 * ```
 */
export const swap: Required<Operations>['swap'] = operations.swap;

/**
 * Puts each match under a new key.
 *
 * @example
 * ```ts
 * import { rename } from '@pathlens/effect';
 * import { HashMap } from 'effect';
 *
 * const stock = HashMap.fromIterable<string, number>([['tee', 2]]);
 * [...rename(stock, 'tee', 'tea')]; // => [['tea', 2]]
 * ```
 */
export const rename: Required<Operations>['rename'] = operations.rename;

/**
 * Writes each of the fields into every match, one level deep, and keeps the other fields.
 *
 * @example
 * ```ts
 * import { assign } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * const boxes = Chunk.of({ w: 1, h: 1 });
 * [...assign(boxes, '[0]', { w: 2 })]; // => [{ w: 2, h: 1 }]
 * ```
 */
export const assign: Required<Operations>['assign'] = operations.assign;

/**
 * `modify`, with a result whose type has `fn`'s result at the path.
 *
 * @example
 * ```ts
 * import { transform } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * transform({ ids: Chunk.of(1) }, 'ids', (ids) => [...ids]); // => { ids: [1] }
 * ```
 */
export const transform: Required<Operations>['transform'] = operations.transform;

/**
 * `set`, with a result whose type has the value's type at the path.
 *
 * @example
 * ```ts
 * import { assoc } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * assoc({ ids: Chunk.of(1) }, 'total', 1).total; // => 1
 * ```
 */
export const assoc: Required<Operations>['assoc'] = operations.assoc;
