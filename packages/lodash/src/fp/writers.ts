import { set as setDataFirst } from '../functions/set';
import { setWith as setWithDataFirst } from '../functions/set-with';
import { unset as unsetDataFirst } from '../functions/unset';
import { update as updateDataFirst } from '../functions/update';
import { updateWith as updateWithDataFirst } from '../functions/update-with';
import { zipObjectDeep as zipObjectDeepDataFirst } from '../functions/zip-object-deep';
import type { Curried2, Curried3, Writer2 } from '../types/curried';
import type { FpUnset, FpWriteWith } from '../types/fp';
import type { Loose, Updater } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { curry } from './curry';
import { onCopy } from './on-copy';

/**
 * A copy with a value at a path.
 *
 * Like every writer of `/fp`, it copies each object on the path and leaves its input alone. It never
 * gives the copy another prototype. As in lodash, a primitive in the path's way is boxed.
 *
 * @param path A path: text, or an array of keys.
 * @param value The value to write.
 * @param object The object to work on.
 * @returns A copy with the change.
 * @category Write
 * @example
 * ```ts
 * import { set } from '@pathlens/lodash/fp';
 *
 * set('a.b', 1)({}); // => { a: { b: 1 } }
 * ```
 */
export const set: Writer2<PropertyPath, Loose> = /* @__PURE__ */ curry(3, (path, value, object) =>
  onCopy(object, path, (copy, at) => setDataFirst(copy, at, value)),
);

/**
 * As `set`, with a function that makes each parent.
 *
 * @param customizer A function of the current parent, its key and its holder, which makes a parent.
 * @param path A path: text, or an array of keys.
 * @param value The value to write.
 * @param object The object to work on.
 * @returns A copy with the change.
 * @category Write
 * @example
 * ```ts
 * import { setWith } from '@pathlens/lodash/fp';
 *
 * setWith(Object, 'a.7', 1, {}); // => { a: { 7: 1 } }
 * ```
 */
export const setWith: FpWriteWith<Loose> = /* @__PURE__ */ curry(
  4,
  (customizer, path, value, object) =>
    onCopy(object, path, (copy, at) => setWithDataFirst(copy, at, value, customizer)),
);

/**
 * A copy in which a function has mapped the value at a path.
 *
 * @param path A path: text, or an array of keys.
 * @param updater A function from the old value to the new one.
 * @param object The object to work on.
 * @returns A copy with the change.
 * @category Write
 * @example
 * ```ts
 * import { update } from '@pathlens/lodash/fp';
 *
 * update('a.n', (n) => n + 1)({ a: { n: 1 } }); // => { a: { n: 2 } }
 * ```
 */
export const update: Curried3<PropertyPath, Updater, object, Loose> = /* @__PURE__ */ curry(
  3,
  (path, updater, object) => onCopy(object, path, (copy, at) => updateDataFirst(copy, at, updater)),
);

/**
 * As `update`, with a function that makes each parent.
 *
 * @param customizer A function of the current parent, its key and its holder, which makes a parent.
 * @param path A path: text, or an array of keys.
 * @param updater A function from the old value to the new one.
 * @param object The object to work on.
 * @returns A copy with the change.
 * @category Write
 * @example
 * ```ts
 * import { updateWith } from '@pathlens/lodash/fp';
 *
 * updateWith(Object, 'a.7', () => 1, {}); // => { a: { 7: 1 } }
 * ```
 */
export const updateWith: FpWriteWith<Updater> = /* @__PURE__ */ curry(
  4,
  (customizer, path, updater, object) =>
    onCopy(object, path, (copy, at) => updateWithDataFirst(copy, at, updater, customizer)),
);

/**
 * A copy without the property at a path.
 *
 * @param path A path: text, or an array of keys.
 * @param object The object to work on.
 * @returns A copy with the change.
 * @category Write
 * @example
 * ```ts
 * import { unset } from '@pathlens/lodash/fp';
 *
 * unset('a.b')({ a: { b: 1 } }); // => { a: {} }
 * ```
 */
export const unset: FpUnset = /* @__PURE__ */ curry(2, (path, object) =>
  onCopy(object, path, unsetDataFirst),
);

/**
 * A new object with each value at the path in the same position.
 *
 * @param paths An array of paths.
 * @param values A value for each path.
 * @returns A new object.
 * @category Change the shape
 * @example
 * ```ts
 * import { zipObjectDeep } from '@pathlens/lodash/fp';
 *
 * zipObjectDeep(['a.b'])([1]); // => { a: { b: 1 } }
 * ```
 */
export const zipObjectDeep: Curried2<
  ArrayLike<PropertyPath>,
  ArrayLike<Loose>,
  object
> = /* @__PURE__ */ curry(2, zipObjectDeepDataFirst);
