import { describe, fail } from '../error';
import { join, opticFor } from '../optic/optic';
import { routeOfText } from '../path/cache';
import { MANY } from '../path/step';
import type { PathTo } from '../types/fields';
import type { Optional } from '../types/kinds';
import { withDefault } from './with-default';

/**
 * The optic for a form field's name, which reads and writes a `V` even where `S` is a type parameter.
 *
 * @param path The field's name.
 * @param empty What a read gives where the field is missing, undefined or null. With it, the name
 * may be a `PathTo<S, P, V, null>`.
 * @example
 * ```ts
 * import { fieldAt, type PathTo, set } from '@pathlens/core';
 *
 * const clear = <S, P extends string>(form: S, name: PathTo<S, P, string>) =>
 *   set(form, fieldAt(name), '');
 * clear({ address: { city: 'Riga' } }, 'address.city');
 * // => { address: { city: '' } }
 * ```
 */
export function fieldAt<S, P extends string, V>(path: PathTo<S, P, V>): Optional<S, V>;
export function fieldAt<S, P extends string, V, Unset extends null | undefined = null>(
  path: PathTo<S, P, V, Unset>,
  empty: NoInfer<V>,
): Optional<S, V>;
export function fieldAt(path: unknown, empty?: unknown): unknown {
  if (typeof path !== 'string')
    fail('syntax', `fieldAt takes path text, found ${describe(path)}`, '');
  const route = routeOfText(path);
  if (route.traits & MANY) fail('kind', 'A field is one place, and this path can match many', path);
  if (empty === undefined) return opticFor(route);
  return opticFor(join([path, withDefault(empty, { nullish: true })]));
}
