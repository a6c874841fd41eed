import { describe, fail } from '../error';

/**
 * Throws the `syntax` error for a wrong argument, so that it is reported where it is passed.
 *
 * @param name The function that was called.
 * @param expected What it takes, in words.
 * @param found What it was given. The message names its type, never its value.
 * @category Adapters
 * @example
 * ```ts
 * import { refuseArgument } from '@pathlens/core/adapter';
 *
 * refuseArgument('foldMap', 'a Monoid', 7); // throws syntax
 * ```
 */
export function refuseArgument(name: string, expected: string, found: unknown): never {
  return fail('syntax', `${name} takes ${expected}, found ${describe(found)}`, `${name}()`);
}
