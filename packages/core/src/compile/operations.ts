import { assign as assignAt } from '../operations/assign';
import type { Operations } from '../operations/operations';
import * as read from '../operations/read';
import * as write from '../operations/write';
import { INSERTS, SETS, UPDATES, WALKS } from '../operations/writer';
import { selfCompiling } from './self-compiling';

// The operations that generated code makes faster. Each gives what the plain one of its name does.

/**
 * The one match, or `undefined`. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { get } from '@pathlens/core/compile';
 *
 * get({ user: { name: 'Ada' } }, 'user.name'); // => 'Ada'
 * ```
 */
export const get: Operations['get'] = /* @__PURE__ */ selfCompiling(read.get);

/**
 * The one match, or `fallback` where it is absent, null or undefined. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { getOr } from '@pathlens/core/compile';
 *
 * getOr({ size: null as number | null }, 'size', 12); // => 12
 * ```
 */
export const getOr: Operations['getOr'] = /* @__PURE__ */ selfCompiling(read.getOr);

/**
 * The one match, or a `missing` error. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { getOrThrow } from '@pathlens/core/compile';
 *
 * getOrThrow({} as { host?: string }, 'host'); // throws missing
 * ```
 */
export const getOrThrow: Operations['getOrThrow'] = /* @__PURE__ */ selfCompiling(read.getOrThrow);

/**
 * The first match, or `undefined`. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { first } from '@pathlens/core/compile';
 *
 * first({ ids: [1, 2] }, 'ids[*]'); // => 1
 * ```
 */
export const first: Operations['first'] = /* @__PURE__ */ selfCompiling(read.first);

/**
 * Every match, in an array. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { getAll } from '@pathlens/core/compile';
 *
 * getAll([{ id: 1 }, { id: 2 }], '[*].id'); // => [1, 2]
 * ```
 */
export const getAll: Operations['getAll'] = /* @__PURE__ */ selfCompiling(read.getAll);

/**
 * Whether there is a match. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { has } from '@pathlens/core/compile';
 *
 * has({ ids: [1, 2] }, 'ids[5]'); // => false
 * ```
 */
export const has: Operations['has'] = /* @__PURE__ */ selfCompiling(read.has);

/**
 * Folds the matches into one value. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { reduce } from '@pathlens/core/compile';
 *
 * reduce({ ids: [1, 2] }, 'ids[*]', 0, (sum, n) => sum + n); // => 3
 * ```
 */
export const reduce: Operations['reduce'] = /* @__PURE__ */ selfCompiling(read.reduce);

/**
 * A copy with the value at each match. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { set } from '@pathlens/core/compile';
 *
 * set({ user: { age: 36 } }, 'user.age', 37); // => { user: { age: 37 } }
 * ```
 */
export const set: Operations['set'] = /* @__PURE__ */ selfCompiling(write.set, SETS);

/**
 * A copy with some fields of each match set. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { assign } from '@pathlens/core/compile';
 *
 * assign({ at: { x: 0, y: 0 } }, 'at', { x: 1 }); // => { at: { x: 1, y: 0 } }
 * ```
 */
export const assign: Operations['assign'] = /* @__PURE__ */ selfCompiling(assignAt, INSERTS);

/**
 * A copy with each match replaced by what a function makes of it. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { modify } from '@pathlens/core/compile';
 *
 * modify({ ids: [1, 2] }, 'ids[*]', (n) => n * 10); // => { ids: [10, 20] }
 * ```
 */
export const modify: Operations['modify'] = /* @__PURE__ */ selfCompiling(write.modify, UPDATES);

/**
 * As `modify`, but it also creates a match that is absent. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { upsert } from '@pathlens/core/compile';
 *
 * upsert({} as { hits?: number }, 'hits', (n = 0) => n + 1); // => { hits: 1 }
 * ```
 */
export const upsert: Operations['upsert'] = /* @__PURE__ */ selfCompiling(write.upsert, UPDATES);

/**
 * A copy without the matches. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { remove } from '@pathlens/core/compile';
 *
 * remove({ ids: [1, 2] }, 'ids[0]'); // => { ids: [2] }
 * ```
 */
export const remove: Operations['remove'] = /* @__PURE__ */ selfCompiling(write.remove, WALKS);

/**
 * As `modify`, but the function may give another type. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { transform } from '@pathlens/core/compile';
 *
 * transform({ id: 1 }, 'id', String); // => { id: '1' }
 * ```
 */
export const transform: Operations['transform'] = /* @__PURE__ */ selfCompiling(
  write.modify,
  UPDATES,
);

/**
 * As `set`, but the value may add a key or have another type. It compiles a path that runs often.
 *
 * @example
 * ```ts
 * import { assoc } from '@pathlens/core/compile';
 *
 * assoc({ id: 1 }, 'name', 'Ada'); // => { id: 1, name: 'Ada' }
 * ```
 */
export const assoc: Operations['assoc'] = /* @__PURE__ */ selfCompiling(write.set, SETS);
