import { absent, isMissing, isUnset } from '../absent';
import { opticOf } from '../optic/optic';
import { PART } from '../path/step';
import type { LensKind, OpticOf } from '../types/kinds';
import type { Fills } from '../types/strict/optics';
import { after } from '../walker/run';
import { customStep, type Link } from '../walker/visit';

type Defined<S> = Exclude<S, undefined>;
type NotNullish<S> = Exclude<S, null | undefined>;

/**
 * The focus, or `value` where it is absent or undefined, so that `modify` can create it.
 *
 * Writing `value` where it stood in changes nothing. That breaks one law: setting another value
 * and then `value` leaves the key behind, and so does setting `undefined`, which reads as `value`.
 *
 * @param value The default.
 * @param options With `nullish`, the default also stands for null. With `remove`, writing the
 * default, as `Object.is` compares it, removes the key.
 * @example
 * ```ts
 * import { modify, optic, withDefault } from '@pathlens/core';
 *
 * const home = optic<Record<string, number>>().at('home');
 * modify({}, home.compose(withDefault(0)), (n) => n + 1); // => { home: 1 }
 *
 * const count = home.compose(withDefault(0, { remove: true }));
 * modify({ home: 1 }, count, (n) => n - 1); // => {}
 * ```
 */
export function withDefault<S>(
  value: NoInfer<NotNullish<S>>,
  options: { readonly nullish: true; readonly remove?: boolean },
): OpticOf<LensKind | Fills, S | null | undefined, NotNullish<S>>;
export function withDefault<S>(
  value: NoInfer<Defined<S>>,
  options?: { readonly nullish?: boolean; readonly remove?: boolean },
): OpticOf<LensKind | Fills, S | undefined, Defined<S>>;
export function withDefault(
  value: unknown,
  options?: { readonly nullish?: boolean; readonly remove?: boolean },
): unknown {
  const { nullish, remove } = options ?? {};
  const standsFor = nullish ? isMissing : isUnset;

  // The default stands where its node does, so both have one place and the node's keys reach it.
  const link: Link = (next, run) => (node, key, parent, place) => {
    const standsIn = standsFor(node);
    if (!standsIn && !remove) return next(node, key, parent, place);
    run.containers.inPlace?.noteDefault(value);
    if (place) {
      if (standsIn && place.standIn === absent) place.standIn = value;
      if (standsIn && nullish) place.nullish = true;
      if (remove) place.removedAs = { value };
    }
    const standIn = place ? place.standIn : value;
    const shown = standsIn ? standIn : node;
    return after(run, next(shown, key, parent, place), node, (result) => {
      if (remove && run.writing && Object.is(result, value)) return absent;
      return Object.is(result, shown) ? node : result;
    });
  };
  return opticOf(
    customStep({ text: 'withDefault()', traits: PART, userCodeSees: 'nothing', link }),
  );
}
