import { assign as assignAt, assignTraits } from './assign';
import { bind } from './bind';
import { insert as insertAt, insertTraits } from './insert';
import { insertAll as insertAllAt, insertAllTraits } from './insert-all';
import { modify as modifyAt, modifyTraits } from './modify';
import { bindModifyAsync } from './modify-async';
import { move as moveTo, moveTraits } from './move';
import { moveOnto as moveOntoAt, moveOntoTraits } from './move-onto';
import type { Operations } from './operations';
import * as read from './read';
import { remove as removeAt, removeTraits } from './remove';
import { rename as renameAt, renameTraits } from './rename';
import { set as setAt, setTraits } from './set';
import { swap as swapAt, swapTraits } from './swap';
import { upsert as upsertAt, upsertTraits } from './upsert';

/**
 * The one match, or `undefined`. For many matches, use `getAll` or `first`.
 *
 * A path that can have many matches does not compile, and throws a `kind` error.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns The value, or `undefined`.
 * @category Read
 * @example
 * ```ts
 * import { get } from '@pathlens/core';
 *
 * get({ user: { tags: ['a', 'b'] } }, 'user.tags[-1]'); // => 'b'
 * ```
 */
export const get: Operations['get'] = /* @__PURE__ */ bind(read.get);

/**
 * The one match, or `fallback` where it is absent, null or undefined.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @param fallback What to give where there is no value.
 * @returns The value, or the fallback.
 * @category Read
 * @example
 * ```ts
 * import { getOr } from '@pathlens/core';
 *
 * const prefs: { size?: number } = {};
 * getOr(prefs, 'size', 12); // => 12
 * ```
 */
export const getOr: Operations['getOr'] = /* @__PURE__ */ bind(read.getOr);

/**
 * The one match, or a `missing` error that names the first absent segment.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns The value.
 * @category Read
 * @example
 * ```ts
 * import { getOrThrow } from '@pathlens/core';
 *
 * const config: { db?: { host: string } } = {};
 * getOrThrow(config, 'db.host'); // throws missing
 * ```
 */
export const getOrThrow: Operations['getOrThrow'] = /* @__PURE__ */ bind(read.getOrThrow);

/**
 * The first match, or `undefined`. It stops there.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns The value, or `undefined`.
 * @category Read
 * @example
 * ```ts
 * import { first } from '@pathlens/core';
 *
 * first([{ n: 1 }, { n: 5 }, { n: 9 }], '[n>2].n'); // => 5
 * ```
 */
export const first: Operations['first'] = /* @__PURE__ */ bind(read.first);

/**
 * Every match, always as an array.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns An array of the values.
 * @category Read
 * @example
 * ```ts
 * import { getAll } from '@pathlens/core';
 *
 * getAll({ rows: [{ id: 1 }, { id: 2 }] }, 'rows[*].id'); // => [1, 2]
 * ```
 */
export const getAll: Operations['getAll'] = /* @__PURE__ */ bind(read.getAll);

/**
 * Every match, with the key array that reaches it.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns An array of `[keys, value]` pairs.
 * @category Read
 * @example
 * ```ts
 * import { entries } from '@pathlens/core';
 *
 * entries({ rows: [{ id: 1 }] }, 'rows[*].id'); // => [[['rows', 0, 'id'], 1]]
 * ```
 */
export const entries: Operations['entries'] = /* @__PURE__ */ bind(read.entries);

/**
 * Whether there is a match, even if it holds `undefined`. It stops at the first.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns `true` or `false`.
 * @category Read
 * @example
 * ```ts
 * import { has } from '@pathlens/core';
 *
 * has({ users: [{ admin: true }] }, 'users[admin=true]'); // => true
 * ```
 */
export const has: Operations['has'] = /* @__PURE__ */ bind(read.has);

/**
 * Combines the matches with `fn(total, value, key)`, building no array.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @param initial The total to start from.
 * @param fn A function of the total, a match and its key, which returns the next total.
 * @returns The last total.
 * @category Read
 * @example
 * ```ts
 * import { reduce } from '@pathlens/core';
 *
 * reduce([{ qty: 2 }, { qty: 3 }], '[*].qty', 0, (sum, qty) => sum + qty); // => 5
 * ```
 */
export const reduce: Operations['reduce'] = /* @__PURE__ */ bind(read.reduce);

/**
 * Writes `value` at every match, creating what is missing.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param value The value to write.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { set } from '@pathlens/core';
 *
 * set({ tags: ['a'] }, 'tags[+]', 'b'); // => { tags: ['a', 'b'] }
 * ```
 */
export const set: Operations['set'] = /* @__PURE__ */ bind(setAt, [], setTraits);

/**
 * Writes each of the fields into every match, one level deep, and keeps the other fields.
 *
 * @param data The data, which is not changed.
 * @param target The path of the object to change. `''` is the data itself.
 * @param fields The new values by key. `undefined` is written like any value.
 * @returns A copy with the fields in it, or `data` if it holds them already.
 * @category Write
 * @example
 * ```ts
 * import { assign } from '@pathlens/core';
 *
 * assign({ user: { name: 'Ada', age: 36 } }, 'user', { age: 37 });
 * // => { user: { name: 'Ada', age: 37 } }
 * ```
 */
export const assign: Operations['assign'] = /* @__PURE__ */ bind(assignAt, [], assignTraits);

/**
 * Maps each match with `fn(value, key)`. It creates nothing.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns the new value.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { modify } from '@pathlens/core';
 *
 * modify({ prices: [10, 20] }, 'prices[*]', (price) => price / 2);
 * // => { prices: [5, 10] }
 * ```
 */
export const modify: Operations['modify'] = /* @__PURE__ */ bind(modifyAt, [], modifyTraits);

/**
 * As `modify`, but a missing value is passed as `undefined` and created.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns the new value.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { upsert } from '@pathlens/core';
 *
 * const hits: Record<string, number> = {};
 * upsert(hits, 'home', (n) => (n ?? 0) + 1); // => { home: 1 }
 * ```
 */
export const upsert: Operations['upsert'] = /* @__PURE__ */ bind(upsertAt, [], upsertTraits);

/**
 * Deletes every match. Arrays close the gap, and emptied parents stay.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { remove } from '@pathlens/core';
 *
 * remove([{ done: true }, { done: false }], '[done=true]');
 * // => [{ done: false }]
 * ```
 */
export const remove: Operations['remove'] = /* @__PURE__ */ bind(removeAt, [], removeTraits);

/**
 * Puts `value` into a list at each position, and shifts the later elements.
 *
 * `[-1]` means before the last element, and the list's length means the end. `[0]` and `[+]` create
 * a list that is missing. An index past either end is an `out-of-range` error, and a position that
 * is not in a list is `unsupported`.
 *
 * @param data The data, which is not changed.
 * @param position A path that ends in a list: an index, `[+]`, or a filter for "before the match".
 * @param value The new element.
 * @returns A copy with the element in it, or `data` if nothing matches.
 * @category Write
 * @example
 * ```ts
 * import { insert } from '@pathlens/core';
 *
 * insert({ log: ['b'] }, 'log[0]', 'a'); // => { log: ['a', 'b'] }
 * ```
 */
export const insert: Operations['insert'] = /* @__PURE__ */ bind(insertAt, [], insertTraits);

/**
 * Puts the values, in order, into a list at each position, and shifts the later elements.
 *
 * Positions and errors are those of `insert`.
 *
 * @param data The data, which is not changed.
 * @param position A path that ends in a list: an index, `[+]`, or a filter for "before the match".
 * @param values An array of the new elements.
 * @returns A copy with the elements in it, or `data` if there are none or nothing matches.
 * @category Write
 * @example
 * ```ts
 * import { insertAll } from '@pathlens/core';
 *
 * insertAll({ log: ['a', 'd'] }, 'log[1]', ['b', 'c']);
 * // => { log: ['a', 'b', 'c', 'd'] }
 * ```
 */
export const insertAll: Operations['insertAll'] = /* @__PURE__ */ bind(
  insertAllAt,
  [],
  insertAllTraits,
);

/**
 * Takes every match of `from` out and puts them, in order, at `to`. It never loses a value.
 *
 * The list or object that `to` leads to is found first, and then the matches are taken out. An
 * index or a filter at the end of `to` looks at the list that is left. `[-1]` makes the value the
 * last element, whereas `insert` puts it before the last.
 *
 * It throws `missing` if `to` has no match, `out-of-range` if it is past either end of a list, and
 * `unsupported` if it is a key that is taken. It throws `kind` if `to` has several matches, is one
 * key for several values, or is inside the value that moves.
 *
 * @param data The data, which is not changed.
 * @param from The path of what moves.
 * @param to An index, `[+]` or a filter in a list, or a free key for a single match.
 * @returns A copy with the matches in their new place, or `data` if nothing moves.
 * @category Write
 * @example
 * ```ts
 * import { move } from '@pathlens/core';
 *
 * move(['a', 'b', 'c'], '[0]', '[2]'); // => ['b', 'c', 'a']
 * ```
 */
export const move: Operations['move'] = /* @__PURE__ */ bind(moveTo, [], moveTraits);

/**
 * Moves one value to the index of an element of a list, as when it is dragged onto that element.
 *
 * Its errors are those of `move`.
 *
 * @param data The data, which is not changed.
 * @param from The path of the one value that moves.
 * @param to The path of one element of a list. The value ends up at the index that this has now.
 * @returns A copy with the value in its new place, or `data` if nothing moves.
 * @category Write
 * @example
 * ```ts
 * import { moveOnto } from '@pathlens/core';
 *
 * moveOnto(['a', 'b', 'c'], '[@=a]', '[@=c]'); // => ['b', 'c', 'a']
 * moveOnto(['a', 'b', 'c'], '[@=c]', '[@=a]'); // => ['c', 'a', 'b']
 * ```
 */
export const moveOnto: Operations['moveOnto'] = /* @__PURE__ */ bind(
  moveOntoAt,
  [],
  moveOntoTraits,
);

/**
 * Exchanges the values at two places.
 *
 * It throws `missing` if a target has no match, and `kind` if it has several or one place is inside
 * the other. Swapping a value into a Set that has it already is `unsupported`.
 *
 * @param data The data, which is not changed.
 * @param a A target with exactly one match.
 * @param b Another, which is neither inside the first nor around it.
 * @returns A copy with the two exchanged, or `data` if they are the same.
 * @category Write
 * @example
 * ```ts
 * import { swap } from '@pathlens/core';
 *
 * swap(['a', 'b', 'c'], '[0]', '[-1]'); // => ['c', 'b', 'a']
 * ```
 */
export const swap: Operations['swap'] = /* @__PURE__ */ bind(swapAt, [], swapTraits);

/**
 * Puts each match under a new key, at the same position among its siblings.
 *
 * A key that is taken is an `unsupported` error, since its value would be lost. So is a match in a
 * list or a Set, which has no key to rename.
 *
 * @param data The data, which is not changed.
 * @param target A target that ends at a key of an object or a Map.
 * @param key The new key, which must not be taken.
 * @returns A copy with the new key, or `data` if nothing matches.
 * @category Write
 * @example
 * ```ts
 * import { rename } from '@pathlens/core';
 *
 * rename([{ user_id: 7 }], '[*].user_id', 'id'); // => [{ id: 7 }]
 * ```
 */
export const rename: Operations['rename'] = /* @__PURE__ */ bind(renameAt, [], renameTraits);

/**
 * `modify` with promises that run concurrently, each result put in its place.
 *
 * It rejects if any call fails. When one match holds others, as with `**`, its call waits for
 * theirs and sees their results.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns a promise of the new value.
 * @returns A promise of the changed copy.
 * @category Write
 * @example
 * ```ts
 * import { modifyAsync } from '@pathlens/core';
 *
 * await modifyAsync({ ids: [1, 2] }, 'ids[*]', async (id) => id * 10);
 * // => { ids: [10, 20] }
 * ```
 */
export const modifyAsync: Operations['modifyAsync'] = /* @__PURE__ */ bindModifyAsync();

/**
 * `modify`, with a result whose type has `fn`'s result at the path.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns the new value.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { transform } from '@pathlens/core';
 *
 * const event = transform({ at: '2001-02-03' }, 'at', (text) => new Date(text));
 * event.at.getUTCFullYear(); // => 2001
 * ```
 */
export const transform: Operations['transform'] = /* @__PURE__ */ bind(modifyAt, [], modifyTraits);

/**
 * `set`, with a result whose type has the value's type at the path. The last key may be new.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param value The value to write.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { assoc } from '@pathlens/core';
 *
 * assoc({ user: { id: 1 } }, 'user.name', 'Ada').user.name; // => 'Ada'
 * ```
 */
export const assoc: Operations['assoc'] = /* @__PURE__ */ bind(setAt, [], setTraits);
