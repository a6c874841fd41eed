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
 * It stops, with no error, at a prototype or a built-in. A prototype is an object that is the
 * `prototype` of its own `constructor`. A built-in is a native function, or an object with a
 * non-enumerable `Symbol.toStringTag` of its own, such as `Math`. Those of an iframe or `node:vm`
 * count too. Node's `URL` and Express's `app.request` are neither. A path may start at the global
 * object, as in `set(window, 'app.debug', true)`, unless its first key holds a built-in.
 *
 * Where the path enters an inherited value, this happens, also in `setWith`, `update`, `updateWith`
 * and `unset`:
 *
 * - An object, an array, a Map, a Set, a Date, an error or an instance whose state is in its
 *   properties is copied first, with the same prototype and properties.
 * - A method, as in `set({}, 'toString.x', 1)`, counts as missing, so an own object is made.
 * - A function with properties is replaced by a copy that calls the original.
 * - A service takes the write itself. That is anything with an `emit` method, or a function with
 *   both methods and objects as properties.
 * - An instance with private fields, or of another native class, such as a RegExp or a typed array,
 *   is refused. To write into one, pass it as the object: `set(config.pattern, 'label', 'code')`.
 *
 * A copy is shallow, and each child is copied when a later path enters it. The copy keeps accessors
 * and non-enumerable keys. Read-only properties stay read-only, except for an array's elements.
 * What an inherited getter returns is written in place, unless the copy shares it with its
 * original.
 *
 * Private fields are found by searching the source of a class and its base classes, comments
 * included, for `this.#name` or `self.#name`, what TypeScript compiles that to, or `.get(this)` on
 * a WeakMap. An object that hides state in another way is copied, and the copy is incomplete:
 *
 * - A closure or a bound method still refers to the original.
 * - The copy lacks a generator's position, and private fields that Babel or esbuild compiled for a
 *   target before ES2022.
 * - An error's copy has no `stack` in an engine that keeps it behind an accessor.
 *
 * @example
 * ```ts
 * import { set } from '@pathlens/lodash';
 *
 * set({}, 'a[0].b', 1); // => { a: [{ b: 1 }] }
 * ```
 */
export const set: SetAt = (object: object, path: unknown, value: unknown) =>
  write(object, path, value);
