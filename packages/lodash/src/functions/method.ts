import type { Loose } from '../types/loose';
import type { PropertyPath } from '../types/path';
import { invoke } from './invoke';

/**
 * A function that calls the method at one path of any object.
 *
 * @param path A path: text, or an array of keys.
 * @param args The method's arguments.
 * @returns A function of an object.
 * @category Make a function from a path
 * @example
 * ```ts
 * import { method } from '@pathlens/lodash';
 *
 * [{ name: ' a ' }].map(method('name.trim')); // => ['a']
 * ```
 */
export function method(path: PropertyPath, ...args: Loose[]): (object: Loose) => Loose {
  return (object) => invoke(object, path, ...args);
}
