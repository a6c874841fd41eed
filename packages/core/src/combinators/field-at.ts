import { absent } from '../absent';
import { describe, fail } from '../error';
import { join, opticFor, opticOf } from '../optic/optic';
import { routeOfText } from '../path/cache';
import { type GuardStep, keysStep, MANY, PART, type Step } from '../path/step';
import type { PathTo } from '../types/fields';
import type { Lens, Optional } from '../types/kinds';
import { passes, refuseMissing } from '../walker/guard';
import { customStep, type Link } from '../walker/visit';
import { withDefault } from './with-default';

/** A name with no digit, bracket or `?` has neither an index nor a guard, and keeps its parsed route. */
const MAY_NEED_CHECKS = /[\d[?]/;

/** A step that a read passes by, so that it reaches the field's empty value. */
const inWrites = (link: Link, text?: string): Step =>
  customStep({
    text,
    traits: PART,
    keepsNothing: true,
    link: (next, run, searched) => (run.forWrite ? link(next, run, searched) : next),
  });

const guardInWrites = (guard: GuardStep): Step =>
  inWrites(
    (next, run) => (node, key, parent, place) =>
      passes(guard, node, key, run) ? next(node, key, parent, place) : node,
    guard.text === '!' ? '' : guard.text,
  );

/** A field that outlives its row must not bring back a part of that row. */
const elementMustExist = (): Step =>
  inWrites((next, run) => (node, key, parent, place) => {
    if (node === absent && parent?.length) {
      refuseMissing(key, run);
    }
    return next(node, key, parent, place);
  });

/** The step, with a check after each key that could be an index. */
function fieldSteps(step: Step): Step[] {
  if (step.type === 'guard') return [guardInWrites(step)];
  if (step.type !== 'keys') return [step, elementMustExist()];
  return step.keys.flatMap((key) =>
    /^\d+$/.test(`${key}`) ? [keysStep([key]), elementMustExist()] : [keysStep([key])],
  );
}

/**
 * The optic for a form field's name, which reads and writes a `V` even where `S` is a type parameter.
 *
 * A write never creates an element of a list. Where the name leads past the end, it throws `missing`.
 *
 * @param path The field's name.
 * @param empty What a read gives where the field is missing, undefined or null. With it, the name
 * may be a `PathTo<S, P, V, null>`.
 * @category Work with paths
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
): Lens<S, V>;
export function fieldAt(path: unknown, empty?: unknown): unknown {
  if (typeof path !== 'string')
    fail('syntax', `fieldAt takes path text, found ${describe(path)}`, '');
  const route = routeOfText(path);
  if (route.traits & MANY) fail('kind', 'A field is one place, and this path can match many', path);
  const field = MAY_NEED_CHECKS.test(path)
    ? opticOf(...route.steps.flatMap(fieldSteps))
    : opticFor(route);
  if (empty === undefined) return field;
  return opticFor(join([field, withDefault(empty, { nullish: true })]));
}
