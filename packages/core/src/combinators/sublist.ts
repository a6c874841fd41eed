import { absent, isMissing } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { describe, expectFunctions } from '../error';
import { opticOf } from '../optic/optic';
import { PART } from '../path/step';
import type { ChildOf } from '../types/children';
import type { LensKind, OpticOf, Optional } from '../types/kinds';
import type { Seen } from '../types/shapes';
import type { EndsRemovable, LengthMarks } from '../types/writes/optics';
import { commit, containerOf, orCreated } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { failRun } from '../walker/run';
import { projectionStep } from './projection';

type Predicate = (element: unknown, index: number) => unknown;

/** A list that may be missing has a sublist that may be missing. */
type Sublist<S, A> = [Seen<S>] extends [readonly unknown[]]
  ? OpticOf<LensKind | EndsRemovable | LengthMarks<S>, S, A[]>
  : Optional<S, A[]>;

/** What turns the elements that passed into those written, in a list of this length. */
function changesFor(
  passed: readonly ChildEntry[],
  written: readonly unknown[],
  length: number,
): ChildEntry[] {
  const changes: ChildEntry[] = [];
  passed.forEach(([index, element], at) => {
    const replacement = at < written.length ? written[at] : absent;
    if (!Object.is(replacement, element)) changes.push([index, replacement]);
  });
  let end = length;
  for (const extra of written.slice(passed.length)) changes.push([end++, extra]);
  return changes;
}

/**
 * The elements of a list that pass `predicate(element, index)`, as one new array. A type guard
 * narrows them.
 *
 * Written elements fill those places in order. Extra ones are appended to the list, and places
 * that are left over are removed. It breaks the laws when you write an element that does not pass.
 *
 * @param predicate A test of an element and its index.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify, optic, set, sublist } from '@pathlens/core';
 *
 * const odd = optic<number[]>().compose(sublist((n) => n % 2 === 1));
 * modify([3, 2, 1], odd, (ns) => ns.sort()); // => [1, 2, 3]
 * set([3, 2, 1], odd, [7]); // => [7, 2]
 * ```
 */
export function sublist<S, A extends ChildOf<S>>(
  predicate: (element: ChildOf<S>, index: number) => element is A,
): Sublist<S, A>;
export function sublist<S>(
  predicate: (element: ChildOf<S>, index: number) => unknown,
): Sublist<S, ChildOf<S>>;
export function sublist(predicate: Predicate): unknown {
  expectFunctions('sublist', predicate);
  // A write fills the places that were read: the predicate is not asked again.
  const handedOut = new WeakMap<object, ChildEntry[]>();

  function passing(list: unknown, container: AnyContainer): ChildEntry[] {
    const passed: ChildEntry[] = [];
    eachChild(list, container, (element, index) => {
      if (predicate(element, index as number)) passed.push([index, element]);
      return true;
    });
    return passed;
  }

  return opticOf(
    projectionStep({
      text: 'sublist()',
      traits: PART,
      creates: true,
      fresh: true,
      inside: true,
      get(node, run) {
        const container = containerOf(node, run);
        if (!container?.length) return absent;
        const passed = passing(node, container);
        const elements = passed.map(([, element]) => element);
        handedOut.set(elements, passed);
        return elements;
      },
      parts(place, run) {
        const container = containerOf(place.stored, run);
        const passed = container?.length ? passing(place.stored, container) : [];
        return (at) => {
          const entry = typeof at === 'number' ? passed[at] : undefined;
          return entry && place.child(entry[0], entry[1], container);
        };
      },
      put(node, focus, run, before, parent) {
        const written = focus === absent ? [] : focus;
        if (!Array.isArray(written)) {
          failRun(run, 'not-a-container', `sublist writes an array, found ${describe(written)}`);
        }
        const list = orCreated(node, 0, parent);
        const container = containerOf(list, run);
        if (!container?.length) {
          failRun(run, 'not-a-container', `sublist writes into a list, found ${describe(node)}`);
        }
        const passed = isMissing(node) ? [] : (handedOut.get(before as object) as ChildEntry[]);
        const changes = changesFor(passed, written, container.length(list));
        return changes.length ? commit(list, container, changes, run) : list;
      },
    }),
  );
}
