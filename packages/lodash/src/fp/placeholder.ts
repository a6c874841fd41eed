/** The type of `__`. Its key exists only for the compiler. */
export type Placeholder = { readonly '~placeholder': true };

/**
 * Leaves an argument open for a later call.
 *
 * @category Leave an argument open
 * @example
 * ```ts
 * import { __, get } from '@pathlens/lodash/fp';
 *
 * const setting = get(__, { port: 80 });
 * setting('port'); // => 80
 * ```
 */
export const __: Placeholder = {} as Placeholder;
