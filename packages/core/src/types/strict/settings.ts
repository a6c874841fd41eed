/**
 * Settings of the types, for a whole program. With `strictWrites: true`, a write compiles only if
 * its result is of the type that it claims. Nothing changes at run time.
 *
 * @example
 * ```ts
 * import type { Settings } from '@pathlens/core';
 *
 * // In one module of your program:
 * //   declare module '@pathlens/core' {
 * //     interface Settings { strictWrites: true }
 * //   }
 * const strict: Settings extends { strictWrites: true } ? true : false = false;
 * strict; // => false
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add the members
export interface Settings {}

/**
 * Whether `strictWrites` is on. It has no type parameter, so the compiler settles a condition on it
 * once, where the condition is declared. With the setting off, no call pays for the other branch.
 */
export type IsStrict = Settings extends { strictWrites: true } ? true : false;
