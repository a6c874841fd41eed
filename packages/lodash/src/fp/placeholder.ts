declare const gap: unique symbol;

/** The type of `__`. */
export interface Placeholder {
  readonly [gap]: true;
}

/**
 * Leaves an argument open for a later call.
 *
 * @example
 * ```ts
 * import { __, get } from '@pathlens/lodash/fp';
 *
 * const setting = get(__, { port: 80 });
 * setting('port'); // => 80
 * ```
 */
export const __ = {} as Placeholder;
