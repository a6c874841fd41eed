import { absent, isUnset } from '../absent';
import { opticOf } from '../optic/optic';
import { PART } from '../path/step';
import type { LensKind, OpticOf } from '../types/kinds';
import type { Fills } from '../types/strict/optics';
import { after } from '../walker/run';
import { customStep, type Link } from '../walker/visit';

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
export function withDefault<S>(
  value: NoInfer<Defined<S>>,
): OpticOf<LensKind | Fills, S | undefined, Defined<S>> {
  // The default stands where its node does, so both have one place and the node's keys reach it.
  const link: Link = (next, run) => (node, key, parent, place) => {
    if (!isUnset(node)) return next(node, key, parent, place);
    run.containers.at(-1)?.lend?.(value);
    if (place?.standIn === absent) place.standIn = value;
    const shown = place ? place.standIn : value;
    return after(run, next(shown, key, parent, place), node, (result) =>
      Object.is(result, shown) ? node : result,
    );
  };
  return opticOf(customStep({ text: 'withDefault()', traits: PART, link }));
}

type Defined<S> = Exclude<S, undefined>;
