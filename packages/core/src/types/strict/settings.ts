/**
 * Settings of the types, for a whole program. With `strictWrites: true`, a write compiles only if
 * its result is of the type that it claims. Nothing changes at run time.
 *
 * @example
 * ```ts
 * import { set } from '@pathlens/core';
 *
 * declare module '@pathlens/core' {
 *   interface Settings {
 *     strictWrites: true;
 *   }
 * }
 *
 * const box: { size?: { w: number; h: number } } = {};
 * // @ts-expect-error: a new size would have no h
 * set(box, 'size.w', 1);
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add the members
export interface Settings {}

/**
 * Whether `strictWrites` is on. It has no type parameter, so the compiler settles a condition on it
 * once, where the condition is declared. With the setting off, no call pays for the other branch.
 */
export type IsStrict = Settings extends { strictWrites: true } ? true : false;
