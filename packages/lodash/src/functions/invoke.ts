import { toKey } from '../path/key';
import { read } from '../path/read';
import { segmentsOf } from '../path/segments';
import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';

/**
 * Calls the method at a path, if there is one.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @param args The method's arguments.
 * @returns What the method returns, or `undefined` if there is none.
 * @category Call methods
 * @example
 * ```ts
 * import { invoke } from '@pathlens/lodash';
 *
 * invoke({ a: [1, 2, 3] }, 'a.slice', 1); // => [2, 3]
 * ```
 */
export function invoke(object: Loose, path: PropertyPath, ...args: Loose[]): Loose {
  const segments = segmentsOf(path, object);
  const holder = segments.length > 1 ? read(object, segments.slice(0, -1)) : object;
  const method = holder?.[toKey(segments.at(-1))];
  // lodash switches at this count, which shows if a method has its own `call` or `apply`.
  return args.length > 3 ? method?.apply(holder, args) : method?.call(holder, ...args);
}
