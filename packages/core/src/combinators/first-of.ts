import { absent } from '../absent';
import { fail } from '../error';
import { opticOf } from '../optic/optic';
import type { LensKind, OpticOf } from '../types/kinds';
import type { FocusOf, KindsOf, Target, ValidTargets } from '../types/targets';
import { firstWithin } from '../walker/first';
import { link } from '../walker/link';
import { customStep } from '../walker/visit';
import { innerTargets } from './inner-targets';

/**
 * The first target that is present, else the first one, which is where a write then creates.
 *
 * @example
 * ```ts
 * import { firstOf, get } from '@pathlens/core';
 *
 * const text: Record<'fr' | 'en', { bye?: string }> = { fr: {}, en: { bye: 'Bye' } };
 * get(text, firstOf('fr.bye', 'en.bye')); // => 'Bye'
 * ```
 */
export function firstOf<S, const T extends readonly Target[]>(
  ...targets: ValidTargets<S, T>
): OpticOf<LensKind | KindsOf<S, T[number]>, S, FocusOf<S, T[number]>> {
  const { steps, text, traits, descents } = innerTargets('firstOf', targets as readonly unknown[]);
  if (!steps.length) fail('syntax', 'firstOf takes at least one target', text);
  return opticOf(
    customStep({
      text,
      traits,
      descents,
      link(next, run, searched) {
        const visits = steps.map((list) => link(list, next, run, searched));
        return (node, key, parent, place) => {
          const index = steps.findIndex(
            (list) => firstWithin(node, list, run, searched) !== absent,
          );
          return visits[Math.max(index, 0)](node, key, parent, place);
        };
      },
    }),
  );
}
