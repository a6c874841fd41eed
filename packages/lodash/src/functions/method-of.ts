import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { invoke } from './invoke';

/**
 * A function that calls the method at any path of one object.
 *
 * @param object The object to work on.
 * @param args The method's arguments.
 * @returns A function of a path.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { methodOf } from '@pathlens/lodash';
 *
 * ['name.trim'].map(methodOf({ name: ' a ' })); // => ['a']
 * ```
 */
export function methodOf(object: object, ...args: Loose[]): (path: PropertyPath) => Loose {
  return (path) => invoke(object, path, ...args);
}
