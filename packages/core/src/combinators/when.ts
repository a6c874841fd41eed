import { absent } from '../absent';
import { expectFunctions } from '../error';
import { opticOf } from '../optic/optic';
import { guardStep, MAY_MISS } from '../path/step';
import type { Prism } from '../types/kinds';

/**
 * The focus, if it passes `predicate(value, key)`. A type guard narrows it.
 *
 * It breaks the laws when you write a value that does not pass: the next read misses it.
 *
 * @param predicate A test of the focus and its key.
 * @category Compose optics
 * @example
 * ```ts
 * import { optic, remove, when } from '@pathlens/core';
 *
 * const odd = optic<number[]>().at('[*]').compose(when((n) => n % 2 === 1));
 * remove([1, 2, 3], odd); // => [2]
 * ```
 */
export function when<S, A extends S>(
  predicate: (value: S, key: unknown) => value is A,
): Prism<S, A>;
export function when<S>(predicate: (value: S, key: unknown) => unknown): Prism<S, S>;
export function when(predicate: (value: unknown, key: unknown) => unknown): unknown {
  expectFunctions('when', predicate);
  return opticOf({
    ...guardStep('when()', (node, key) => node !== absent && predicate(node, key)),
    traits: MAY_MISS,
    build: (focus) => focus,
  });
}
