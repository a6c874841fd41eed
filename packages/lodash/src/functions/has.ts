import { exists } from '../path/exists';
import { segmentsOf } from '../path/segments';
import type { PropertyName, PropertyPath } from '../types/path';
import { owns } from '../values/fields';

declare const checked: unique symbol;

/** `T` with the key `K`. The mark keeps `T` whole in the branch where `has` is false. */
export type Having<T, K extends PropertyName> = T & {
  [P in K]: P extends keyof T ? T[P] : Record<string, unknown> extends T ? T[keyof T] : unknown;
} & { [checked]: unknown };

/**
 * Whether every step of a path is an own property.
 *
 * @param object The object to work on.
 * @param path A path: text, or an array of keys.
 * @returns `true` or `false`.
 * @category Read
 * @example
 * ```ts
 * import { has } from '@pathlens/lodash';
 *
 * has({ a: { b: undefined } }, 'a.b'); // => true
 * has({}, 'toString'); // => false
 * ```
 */
export function has<T, K extends PropertyName>(object: T, path: K): object is Having<T, K>;
export function has<T>(object: T, path: PropertyPath): boolean;
export function has(object: unknown, path: unknown): boolean {
  return exists(object, segmentsOf(path, object), owns);
}
