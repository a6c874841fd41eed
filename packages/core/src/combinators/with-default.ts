import { absent, isMissing, isUnset } from '../absent';
import { opticOf } from '../optic/optic';
import { PART } from '../path/step';
import type { LensKind, OpticOf } from '../types/kinds';
import type { Empties, Fills } from '../types/writes/optics';
import type { Fallback } from '../walker/place';
import { customStep, type Link, type Visit } from '../walker/visit';

type Defined<S> = Exclude<S, undefined>;
type NotNullish<S> = Exclude<S, null | undefined>;

/** Where several defaults meet at one place, the first is shown. */
const combined = (first: Fallback | undefined, second: Fallback): Fallback =>
  first
    ? {
        value: first.value,
        standsFor: (node) => first.standsFor(node) || second.standsFor(node),
        removes: (result) => first.removes(result) || second.removes(result),
      }
    : second;

/**
 * The focus, or `value` where it is absent or undefined, so that `modify` can create it.
 *
 * Writing `value` where it stood in changes nothing. That breaks one law: setting another value
 * and then `value` leaves the key behind, and so does setting `undefined`, which reads as `value`.
 *
 * @param value The default.
 * @param options With `nullish`, the default also stands for null. With `remove`, writing the
 * default, as `Object.is` compares it, removes the key.
 * @category Compose optics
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
export function withDefault<S, const Removes extends boolean = boolean>(
  value: NoInfer<NotNullish<S>>,
  options: { readonly nullish: true; readonly remove?: Removes },
): OpticOf<LensKind | Fills | Empties<Removes>, S | null | undefined, NotNullish<S>>;
export function withDefault<S, const Removes extends boolean = boolean>(
  value: NoInfer<Defined<S>>,
  options?: { readonly nullish?: boolean; readonly remove?: Removes },
): OpticOf<LensKind | Fills | Empties<Removes>, S | undefined, Defined<S>>;
export function withDefault(
  value: unknown,
  options?: { readonly nullish?: boolean; readonly remove?: boolean },
): unknown {
  const { nullish, remove } = options ?? {};
  const standsFor = nullish ? isMissing : isUnset;

  /** `shown` is the default itself, or the copy that `mutate` works on. */
  const fallbackOf = (shown: unknown): Fallback => ({
    value: shown,
    standsFor,
    removes: (result) => !!remove && (Object.is(result, value) || Object.is(result, shown)),
  });

  /** What to store, where the rest of the route was shown `shown` for `node` and gave `result`. */
  function toStore(node: unknown, shown: unknown, result: unknown): unknown {
    const standsIn = standsFor(node);
    const isDefault = Object.is(result, value) || (standsIn && Object.is(result, shown));
    if (isDefault && remove) return absent;
    return isDefault && standsIn ? node : result;
  }

  // The default stands where its node does, so both have one place and the node's keys reach it.
  const link: Link = (next, run) => {
    const visit: Visit = (node, key, parent, place) => {
      const standsIn = standsFor(node);
      if (!standsIn && !remove) return next(node, key, parent, place);
      let fallback = standsIn && run.editor ? run.editor.borrow(value) : value;
      if (place) {
        place.fallback = combined(place.fallback, fallbackOf(fallback));
        fallback = place.fallback.value;
      }
      const shown = standsIn ? fallback : node;
      const result = next(shown, key, parent, place);
      if (!run.writing) return node;
      // Only the identity of the result matters, so `mutate` need not make a stand-in for it.
      return run.later
        ? run.later.after(result, node, toStore.bind(undefined, node, shown))
        : toStore(node, shown, result);
    };
    visit.endsAt = (node, key) => !standsFor(node) && next.endsAt?.(node, key);
    return visit;
  };
  return opticOf(customStep({ text: 'withDefault()', traits: PART, keepsNothing: true, link }));
}
