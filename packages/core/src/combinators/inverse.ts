import { fail } from '../error';
import { routeOf } from '../optic/target';
import { kindOf, pathOf } from '../path/route';
import type { Iso, Optic } from '../types/kinds';
import { readOne } from '../walker/read-one';
import { startRun } from '../walker/run';
import { iso, reverseGet } from './custom';

/**
 * An iso turned round: its focus becomes the source.
 *
 * @param forward An iso.
 * @category Make your own optic
 * @example
 * ```ts
 * import { get, inverse, iso } from '@pathlens/core';
 *
 * const fahrenheit = iso((c: number) => c * 1.8 + 32, (f) => (f - 32) / 1.8);
 * get(212, inverse(fahrenheit)); // => 100
 * ```
 */
export function inverse<S, A>(forward: Optic<'iso', S, A>): Iso<A, S> {
  const route = routeOf(forward);
  const kind = kindOf(route);
  if (kind !== 'iso') fail('kind', `inverse takes an iso, found ${kind}`, pathOf(route));
  return iso(
    (focus: A) => reverseGet(forward, focus),
    (source) => readOne(source, route.steps, startRun([], route, false)) as A,
  );
}
