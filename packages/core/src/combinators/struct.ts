import { absent, isUnset } from '../absent';
import { describe, fail } from '../error';
import { opticOf } from '../optic/optic';
import { pathOf } from '../path/route';
import { MANY, PART, READ_ONLY } from '../path/step';
import type { Getter, GetterKind, LensKind, OpticOf } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidFields } from '../types/targets';
import type { FieldMarks } from '../types/writes/optics';
import { findPlaces, selectPlaces } from '../walker/find-places';
import { firstWithin } from '../walker/first';
import { Place } from '../walker/place';
import { writeAll } from '../walker/rebuild';
import { failRun } from '../walker/run';
import { isInherited } from './inherited-parts';
import { innerTargets } from './inner-targets';
import { projectionStep } from './projection';

type Struct<S, Fields> = {
  -readonly [Alias in keyof Fields]:
    | FocusOf<S, Fields[Alias]>
    | (KindsOf<S, Fields[Alias]> extends GetterKind ? never : undefined);
} & unknown;

/**
 * Several single foci as one object, to read and write. An absent focus is left out of the
 * object, and writing an object that leaves out an alias removes that focus.
 *
 * Where a focus is inherited, `set` of the whole object gives the data a field of its own. Any other
 * write stores only the parts that have changed.
 *
 * It breaks the laws when two of its targets overlap.
 *
 * @example
 * ```ts
 * import { modify, struct } from '@pathlens/core';
 *
 * const box = { from: { x: 1 }, to: { x: 9 } };
 * modify(box, struct({ a: 'from.x', b: 'to.x' }), ({ a, b }) => ({ a: b, b: a }));
 * // => { from: { x: 9 }, to: { x: 1 } }
 * ```
 */
export function struct<S, const Fields extends Record<string, Target>>(
  fields: ValidFields<S, Fields>,
): 'getter' extends KindsOf<S, Fields[keyof Fields]>
  ? Getter<S, Struct<S, Fields>>
  : OpticOf<LensKind | FieldMarks<S, Fields[keyof Fields]>, S, Struct<S, Fields>>;
export function struct(fields: Record<string, unknown>): unknown {
  if (typeof fields !== 'object' || !fields) {
    fail('syntax', `struct takes an object of targets, found ${describe(fields)}`, 'struct()');
  }
  const aliases = Object.keys(fields);
  const { routes, steps, text, traits, descents } = innerTargets('struct', Object.values(fields));
  const many = routes.find((route) => route.traits & MANY);
  if (many) fail('kind', `'${pathOf(many)}' has no one focus: wrap it in partsOf`, text);

  // A write compares with the very values that were handed out: some foci are built on each read.
  const handedOut = new WeakMap<object, unknown[]>();

  return opticOf(
    projectionStep({
      text,
      traits: PART | (traits & READ_ONLY),
      descents,
      creates: true,
      fresh: true,
      inside: true,
      get(node, run) {
        if (node === absent) return node;
        const foci = steps.map((list) => firstWithin(node, list, run));
        const pairs = aliases.map((alias, at) => [alias, foci[at]]);
        const record = Object.fromEntries(pairs.filter(([, focus]) => focus !== absent));
        handedOut.set(record, foci);
        return record;
      },
      parts: (place, run) => (alias) => {
        const field = steps[aliases.indexOf(alias as string)];
        const found = field ? findPlaces(field, place, run) : [];
        return found.find(({ value }) => value !== absent) ?? found[0];
      },
      put(node, focus, run, record, parent, isSetWhole) {
        const given = (focus === absent ? {} : focus) as Record<string, unknown>;
        if (typeof given !== 'object' || !given) {
          failRun(run, 'not-a-container', `struct writes an object, found ${describe(given)}`);
        }
        const root = new Place(node);
        const values = new Map<Place, unknown>();
        const inherits = (at: number): boolean =>
          findPlaces(steps[at], new Place(node), run).some((place) => isInherited(place, run));
        aliases.forEach((alias, at) => {
          const before = record === absent ? absent : handedOut.get(record as object)?.[at];
          const after = Object.hasOwn(given, alias) ? given[alias] : absent;
          if (before === absent && isUnset(after)) return;
          if (Object.is(before, after) && !(isSetWhole && inherits(at))) return;
          for (const place of selectPlaces([steps[at]], root, run, parent).keys()) {
            values.set(place, after);
          }
        });
        return writeAll(root, values, run, parent);
      },
    }),
  );
}
