/**
 * Teaches paths the types of your own collections. Add a member that maps `T` to the array, Map,
 * Set or object type that it reads like, and to `never` when it is not yours.
 *
 * @example
 * ```ts
 * import type { FocusAt } from '@pathlens/core';
 *
 * class Ring<V> {
 *   constructor(readonly slots: V[]) {}
 * }
 *
 * declare module '@pathlens/core' {
 *   interface ContainerTypes<T> {
 *     ring: T extends Ring<infer V> ? V[] : never;
 *   }
 * }
 *
 * const slot: FocusAt<{ log: Ring<string> }, 'log[0]'> = 'boot';
 * slot; // => 'boot'
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: adapters add the members
// biome-ignore lint/correctness/noUnusedVariables: their members use it
export interface ContainerTypes<T> {}
