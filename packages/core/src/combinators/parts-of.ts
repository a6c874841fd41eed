import { absent } from '../absent';
import { describe } from '../error';
import { opticOf } from '../optic/optic';
import { PART, READ_ONLY } from '../path/step';
import type { Getter, Kind, LensKind, Optic, OpticOf } from '../types/kinds';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { Marks, PartsMarks } from '../types/writes/optics';
import { findPlaces, selectPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { writeAll } from '../walker/rebuild';
import { failRun, type Run } from '../walker/run';
import { isInherited } from './inherited-parts';
import { innerTargets } from './inner-targets';
import { projectionStep } from './projection';

/**
 * All the foci of a traversal as one new array, to sort or reverse them in place.
 *
 * Writing another length is an `out-of-range` error. It breaks the laws when a write changes which
 * values the traversal matches, or when one focus holds another: the outer one is written first,
 * then each inner one that changed.
 *
 * Inherited foci are written as `struct` writes them.
 *
 * @param traversal A path or an optic that can have many matches.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify, partsOf } from '@pathlens/core';
 *
 * modify([{ n: 3 }, { n: 1 }], partsOf('[*].n'), (ns) => ns.sort());
 * // => [{ n: 1 }, { n: 3 }]
 * ```
 */
export function partsOf<S, K extends Kind, A>(
  traversal: Optic<K, S, A>,
): 'getter' extends K ? Getter<S, A[]> : OpticOf<LensKind | PartsMarks<K>, S, A[]>;
export function partsOf<S, const P extends Path>(
  traversal: ValidPath<S, P>,
): OpticOf<LensKind | PartsMarks<Marks<S, P>>, S, FocusAt<S, P>[]>;
export function partsOf(traversal: unknown): unknown {
  const { steps, text, traits, descents } = innerTargets('partsOf', [traversal]);
  const present = (root: Place, run: Run): Place[] =>
    [...selectPlaces(steps, root, run).keys()].filter((place) => place.value !== absent);
  // A write compares with the very values that were handed out: some foci are built on each read.
  const handedOut = new WeakMap<object, [root: Place, places: Place[]]>();

  return opticOf(
    projectionStep({
      text,
      traits: PART | (traits & READ_ONLY),
      descents,
      fresh: true,
      read: (node, run) => present(new Place(node), run).map((place) => place.value),
      get(node, run) {
        const root = new Place(node);
        const places = present(root, run);
        const parts = places.map((place) => place.value);
        handedOut.set(parts, [root, places]);
        return parts;
      },
      parts(place, run) {
        const places = findPlaces(steps[0], place, run).filter(({ value }) => value !== absent);
        return (index) => (typeof index === 'number' ? places[index] : undefined);
      },
      put(node, parts, run, before, parent, isSetWhole) {
        const [root, places] = handedOut.get(before as object) as [Place, Place[]];
        const list = parts === absent ? places.map(() => absent) : parts;
        if (!Array.isArray(list) || list.length !== places.length) {
          const found = Array.isArray(list) ? list.length : describe(list);
          return failRun(run, 'out-of-range', `Expected ${places.length} parts, found ${found}`);
        }
        const values = new Map<Place, unknown>();
        places.forEach((place, at) => {
          const differs = !Object.is(place.value, list[at]);
          if (differs || (isSetWhole && isInherited(place, run))) values.set(place, list[at]);
        });
        return values.size ? writeAll(root, values, run, parent) : node;
      },
    }),
  );
}
