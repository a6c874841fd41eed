import { absent } from '../absent';
import { opticOf } from '../optic/optic';
import { PART } from '../path/step';
import type { Lens } from '../types/kinds';
import { projectionStep } from './projection';

/**
 * The focus, or `value` where it is absent or undefined, so that `modify` can create it.
 *
 * Writing `value` where it stood in changes nothing. That breaks one law: setting another value
 * and then `value` leaves the key behind, and so does setting `undefined`, which reads as `value`.
 *
 * @example
 * ```ts
 * import { modify, optic, withDefault } from '@pathlens/core';
 *
 * const hits = optic<Record<string, number>>().at('home').compose(withDefault(0));
 * modify({}, hits, (n) => n + 1); // => { home: 1 }
 * ```
 */
export function withDefault<S>(value: NoInfer<Defined<S>>): Lens<S | undefined, Defined<S>> {
  return opticOf(
    projectionStep({
      text: 'withDefault()',
      traits: PART,
      inPlace: true,
      get: (node) => (node === absent || node === undefined ? value : node),
      put: (_, focus) => focus,
    }),
  );
}

type Defined<S> = Exclude<S, undefined>;
