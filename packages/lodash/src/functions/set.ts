import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { write } from '../write/write';

export type SetAt = {
  <T extends object>(object: T, path: PropertyPath, value: Loose): T;
  <Result>(object: object, path: PropertyPath, value: Loose): Result;
};

/**
 * Writes a value at a path in place, making missing parents, and returns the object.
 *
 * As in lodash, it stops with no error at the keys `__proto__`, `constructor` and `prototype`. It
 * throws a `TypeError` where lodash would change a prototype or a built-in, such as `Math` or a
 * native function, of any realm. A path may start at the global object, as in
 * `set(window, 'app.debug', true)`, unless its first key holds a built-in.
 *
 * Where the path enters an inherited value, this happens, also in `setWith`, `update` and
 * `updateWith`:
 *
 * - An object, an array, a Map, a Set, a Date, an error or an instance whose state is in its
 *   properties is copied first, with the same prototype and properties.
 * - A method, as in `set({}, 'toString.x', 1)`, counts as missing, so an own object is made.
 * - A function with properties is replaced by a copy that calls the original.
 * - A service takes the write itself. That is anything with an `emit` method, or a function with
 *   both methods and objects as properties.
 * - Anything else is a `TypeError`, since a copy would be wrong: an instance with private fields,
 *   bound methods or accessors of its own, or one of another native class, such as a RegExp. To
 *   write into one, pass it as the object: `set(config.pattern, 'label', 'code')`.
 *
 * A copy is shallow, and each child is copied when a later path enters it. The copy keeps accessors
 * and non-enumerable keys. Read-only properties stay read-only, except for an array's elements.
 * What an inherited getter returns is written in place, unless the copy shares it with its
 * original.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @param value The value to write.
 * @returns The object itself, changed.
 * @category Write
 * @example
 * ```ts
 * import { set } from '@pathlens/lodash';
 *
 * set({}, 'a[0].b', 1); // => { a: [{ b: 1 }] }
 * ```
 */
export const set: SetAt = (object: object, path: unknown, value: unknown) =>
  write(object, path, value);
