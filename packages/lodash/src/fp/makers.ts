import { matchesProperty as matchesDataFirst } from '../functions/matches-property';
import { method as methodWithArguments } from '../functions/method';
import { methodOf as methodOfWithArguments } from '../functions/method-of';
import type { Curried2 } from '../types/curried';
import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { curry } from './curry';

/**
 * A test for objects whose value at a path matches a pattern.
 *
 * @param path A path: text, or an array of keys.
 * @param pattern The value to compare with.
 * @returns A function of an object.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { matchesProperty } from '@pathlens/lodash/fp';
 *
 * [{ a: { b: 1 } }].some(matchesProperty('a.b')(1)); // => true
 * ```
 */
export const matchesProperty: Curried2<PropertyPath, unknown, (object: Loose) => boolean> =
  /* @__PURE__ */ curry(2, (path, pattern) => matchesDataFirst(path, pattern));

/**
 * A function that calls the method at one path of any object, with no arguments.
 *
 * @param path A path: text, or an array of keys.
 * @returns A function of an object.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { method } from '@pathlens/lodash/fp';
 *
 * [{ name: ' a ' }].map(method('name.trim')); // => ['a']
 * ```
 */
export const method = (path: PropertyPath): ((object: Loose) => Loose) => methodWithArguments(path);

/**
 * A function that calls the method at any path of one object, with no arguments.
 *
 * @param object The object to work on.
 * @returns A function of a path.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { methodOf } from '@pathlens/lodash/fp';
 *
 * ['name.trim'].map(methodOf({ name: ' a ' })); // => ['a']
 * ```
 */
export const methodOf = (object: object): ((path: PropertyPath) => Loose) =>
  methodOfWithArguments(object);
