import { expectFunctions } from '../error';
import { opticOf } from '../optic/optic';
import { childrenStep, guardStep } from '../path/step';
import type { ChildOf, KeyOf } from '../types/children';
import type { OpticOf, TraversalKind } from '../types/kinds';
import type { FaultMarks } from '../types/writes/optics';
import { tagOf } from '../values/shape';

/**
 * The values whose keys pass a predicate or match a regular expression.
 *
 * @param test A test of a key, or a regular expression.
 * @returns An optic.
 * @category Compose optics
 * @example
 * ```ts
 * import { keysWhere, remove } from '@pathlens/core';
 *
 * remove({ _rev: 4, _id: 7, total: 9 }, keysWhere(/^_/)); // => { total: 9 }
 * ```
 */
export function keysWhere<S>(
  test: RegExp | ((key: KeyOf<S>) => unknown),
): OpticOf<TraversalKind | FaultMarks<S, '*'>, S, ChildOf<S>>;
export function keysWhere(test: RegExp | ((key: unknown) => unknown)): unknown {
  // `search` ignores `lastIndex`, so a global or sticky expression gives the same answer each time.
  const passes =
    tagOf(test) === 'RegExp'
      ? (key: unknown): boolean =>
          (typeof key === 'string' || typeof key === 'number') &&
          `${key}`.search(test as RegExp) >= 0
      : (test as (key: unknown) => unknown);
  expectFunctions('keysWhere', passes);
  return opticOf(
    childrenStep('keysWhere()'),
    guardStep('', (_, key) => passes(key)),
  );
}
