import { absent } from '../absent';
import { fail } from '../error';
import { opticOf } from '../optic/optic';
import type { Route } from '../path/route';
import type { Step } from '../path/step';
import type { LensKind, OpticOf } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidTargets } from '../types/targets';
import type { Marks } from '../types/writes/optics';
import { firstWithin } from '../walker/first';
import { link } from '../walker/link';
import { readKeys } from '../walker/read-keys';
import type { Run } from '../walker/run';
import { customStep, type Visit } from '../walker/visit';
import { gather } from './each-place-once';
import { innerTargets } from './inner-targets';

type Routes = readonly (readonly Step[])[];

/** Reads each target once: testing it first would double the work at every level of nesting. */
const reader =
  (routes: Routes, next: Visit, run: Run, searched: boolean): Visit =>
  (node, key, parent, place) => {
    let chosen = false;
    let fallback: Parameters<Visit>[] | undefined;
    for (const steps of routes) {
      // Absent foci wait until it is known whether this target is the one.
      const waiting: Parameters<Visit>[] = [];
      const onward: Visit = (...focus) => {
        waiting.push(focus);
        chosen ||= focus[0] !== absent;
        if (chosen) for (const each of waiting.splice(0)) next(...each);
        return focus[0];
      };
      link(steps, onward, run, searched)(node, key, parent, place);
      if (chosen) return node;
      fallback ??= waiting;
    }
    for (const each of fallback ?? []) next(...each);
    return node;
  };

/** Goes on through the first target that is present. Each is linked once, when it is first chosen. */
function chooser(routes: readonly Route[], next: Visit, run: Run, searched: boolean): Visit {
  const visits: Visit[] = [];
  const isPresent = ({ keys, steps }: Route, node: unknown): boolean =>
    (keys && !searched ? readKeys(node, keys, run) : firstWithin(node, steps, run, searched)) !==
    absent;
  return (node, key, parent, place) => {
    let at = 0;
    while (at < routes.length && !isPresent(routes[at], node)) at++;
    if (at === routes.length) at = 0;
    visits[at] ??= link(routes[at].steps, next, run, searched);
    return visits[at](node, key, parent, place);
  };
}

/**
 * The first target that is present, else the first one, which is where a write then creates.
 *
 * @param targets Paths, key arrays or optics, in the order in which they are tried.
 * @category Compose optics
 * @example
 * ```ts
 * import { firstOf, get } from '@pathlens/core';
 *
 * const text: Record<'fr' | 'en', { bye?: string }> = {
 *   fr: {},
 *   en: { bye: 'Bye' },
 * };
 * get(text, firstOf('fr.bye', 'en.bye')); // => 'Bye'
 * ```
 */
export function firstOf<S, const T extends readonly Target[]>(
  ...targets: ValidTargets<S, T>
): OpticOf<LensKind | KindsOf<S, T[number]> | Marks<S, T[number]>, S, FocusOf<S, T[number]>> {
  const { routes, steps, text, traits, descents, searches } = innerTargets(
    'firstOf',
    targets as readonly unknown[],
  );
  if (!steps.length) fail('syntax', 'firstOf takes at least one target', text);
  // Literal keys cost little to read twice.
  const areKeys = routes.every((route) => route.keys);
  return opticOf(
    customStep({
      text,
      traits,
      descents,
      searches,
      gather,
      link: (next, run, searched) =>
        run.writing || areKeys
          ? chooser(routes, next, run, searched)
          : reader(steps, next, run, searched),
    }),
  );
}
