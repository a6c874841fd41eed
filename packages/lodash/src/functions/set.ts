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
 * @example
 * ```ts
 * import { set } from '@pathlens/lodash';
 *
 * set({}, 'a[0].b', 1); // => { a: [{ b: 1 }] }
 * ```
 */
export const set: SetAt = (object: object, path: unknown, value: unknown) =>
  write(object, path, value);
