import { absent } from '../absent';
import { fail } from '../error';
import { opticOf } from '../optic/optic';
import type { Step } from '../path/step';
import type { LensKind, OpticOf } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidTargets } from '../types/targets';
import type { Marks } from '../types/writes/optics';
import { firstWithin } from '../walker/first';
import { link } from '../walker/link';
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

const writer =
  (routes: Routes, next: Visit, run: Run, searched: boolean): Visit =>
  (node, key, parent) => {
    const present = routes.find((steps) => firstWithin(node, steps, run, searched) !== absent);
    return link(present ?? routes[0], next, run, searched)(node, key, parent);
  };

/**
 * The first target that is present, else the first one, which is where a write then creates.
 *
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
  const { steps, text, traits, descents, searches } = innerTargets(
    'firstOf',
    targets as readonly unknown[],
  );
  if (!steps.length) fail('syntax', 'firstOf takes at least one target', text);
  return opticOf(
    customStep({
      text,
      traits,
      descents,
      searches,
      gather,
      link: (next, run, searched) => (run.writing ? writer : reader)(steps, next, run, searched),
    }),
  );
}
