import { objects } from '../containers/built-ins';
import { type AnyContainer, keyMapFor } from '../containers/port';
import { isWritable } from '../containers/write';
import { ascend, descend, isSealed, type Pass } from '../documents/pass';
import { subclassOf } from '../values/compare';
import { copyFault } from '../values/copy-fault';
import { branchOf, holds, isKeyed, ownKey } from '../walker/access';
import { elementsOf } from '../walker/elements';
import { type CompareOptions, type Comparison, sameValue, startComparison } from './comparison';
import { Fingerprints } from './fingerprints';
import { asElement, isOrdered, isWritten, memberAt, membersOf } from './json';
import type { PatchOperation } from './operation';
import { pairUp } from './pair-up';
import { toPointer } from './pointer';

/** A walk of the new data. */
interface Diff extends Comparison {
  /** The same walk, with the ancestors in the old data. */
  readonly old: Pass;
  readonly fingerprints: Fingerprints;
  /** The containers in the patch's values that are known to hold no cycle. */
  readonly trees: Set<unknown>;
  /** What has been found so far. A key array becomes a pointer once it is known to have one. */
  readonly found: { op: 'add' | 'remove' | 'replace'; keys: unknown[]; value: unknown }[];
}

/** A shared value with more differences is replaced whole where it stands again. */
const MOST_REPEATED = 100;

/** Edits keep a collection's class, so they can only lead to one of the same class. */
function sameClass(before: object, after: object, container: AnyContainer): boolean {
  const { storage } = container;
  if (container === objects || storage === 'array') return true;
  // Nor do they reach a private field.
  if (storage === 'fields' && (isSealed(before) || copyFault(before))) return false;
  const classOf = storage === 'map' || storage === 'set' ? subclassOf : Object.getPrototypeOf;
  return classOf(before) === classOf(after);
}

/** Checks a value that goes into the patch for a cycle and for its depth, so that it can be stored. */
function expectTree(node: unknown, diff: Diff): void {
  const container = branchOf(node, diff.run);
  if (!container || diff.trees.has(node)) return;
  descend(diff, node);
  for (const [key, child] of container.entries(node)) {
    diff.keys.push(key);
    expectTree(child, diff);
    diff.keys.pop();
  }
  ascend(diff, node);
  diff.trees.add(node);
}

/** Compares two values at the current keys. `undefined` says that one side has none. */
function compare(before: unknown, after: unknown, diff: Diff): void {
  if (sameValue(before, after, diff)) return;
  const container = branchOf(before, diff.run);
  if (
    container &&
    container === branchOf(after, diff.run) &&
    sameClass(before as object, after as object, container)
  ) {
    const known = diff.differences.get(before, after);
    if (known === 0) return;
    if ((known ?? 0) <= MOST_REPEATED) {
      const count = diff.found.length;
      descend(diff.old, before);
      descend(diff, after);
      const edits = isKeyed(container)
        ? compareMembers
        : container.members
          ? compareSets
          : compareLists;
      const editable =
        edits(before, after, container, diff) &&
        (isWritable(container) || diff.found.length === count);
      ascend(diff, after);
      ascend(diff.old, before);
      diff.differences.set(before, after, editable ? diff.found.length - count : Infinity);
      if (editable) return;
      diff.found.length = count;
    }
  }
  expectTree(after, diff);
  const op = before === undefined ? 'add' : after === undefined ? 'remove' : 'replace';
  diff.found.push({ op, keys: [...diff.keys], value: after });
}

/** Returns whether the two differ. */
function compareAt(key: unknown, before: unknown, after: unknown, diff: Diff): boolean {
  const count = diff.found.length;
  diff.keys.push(key);
  compare(before, after, diff);
  diff.keys.pop();
  return diff.found.length > count;
}

// Each of the next three returns whether the edits that it found do lead to `after`.

/** In a Map no pointer may reach a key, and no edit changes the order of the keys. */
function compareMembers(
  before: unknown,
  after: unknown,
  container: AnyContainer,
  diff: Diff,
): boolean {
  const [old, wanted] = [membersOf(before, container), membersOf(after, container)];
  const added = wanted.filter(([key]) => memberAt(before, container, key) === undefined);
  if (isOrdered(after, container)) {
    const places = keyMapFor<number>(container);
    for (const [at, [key]] of wanted.entries()) places.set(key, at);
    // An added key goes to the end, unless it was there with a value that JSON leaves out.
    const order = [
      ...container.entries(before),
      ...added.filter(([key]) => !holds(before, container, key)),
    ];
    if (order.filter(([key]) => places.has(key)).some(([key], at) => places.get(key) !== at))
      return false;
  }
  for (const [key, child] of [...old, ...added.map(([key]) => [key, undefined])]) {
    if (!compareAt(key, child, memberAt(after, container, key), diff) || container === objects)
      continue;
    if (typeof key !== 'string' && typeof key !== 'number') return false;
    if (ownKey(before, container, `${key}`) !== key) return false;
  }
  return true;
}

function compareLists(
  before: unknown,
  after: unknown,
  container: AnyContainer,
  diff: Diff,
): boolean {
  compareElements(elementsOf(before, container), elementsOf(after, container), diff);
  return true;
}

function compareSets(
  before: unknown,
  after: unknown,
  container: AnyContainer,
  diff: Diff,
): boolean {
  const [old, wanted] = [elementsOf(before, container), elementsOf(after, container)];
  if (!isOrdered(before, container)) {
    // With no order there is no index to edit by, so all that is left to ask is whether they are equal.
    const [left, right] = [
      old.filter((member) => !holds(after, container, member)),
      wanted.filter((member) => !holds(before, container, member)),
    ].map((members) => diff.fingerprints.sorted(members));
    return (
      left.length === right.length &&
      !left.some((member, at) => compareAt(at, member, right[at], diff))
    );
  }
  const count = diff.found.length;
  const lookalikes = compareElements(old, wanted, diff);
  // A set would fold a member that stays for its equal, or a null for no value, into one that it has.
  const folds =
    lookalikes.some((member) => holds(after, container, member)) ||
    ![...old, ...wanted].every(isWritten);
  return diff.found.length === count || !folds;
}

/** Returns the old elements that stay in the place of an equal one. */
function compareElements(
  before: readonly unknown[],
  after: readonly unknown[],
  diff: Diff,
): unknown[] {
  const lookalikes: unknown[] = [];
  // The list is edited from its start, so all before `y` is already as in `after`.
  let x = 0;
  let y = 0;
  for (const [nextX, nextY] of pairUp(before, after, diff.fingerprints)) {
    for (; x < nextX && y < nextY; x++, y++) {
      if (Object.is(before[x], after[y])) continue;
      if (!compareAt(y, asElement(before[x]), asElement(after[y]), diff))
        lookalikes.push(before[x]);
    }
    for (; x < nextX; x++) compareAt(y + nextX - x - 1, null, undefined, diff);
    for (; y < nextY; y++) compareAt(y, undefined, asElement(after[y]), diff);
  }
  return lookalikes;
}

/**
 * A JSON Patch (RFC 6902) that turns `before` into `after`. It never enters a subtree that both
 * share, and an element inserted into an array or removed from it is one operation.
 *
 * With many edits in one array, its time stays close to linear, and the patch is short but not
 * always the shortest. The values in the patch are those of `after`, not copies.
 *
 * An Immutable.js Set has no order, so a changed one is replaced whole. So is an OrderedMap whose
 * keys were reordered.
 *
 * @example
 * ```ts
 * import { diff } from '@pathlens/core/patch';
 *
 * diff({ xs: [1, 2, 3] }, { xs: [1, 3] }); // => [{ op: 'remove', path: '/xs/1' }]
 * ```
 */
export function diff(before: unknown, after: unknown, options?: CompareOptions): PatchOperation[] {
  const pass = startComparison(options);
  const state: Diff = {
    ...pass,
    old: { ...pass, ancestors: new Set() },
    fingerprints: new Fingerprints({ ...pass, ancestors: new Set() }),
    trees: new Set(),
    found: [],
  };
  compare(asElement(before), asElement(after), state);
  return state.found.map(({ op, keys, value }) =>
    op === 'remove' ? { op, path: toPointer(keys) } : { op, path: toPointer(keys), value },
  );
}
