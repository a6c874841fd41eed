import { isMissing } from '../absent';
import type { Marker, Unchecked } from '../types/markers';
import { type GuardStep, guardStep, keysStep, type Step } from './step';

// How a path says what a write does where a parent is missing: `?.` or `maybe`, and `!` or `must`.

/** A marker is known by a symbol, so that no key from parsed JSON can pass for one. */
const MARKER: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.marker');

const mark = (how: Marker['~marker'], key: unknown): never =>
  ({ '~marker': how, key, [MARKER]: true }) as never;

/**
 * Whether an element of a key array comes from `must` or `maybe`.
 *
 * @param key An element of a key array.
 * @returns `true` or `false`.
 * @category Work with paths
 * @example
 * ```ts
 * import { must } from '@pathlens/core';
 * import { isMarker } from '@pathlens/core/adapter';
 *
 * ['rows', must(3)].map(isMarker); // => [false, true]
 * ```
 */
export const isMarker = (key: unknown): key is Marker =>
  typeof key === 'object' && key !== null && MARKER in key;

/**
 * Marks a key in a key array, so that a write throws `missing` where its value is missing.
 *
 * It is the `!` of path text. A value is missing if it is absent, `null` or `undefined`. A read finds
 * no match there.
 *
 * @param key A key or an index.
 * @returns A marked key, to put in a key array.
 * @category Work with paths
 * @example
 * ```ts
 * import { must, set } from '@pathlens/core';
 *
 * const rows = [{ id: 'a', done: false }];
 * set(rows, [must(0), 'done'], true); // => [{ id: 'a', done: true }]
 * set(rows, [must(5), 'done'], true); // throws missing
 * ```
 */
export const must = <const K>(key: K): Marker<K, 'must'> => mark('must', key);

/**
 * Marks a key in a key array, so that a write does nothing where its value is missing.
 *
 * It is the `?.` of path text. A value is missing if it is absent, `null` or `undefined`.
 *
 * @param key A key or an index.
 * @returns A marked key, to put in a key array.
 * @category Work with paths
 * @example
 * ```ts
 * import { maybe, set } from '@pathlens/core';
 *
 * const rows = [{ id: 'a', done: false }];
 * set(rows, [maybe(0), 'done'], true); // => [{ id: 'a', done: true }]
 * set(rows, [maybe(5), 'done'], true); // => rows
 * ```
 */
export const maybe = <const K>(key: K): Marker<K, 'maybe'> => mark('maybe', key);

/**
 * Turns off the compiler's check of one path, such as one that is known only at run time.
 *
 * It works on data of any type. A read through it gives `unknown`, and a write takes any value.
 *
 * @param path Path text or a key array.
 * @returns The same path, with a type that every operation takes.
 * @category Work with paths
 * @example
 * ```ts
 * import { get, unchecked } from '@pathlens/core';
 *
 * const column: string = 'owner.name';
 * get({ owner: { name: 'Ada' } }, unchecked(column)); // => 'Ada'
 * ```
 */
export const unchecked = (path: string | readonly unknown[]): Unchecked => path as never;

const isPresent = (node: unknown): boolean => !isMissing(node);

const presenceStep = (text: string, required: boolean): GuardStep => ({
  ...guardStep(text, isPresent, true),
  required,
});

export const MAYBE: GuardStep = /* @__PURE__ */ presenceStep('?.', false);
/** `?.` as it is spelled at the end of a path. */
export const MAYBE_AT_END: GuardStep = /* @__PURE__ */ presenceStep('[?]', false);
export const MUST: GuardStep = /* @__PURE__ */ presenceStep('!', true);

/** What `!` after a filter puts before the filter, since that must match something. */
export const mustMatch = (filter: GuardStep): GuardStep => ({
  ...MUST,
  text: '',
  requiredMatch: filter,
});

/** Whether a step only asks that its node is there. */
export const isMark = (step: Step): boolean =>
  step.type === 'guard' && step.test === isPresent && !step.requiredMatch;

/** The steps of a key array that may hold markers. */
export function stepsOfKeys(keys: readonly unknown[]): Step[] {
  const steps: Step[] = [];
  let start = 0;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (!isMarker(key)) continue;
    const optional = at === keys.length - 1 ? MAYBE_AT_END : MAYBE;
    const plain = keys.slice(start, at + 1);
    plain[at - start] = key.key;
    steps.push(keysStep(plain), key['~marker'] === 'must' ? MUST : optional);
    start = at + 1;
  }
  if (start < keys.length) steps.push(keysStep(keys.slice(start)));
  return steps;
}
