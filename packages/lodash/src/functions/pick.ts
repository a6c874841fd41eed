import { exists } from '../path/exists';
import { toKey } from '../path/key';
import { pathsIn } from '../path/list';
import { read } from '../path/read';
import { segmentsOf, settle } from '../path/segments';
import type { Many, Maybe, PropertyPath } from '../types/path';
import { reachesProtected } from '../write/reach';
import { write } from '../write/write';

/**
 * A new object with only the given paths.
 *
 * It skips a path that would change a built-in, a prototype or inherited data that the result
 * shares with the input.
 *
 * @example
 * ```ts
 * import { pick } from '@pathlens/lodash';
 *
 * pick({ a: { b: 1, c: 2 }, d: 3 }, 'a.b', 'd'); // => { a: { b: 1 }, d: 3 }
 * ```
 */
export function pick<T extends object, K extends keyof T>(
  object: T,
  ...keys: Many<K>[]
): Pick<T, K>;
export function pick<T>(object: Maybe<T>, ...paths: Many<PropertyPath>[]): Partial<T>;
export function pick(object: unknown, ...paths: unknown[]): object {
  const picked = {};
  if (object == null) return picked;
  for (const path of pathsIn(paths)) {
    const segments = segmentsOf(settle(path), object);
    const value = read(object, segments);
    if (
      exists(object, segments, Reflect.has) &&
      !reachesProtected(object, picked, segments.map(toKey))
    ) {
      write(picked, segments, value);
    }
  }
  return picked;
}
