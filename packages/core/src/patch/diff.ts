import { arrays, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import {
  ascend,
  descend,
  expectTree,
  isKeyed,
  type Options,
  type Pass,
  startPass,
} from '../documents/pass';
import { branchOf, ownKey } from '../walker/access';
import { elementsOf } from '../walker/elements';
import { Fingerprints } from './fingerprints';
import { memberAt, membersOf, sameDate } from './json';
import type { PatchOperation } from './operation';
import { pairUp } from './pair-up';
import { toPointer } from './pointer';

/** A walk of the new data. */
interface Diff extends Pass {
  /** The same walk, with the ancestors in the old data. */
  readonly old: Pass;
  readonly fingerprints: Fingerprints;
  /** What has been found so far. A key array becomes a pointer once it is known to have one. */
  readonly found: { op: 'add' | 'remove' | 'replace'; keys: unknown[]; value: unknown }[];
}

/** Edits keep a collection's class, so they can only lead to one of the same class. */
const sameClass = (before: unknown, after: unknown, container: AnyContainer): boolean =>
  container === objects ||
  container === arrays ||
  Object.getPrototypeOf(before) === Object.getPrototypeOf(after);

/** Compares two values at the current keys. `undefined` says that one side has none. */
function compare(before: unknown, after: unknown, diff: Diff): void {
  if (Object.is(before, after) || sameDate(before, after)) return;
  const container = branchOf(before, diff.run);
  if (container && container === branchOf(after, diff.run) && sameClass(before, after, container)) {
    const count = diff.found.length;
    descend(diff.old, before);
    descend(diff, after);
    let reachable = true;
    if (isKeyed(container)) reachable = compareMembers(before, after, container, diff);
    else compareElements(elementsOf(before, container), elementsOf(after, container), diff);
    ascend(diff, after);
    ascend(diff.old, before);
    if (reachable) return;
    diff.found.length = count;
  }
  expectTree(after, diff);
  const op = before === undefined ? 'add' : after === undefined ? 'remove' : 'replace';
  diff.found.push({ op, keys: [...diff.keys], value: after });
}

function compareAt(key: unknown, before: unknown, after: unknown, diff: Diff): void {
  diff.keys.push(key);
  compare(before, after, diff);
  diff.keys.pop();
}

/** Returns whether a pointer reaches every key that changed, which in a Map it may not. */
function compareMembers(
  before: unknown,
  after: unknown,
  container: AnyContainer,
  diff: Diff,
): boolean {
  const added = membersOf(after, container)
    .filter(([key]) => memberAt(before, container, key) === undefined)
    .map(([key]) => [key, undefined]);
  for (const [key, old] of [...membersOf(before, container), ...added]) {
    const count = diff.found.length;
    compareAt(key, old, memberAt(after, container, key), diff);
    if (container === objects || diff.found.length === count) continue;
    if (typeof key !== 'string' && typeof key !== 'number') return false;
    if (ownKey(before, container, `${key}`) !== key) return false;
  }
  return true;
}

function compareElements(before: readonly unknown[], after: readonly unknown[], diff: Diff): void {
  // The list is edited from its start, so all before `y` is already as in `after`.
  let x = 0;
  let y = 0;
  for (const [nextX, nextY] of pairUp(before, after, diff.fingerprints)) {
    for (; x < nextX && y < nextY; x++, y++) {
      if (!Object.is(before[x], after[y])) compareAt(y, before[x] ?? null, after[y] ?? null, diff);
    }
    for (; x < nextX; x++) compareAt(y + nextX - x - 1, null, undefined, diff);
    for (; y < nextY; y++) compareAt(y, undefined, after[y] ?? null, diff);
  }
}

/**
 * A JSON Patch (RFC 6902) that turns `before` into `after`. It never enters a subtree that both
 * share, and an element inserted into an array or removed from it is one operation.
 *
 * @example
 * ```ts
 * import { diff } from '@pathlens/core/patch';
 *
 * diff({ xs: [1, 2, 3] }, { xs: [1, 3] }); // => [{ op: 'remove', path: '/xs/1' }]
 * ```
 */
export function diff(before: unknown, after: unknown, options?: Options): PatchOperation[] {
  const pass = startPass(options);
  const state: Diff = {
    ...pass,
    old: { ...pass, ancestors: new Set() },
    fingerprints: new Fingerprints({ ...pass, ancestors: new Set() }),
    found: [],
  };
  compare(before ?? null, after ?? null, state);
  return state.found.map(({ op, keys, value }) =>
    op === 'remove' ? { op, path: toPointer(keys) } : { op, path: toPointer(keys), value },
  );
}
