import { opticOf } from '../optic/optic';
import { MANY, MAY_MISS, type Step } from '../path/step';
import type { OpticOf, TraversalKind } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidTargets } from '../types/targets';
import { link } from '../walker/link';
import { Place } from '../walker/place';
import { type Rebuild, rebuild, rebuildBelow, resolve } from '../walker/rebuild';
import type { Run } from '../walker/run';
import type { Visit } from '../walker/visit';
import { customStep } from '../walker/visit';
import { innerTargets } from './inner-targets';

type Routes = readonly (readonly Step[])[];

function withoutRepeats(next: Visit, tracked?: Place): Visit {
  const seen = new Set<Place | undefined>();
  const once: Visit = (node, key, parent, place) => {
    if (seen.has(place)) return node;
    seen.add(place);
    return next(node, key, parent, tracked && place);
  };
  return Object.assign(once, { dropsRepeats: true });
}

const reader =
  (routes: Routes, next: Visit, run: Run, searched: boolean): Visit =>
  (node, key, parent, place) => {
    // In a recursion the outermost allOf drops repeats for all, so a focus costs one check.
    const once = place && 'dropsRepeats' in next ? next : withoutRepeats(next, place);
    const root = place ?? new Place(node, key);
    for (let index = 0; index < routes.length && !run.done; index++) {
      link(routes[index], once, run, searched)(node, key, parent, root);
    }
    return node;
  };

const writer =
  (routes: Routes, next: Visit, run: Run, searched: boolean): Visit =>
  (node, key, parent) => {
    const root = new Place(node, key);
    resolve(routes, root, run, parent, searched);
    const focus: Rebuild = (place, value, holder) =>
      next(rebuildBelow(place, value, holder, focus, run), place.key, holder);
    return rebuild(root, node, parent, focus, run);
  };

/**
 * Every focus of every target, each place once. All are found before any is written, so removing
 * `xs[0]` and `xs[1]` removes those two.
 *
 * @example
 * ```ts
 * import { allOf, remove } from '@pathlens/core';
 *
 * remove({ xs: [7, 8, 9] }, allOf('xs[0]', 'xs[1]')); // => { xs: [9] }
 * ```
 */
export function allOf<S, const T extends readonly Target[]>(
  ...targets: ValidTargets<S, T>
): OpticOf<TraversalKind | KindsOf<S, T[number]>, S, FocusOf<S, T[number]>> {
  const { steps, text, traits, descents } = innerTargets('allOf', targets as readonly unknown[]);
  return opticOf(
    customStep({
      text,
      traits: traits | MAY_MISS | MANY,
      descents,
      link: (next, run, searched) => (run.writing ? writer : reader)(steps, next, run, searched),
    }),
  );
}
