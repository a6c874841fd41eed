import { at as atDataFirst } from '../functions/at';
import { get as getDataFirst } from '../functions/get';
import { has as hasDataFirst } from '../functions/has';
import { hasIn as hasInDataFirst } from '../functions/has-in';
import { invoke as invokeDataFirst } from '../functions/invoke';
import { omit as omitDataFirst } from '../functions/omit';
import { pick as pickDataFirst } from '../functions/pick';
import { result as resultDataFirst } from '../functions/result';
import type { Curried2, Curried3 } from '../types/curried';
import type { FpAt, FpHas, FpOmit, FpPick, FpResult } from '../types/fp';
import type { FpGet, FpPropertyOf } from '../types/fp-get';
import type { FpGetOr } from '../types/fp-get-or';
import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { curry } from './curry';

/**
 * The value at a path.
 *
 * @param path A path: text, or an array of keys.
 * @param object The object to work on.
 * @returns The value, or `undefined`.
 * @category Read
 * @example
 * ```ts
 * import { get } from '@pathlens/lodash/fp';
 *
 * get('a.b')({ a: { b: 1 } }); // => 1
 * ```
 */
export const get: FpGet = /* @__PURE__ */ curry(2, (path, object) => getDataFirst(object, path));

/**
 * The value at a path, or the fallback where that is `undefined`.
 *
 * @param fallback What to give where there is no value.
 * @param path A path: text, or an array of keys.
 * @param object The object to work on.
 * @returns The value, or the fallback.
 * @category Read
 * @example
 * ```ts
 * import { getOr } from '@pathlens/lodash/fp';
 *
 * getOr(0, 'a.b', {}); // => 0
 * ```
 */
export const getOr: FpGetOr = /* @__PURE__ */ curry(3, (fallback, path, object) =>
  getDataFirst(object, path, fallback),
);

/**
 * As `get`, but with the object first.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @returns The value, or `undefined`.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { propertyOf } from '@pathlens/lodash/fp';
 *
 * propertyOf({ a: { b: 1 } })('a.b'); // => 1
 * ```
 */
export const propertyOf: FpPropertyOf = /* @__PURE__ */ curry(2, (object, path) =>
  getDataFirst(object, path),
);

/**
 * Whether every step of a path is an own property.
 *
 * @param path A path: text, or an array of keys.
 * @param object The object to work on.
 * @returns `true` or `false`.
 * @category Read
 * @example
 * ```ts
 * import { has } from '@pathlens/lodash/fp';
 *
 * has('a.b')({ a: { b: 1 } }); // => true
 * ```
 */
export const has: FpHas = /* @__PURE__ */ curry(2, (path, object) => hasDataFirst(object, path));

/**
 * Whether every step of a path is a property, own or inherited.
 *
 * @param path A path: text, or an array of keys.
 * @param object The object to work on.
 * @returns `true` or `false`.
 * @category Read
 * @example
 * ```ts
 * import { hasIn } from '@pathlens/lodash/fp';
 *
 * hasIn('a.map')({ a: [] }); // => true
 * ```
 */
export const hasIn: FpHas = /* @__PURE__ */ curry(2, (path, object) =>
  hasInDataFirst(object, path),
);

/**
 * The values at several paths.
 *
 * @param paths A path, or an array of paths.
 * @param object The object to work on.
 * @returns An array of the values.
 * @category Read
 * @example
 * ```ts
 * import { at } from '@pathlens/lodash/fp';
 *
 * at(['a[0]', 'a[2]'])({ a: [1, 2, 3] }); // => [1, 3]
 * ```
 */
export const at: FpAt = /* @__PURE__ */ curry(2, (paths, object) => atDataFirst(object, paths));

/**
 * A new object with only the given paths.
 *
 * @param paths A path, or an array of paths.
 * @param object The object to work on.
 * @returns A new object.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { pick } from '@pathlens/lodash/fp';
 *
 * pick(['a'])({ a: 1, b: 2 }); // => { a: 1 }
 * ```
 */
export const pick: FpPick = /* @__PURE__ */ curry(2, (paths, object) =>
  pickDataFirst(object, paths),
);

/**
 * A new object without the given paths.
 *
 * @param paths A path, or an array of paths.
 * @param object The object to work on.
 * @returns A new object.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { omit } from '@pathlens/lodash/fp';
 *
 * omit(['a'])({ a: 1, b: 2 }); // => { b: 2 }
 * ```
 */
export const omit: FpOmit = /* @__PURE__ */ curry(2, (paths, object) =>
  omitDataFirst(object, paths),
);

/**
 * As `get`, but calls each function on the way as a method.
 *
 * @param path A path: text, or an array of keys.
 * @param object The object to work on.
 * @returns The value, or `undefined`.
 * @category Call methods
 * @example
 * ```ts
 * import { result } from '@pathlens/lodash/fp';
 *
 * result('name.trim')({ name: ' Ada ' }); // => 'Ada'
 * ```
 */
export const result: FpResult = /* @__PURE__ */ curry(2, (path, object) =>
  resultDataFirst(object, path),
);

/**
 * Calls the method at a path with no arguments.
 *
 * @param path A path: text, or an array of keys.
 * @param object The object to work on.
 * @returns What the method returns, or `undefined` if there is none.
 * @category Call methods
 * @example
 * ```ts
 * import { invoke } from '@pathlens/lodash/fp';
 *
 * invoke('a.join')({ a: [1, 2] }); // => '1,2'
 * ```
 */
export const invoke: Curried2<PropertyPath, Loose, Loose> = /* @__PURE__ */ curry(
  2,
  (path, object) => invokeDataFirst(object, path),
);

/**
 * Calls the method at a path with an array of arguments.
 *
 * @param path A path: text, or an array of keys.
 * @param args An array of the method's arguments.
 * @param object The object to work on.
 * @returns What the method returns, or `undefined` if there is none.
 * @category Call methods
 * @example
 * ```ts
 * import { invokeArgs } from '@pathlens/lodash/fp';
 *
 * invokeArgs('a.join', ['-'])({ a: [1, 2] }); // => '1-2'
 * ```
 */
export const invokeArgs: Curried3<PropertyPath, readonly Loose[], Loose, Loose> =
  /* @__PURE__ */ curry(3, (path, args, object, ...more) =>
    invokeDataFirst(object, path, ...Array.from(args || []), ...more),
  );
