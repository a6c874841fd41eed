import { describe, fail } from '../error';
import { opticOf } from '../optic/optic';
import { quoteString } from '../path/print';
import { PART, pickStep } from '../path/step';
import type { ChildIgnoringCase } from '../types/children';
import type { Creating } from '../types/kinds';
import { holds } from '../walker/access';

// Upper case first, so that the two Greek lower-case sigmas, and ß and ss, fold together.
const folded = (text: string): string => text.toUpperCase().toLowerCase();

/**
 * The exact key, else the first that differs only in case, else a new key.
 *
 * @example
 * ```ts
 * import { keyIgnoreCase, set } from '@pathlens/core';
 *
 * set({ ZipCode: 10 }, keyIgnoreCase('ZIPCODE'), 20); // => { ZipCode: 20 }
 * ```
 */
export function keyIgnoreCase<S, Name extends string>(
  name: Name,
): Creating<S, ChildIgnoringCase<S, Name>> {
  if (typeof name !== 'string') {
    fail('syntax', `keyIgnoreCase takes a string, found ${describe(name)}`, 'keyIgnoreCase()');
  }
  const wanted = folded(name);
  return opticOf(
    pickStep(
      `keyIgnoreCase(${quoteString(name)})`,
      PART,
      name,
      (node, container) => {
        if (!container || container.length || holds(node, container, name)) return name;
        for (const [key] of container.entries(node)) {
          if (typeof key === 'string' && folded(key) === wanted) return key;
        }
        return name;
      },
      'nothing',
    ),
  );
}
