import type { AnyContainer } from '../containers/port';
import { describe, fail } from '../error';
import { opticOf } from '../optic/optic';
import { foldCase } from '../path/fold-case';
import { quoteString } from '../path/print';
import { PART } from '../path/step';
import type { ChildIgnoringCase } from '../types/children';
import type { Creatable } from '../types/kinds';
import { isObject } from '../values/shape';
import { containerOf, holds } from '../walker/access';
import { visitChild } from '../walker/child';
import { visitChildren } from '../walker/children';
import { searchedContainerOf } from '../walker/container-of';
import { eachChild } from '../walker/each-child';
import type { Run } from '../walker/run';
import { findsKey } from '../walker/search';
import { customStep, type Visit } from '../walker/visit';

type KeyTest = (key: unknown) => boolean;

const LAST_ASCII = 127;
const LOWER_CASE_BIT = 32;

function spellingTest(name: string): KeyTest {
  const wanted = foldCase(name);
  const initial = wanted.charCodeAt(0) | LOWER_CASE_BIT;
  return (key) => {
    if (typeof key !== 'string') return false;
    // Fast path: most keys differ in their first letter, which saves folding them.
    const first = key.charCodeAt(0);
    if (first <= LAST_ASCII && (first | LOWER_CASE_BIT) !== initial) return false;
    return foldCase(key) === wanted;
  };
}

function linkSpellings(
  name: string,
  isSpelling: KeyTest,
  next: Visit,
  run: Run,
  searched: boolean,
): Visit {
  // A write that missed one spelling would leave the old value beside the new.
  const wantsAll = searched || run.forWrite;

  function spellingsIn(node: unknown, container: AnyContainer | undefined): unknown[] {
    if (!container || container.length) return [];
    if (!wantsAll && holds(node, container, name)) return [name];
    const keys: unknown[] = [];
    eachChild(node, container, (_child, key) => {
      if (isSpelling(key)) keys.push(key);
      return wantsAll || !keys.length;
    });
    return keys;
  }

  const ifSpelling: Visit = (child, key, parent, place) =>
    isSpelling(key) ? next(child, key, parent, place) : child;

  return (node, _key, parent, place) => {
    if (searched && !isObject(node)) return node;
    const container = (searched ? searchedContainerOf : containerOf)(node as object, run);
    const keys = spellingsIn(node, container);
    const [key = name] = keys;
    if (searched && !(container && findsKey(node as object, container, key))) return node;
    return keys.length > 1
      ? visitChildren(node, container as AnyContainer, ifSpelling, run, place)
      : visitChild(node, key, next, run, parent, place);
  };
}

/**
 * The value at a key, in any letter case.
 *
 * Where the data has several spellings, a read takes the exact one, or else the first. A write
 * changes or removes them all, and a search with `**` finds them all. Where it has none, `set`
 * creates the key as it is given.
 *
 * @param name The key, in any letter case.
 * @returns An optic.
 * @category Compose optics
 * @example
 * ```ts
 * import { keyIgnoreCase, remove, set } from '@pathlens/core';
 *
 * set({ ZipCode: 10 }, keyIgnoreCase('ZIPCODE'), 20); // => { ZipCode: 20 }
 *
 * const headers: Record<string, string> = { Cookie: 'a', cookie: 'b', age: '1' };
 * remove(headers, keyIgnoreCase('cookie')); // => { age: '1' }
 * ```
 */
export function keyIgnoreCase<S, Name extends string>(
  name: Name,
): Creatable<S, ChildIgnoringCase<S, Name>> {
  if (typeof name !== 'string') {
    fail('syntax', `keyIgnoreCase takes a string, found ${describe(name)}`, 'keyIgnoreCase()');
  }
  const isSpelling = spellingTest(name);
  return opticOf(
    customStep({
      text: `keyIgnoreCase(${quoteString(name)})`,
      traits: PART,
      keepsNothing: true,
      searches: true,
      link: (next, run, searched) => linkSpellings(name, isSpelling, next, run, searched),
    }),
  );
}
