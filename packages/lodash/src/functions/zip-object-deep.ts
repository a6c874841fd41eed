import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { write } from '../write/write';

/**
 * A new object with each value at the path in the same position.
 *
 * @param paths An array of paths.
 * @param values A value for each path.
 * @returns A new object.
 * @category Change the shape
 * @example
 * ```ts
 * import { zipObjectDeep } from '@pathlens/lodash';
 *
 * zipObjectDeep(['a.b[0]', 'c'], [1, 2]); // => { a: { b: [1] }, c: 2 }
 * ```
 */
export function zipObjectDeep(paths?: ArrayLike<PropertyPath>, values?: ArrayLike<Loose>): object {
  const zipped = {};
  for (let at = 0; paths && at < paths.length; at++) {
    write(zipped, paths[at], values && at < values.length ? values[at] : undefined);
  }
  return zipped;
}
