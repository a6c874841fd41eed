import { read } from '../path/read';
import { segmentsOf } from '../path/segments';
import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';

/**
 * A function that reads any path from one object.
 *
 * @param object The object to work on.
 * @returns A function of a path.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { propertyOf } from '@pathlens/lodash';
 *
 * ['a[1]', 'b'].map(propertyOf({ a: [1, 2], b: 3 })); // => [2, 3]
 * ```
 */
export function propertyOf<T extends {}>(object: T): (path: PropertyPath) => Loose {
  return (path) => read(object, segmentsOf(path, object));
}
