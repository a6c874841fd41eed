import { describe, fail } from '../error';
import { routeOfText } from '../path/cache';
import { MANY } from '../path/step';
import type { PathTo } from '../types/fields';
import type { Optional } from '../types/kinds';
import { opticFor } from './optic';

/**
 * The optic for a form field's name, which reads and writes a `V` even where `S` is a type parameter.
 *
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
export function fieldAt<S, P extends string, V>(path: PathTo<S, P, V>): Optional<S, V> {
  if (typeof path !== 'string')
    fail('syntax', `fieldAt takes path text, found ${describe(path)}`, '');
  const route = routeOfText(path);
  return route.traits & MANY
    ? fail('kind', 'A field is one place, and this path can match many', path)
    : opticFor(route);
}
