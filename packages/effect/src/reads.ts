import type { Operations } from '@pathlens/core';
import { operations } from './operations';

/**
 * The one match, or `undefined`. For many matches, use `getAll` or `first`.
 *
 * @example
 * ```ts
 * import { get } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * get({ tags: Chunk.make('a', 'b') }, 'tags[-1]'); // => 'b'
 * ```
 */
export const get: Operations['get'] = operations.get;

/**
 * The one match, or `fallback` where it is absent, null or undefined.
 *
 * @example
 * ```ts
 * import { getOr } from '@pathlens/effect';
 * import { HashMap } from 'effect';
 *
 * getOr(HashMap.empty<string, number>(), 'size', 12); // => 12
 * ```
 */
export const getOr: Operations['getOr'] = operations.getOr;

/**
 * The one match, or a `missing` error that names the first absent segment.
 *
 * @example
 * ```ts
 * import { getOrThrow } from '@pathlens/effect';
 * import { HashMap } from 'effect';
 *
 * getOrThrow(HashMap.empty<string, string>(), 'host'); // throws missing
 * ```
 */
export const getOrThrow: Operations['getOrThrow'] = operations.getOrThrow;

/**
 * The first match, or `undefined`.
 *
 * @example
 * ```ts
 * import { first } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * first(Chunk.make(1, 5, 9), '[@>2]'); // => 5
 * ```
 */
export const first: Operations['first'] = operations.first;

/**
 * Every match, always as a plain array.
 *
 * @example
 * ```ts
 * import { getAll } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * getAll(Chunk.make({ id: 1 }, { id: 2 }), '[*].id'); // => [1, 2]
 * ```
 */
export const getAll: Operations['getAll'] = operations.getAll;

/**
 * Every match, with the key array that reaches it.
 *
 * @example
 * ```ts
 * import { entries } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * entries({ ids: Chunk.of(7) }, 'ids[*]'); // => [[['ids', 0], 7]]
 * ```
 */
export const entries: Operations['entries'] = operations.entries;

/**
 * Whether there is a match, even if it holds `undefined`.
 *
 * @example
 * ```ts
 * import { has } from '@pathlens/effect';
 * import { Chunk } from 'effect';
 *
 * has(Chunk.of({ admin: true }), '[admin=true]'); // => true
 * ```
 */
export const has: Operations['has'] = operations.has;

/**
 * Folds the matches with `fn(total, value, key)`, building no array.
 *
 * @example
 * ```ts
 * import { reduce } from '@pathlens/effect';
 * import { HashSet } from 'effect';
 *
 * reduce(HashSet.make(2, 3), '*', 0, (sum, n) => sum + n); // => 5
 * ```
 */
export const reduce: Operations['reduce'] = operations.reduce;
