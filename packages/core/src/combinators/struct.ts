import { absent, isUnset } from '../absent';
import { describe, fail } from '../error';
import { opticOf } from '../optic/optic';
import { pathOf, type Route } from '../path/route';
import { MANY, PART, READ_ONLY } from '../path/step';
import type { Getter, GetterKind, LensKind, OpticOf } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidFields } from '../types/targets';
import type { FieldMarks } from '../types/writes/optics';
import { define } from '../values/copy';
import { findPlaces, selectPlaces } from '../walker/find-places';
import { firstWithin } from '../walker/first';
import { Place } from '../walker/place';
import { readKeys } from '../walker/read-keys';
import { writeAll } from '../walker/rebuild';
import { failRun, type Run } from '../walker/run';
import { isInherited } from './inherited-parts';
import { innerTargets } from './inner-targets';
import { projectionStep } from './projection';

type Struct<S, Fields> = {
  -readonly [Alias in keyof Fields]:
    | FocusOf<S, Fields[Alias]>
    | (KindsOf<S, Fields[Alias]> extends GetterKind ? never : undefined);
} & unknown;

const focusOf = ({ keys, steps }: Route, node: unknown, run: Run): unknown =>
  keys ? readKeys(node, keys, run) : firstWithin(node, steps, run);

/**
 * Several single foci as one object, to read and write. An absent focus is left out of the
 * object, and writing an object that leaves out an alias removes that focus.
 *
 * Where a focus is inherited, `set` of the whole object gives the data a field of its own. Any other
 * write stores only the parts that have changed.
 *
 * It breaks the laws when two of its targets overlap.
 *
 * @param fields An object with a path, a key array or an optic under each alias.
 * @category Compose optics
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
  // What literal keys lead to is simply read again.
  const handedOut = new WeakMap<object, unknown[]>();
  const areKeys = routes.every((route) => route.keys);
  const handedOutAt = (record: unknown, at: number): unknown =>
    record === absent ? absent : handedOut.get(record as object)?.[at];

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
        const foci = routes.map((route) => focusOf(route, node, run));
        const record: Record<string, unknown> = {};
        aliases.forEach((alias, at) => {
          if (foci[at] === absent) return;
          if (alias in Object.prototype) define(record, alias, foci[at]);
          else record[alias] = foci[at];
        });
        if (!areKeys) handedOut.set(record, foci);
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
          const before = areKeys ? focusOf(routes[at], node, run) : handedOutAt(record, at);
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
