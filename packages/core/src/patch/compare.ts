import { type Fields, objects } from '../containers/built-ins';
import { type AnyContainer, keyMapFor } from '../containers/port';
import { isWritable } from '../containers/write';
import { ascend, descend, isSealed } from '../documents/pass';
import { subclassOf } from '../values/compare';
import { isEnumerable } from '../values/copy';
import { copyFault } from '../values/copy-fault';
import { owns } from '../values/properties';
import { isObject } from '../values/shape';
import { branchOf, holds, isKeyed, ownKey } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { elementsOf } from '../walker/elements';
import { isSame } from '../walker/run';
import { type Comparison, sameValue } from './comparison';
import type { Fingerprints } from './fingerprints';
import { asElement, asMember, isOrdered, isWritten, memberAt, membersOf } from './json';
import { pairByContent } from './pair-by-content';
import { pairById } from './pair-by-id';
import { ADDED, type List, type Pairing, type Same } from './pairing';
import type { IdOf } from './row-ids';

// The walk of `diff`, which goes through the old and the new data side by side. Each level has four
// calls on the stack, which must hold as many levels as the limit allows, so they keep few variables.

/** An operation of the patch. Its keys become pointers once they are known to have one. */
export interface Difference {
  readonly op: 'add' | 'remove' | 'replace' | 'move';
  readonly keys: readonly unknown[];
  readonly value?: unknown;
  readonly from?: readonly unknown[];
}

/** The state of one diff. */
export interface Diff {
  /** The walk of the new data. */
  readonly pass: Comparison;
  readonly idOf: IdOf;
  /** Whether two elements can be passed over. */
  readonly same: Same;
  readonly fingerprints: Fingerprints;
  /** The containers in the patch's values that are known to hold no cycle. */
  trees: Set<unknown> | undefined;
  readonly found: Difference[];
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
  const { pass } = diff;
  const container = branchOf(node, pass.run);
  if (!container || diff.trees?.has(node)) return;
  descend(pass, node);
  eachChild(node, container, (child, key) => {
    pass.keys.push(key);
    expectTree(child, diff);
    pass.keys.pop();
    return true;
  });
  ascend(pass);
  diff.trees ??= new Set();
  diff.trees.add(node);
}

/** Compares two values at the current keys. `undefined` says that one side has none. */
export function compare(before: unknown, after: unknown, diff: Diff): void {
  if (isSame(before, after)) return;
  if (isObject(before) && isObject(after) && compareObjects(before, after, diff)) return;
  expectTree(after, diff);
  const op = before === undefined ? 'add' : after === undefined ? 'remove' : 'replace';
  diff.found.push({ op, keys: diff.pass.keys.slice(), value: after });
}

function compareAt(key: unknown, before: unknown, after: unknown, diff: Diff): void {
  diff.pass.keys.push(key);
  compare(before, after, diff);
  diff.pass.keys.pop();
}

/** Finds the edits that lead from one object to the other, and returns whether there are such. */
function compareObjects(before: object, after: object, diff: Diff): boolean {
  const { pass, found } = diff;
  const container = branchOf(before, pass.run);
  if (!container) return sameValue(before, after, pass);
  if (container !== branchOf(after, pass.run) || !sameClass(before, after, container)) return false;
  const known = pass.differences.get(before, after);
  if (known === 0) return true;
  if (known !== undefined && known > MOST_REPEATED) return false;

  const count = found.length;
  const { steps } = pass.differences;
  descend(pass, after);
  const editable =
    comparerOf(before, container)(before, after, diff, container) &&
    (found.length === count || isWritable(container));
  ascend(pass);
  pass.differences.note(before, after, editable ? found.length - count : Infinity, steps);
  if (!editable) found.length = count;
  return editable;
}

/** Compares the children of two containers, and returns whether the edits do lead to `after`. */
type Comparer = (before: object, after: object, diff: Diff, container: AnyContainer) => boolean;

function comparerOf(node: object, container: AnyContainer): Comparer {
  if (container === objects) return compareFields as Comparer;
  if (isKeyed(container)) return compareEntries;
  if (!container.members) return compareLists;
  return isOrdered(node, container) ? compareSets : compareUnordered;
}

function compareFields(before: Fields, after: Fields, diff: Diff): boolean {
  const keys = Object.keys(after);
  // Two versions mostly have their keys in one order, which then tells that both have a key.
  let inStep = 0;
  for (const key in before) {
    if (!owns(before, key)) continue;
    const isInStep = key === keys[inStep];
    if (isInStep) inStep++;
    const old = before[key];
    const wanted = isInStep || isEnumerable(after, key) ? after[key] : undefined;
    if (!isSame(old, wanted)) compareAt(key, asMember(old), asMember(wanted), diff);
    diff.pass.differences.steps++;
  }
  for (let at = inStep; at < keys.length; at++) {
    const key = keys[at];
    if (!isEnumerable(before, key)) compareAt(key, undefined, asMember(after[key]), diff);
    diff.pass.differences.steps++;
  }
  return true;
}

/** The keys of the old container, and then those that only the new one has. */
function keysOfBoth(before: object, after: object, container: AnyContainer): unknown[] {
  const added = membersOf(after, container).filter(
    ([key]) => memberAt(before, container, key) === undefined,
  );
  return [...membersOf(before, container), ...added].map(([key]) => key);
}

/** Whether edits leave the keys in the order of `after`, where that counts. No edit moves a key. */
function keepsOrder(before: object, after: object, container: AnyContainer): boolean {
  if (!isOrdered(after, container)) return true;
  const wanted = membersOf(after, container);
  const places = keyMapFor<number>(container);
  for (const [at, [key]] of wanted.entries()) places.set(key, at);
  // An added key goes to the end, unless it was there with a value that JSON leaves out.
  const added = wanted.filter(([key]) => !holds(before, container, key));
  const order = [...container.entries(before), ...added].filter(([key]) => places.has(key));
  return order.every(([key], at) => places.get(key) === at);
}

const hasPointer = (node: object, container: AnyContainer, key: unknown): boolean =>
  (typeof key === 'string' || typeof key === 'number') && ownKey(node, container, `${key}`) === key;

function compareEntries(
  before: object,
  after: object,
  diff: Diff,
  container: AnyContainer,
): boolean {
  if (!keepsOrder(before, after, container)) return false;
  const keys = keysOfBoth(before, after, container);
  diff.pass.differences.steps += keys.length;
  for (const key of keys) {
    const count = diff.found.length;
    compareAt(key, memberAt(before, container, key), memberAt(after, container, key), diff);
    if (diff.found.length > count && !hasPointer(before, container, key)) return false;
  }
  return true;
}

/** Pairs the elements, and reports those that go or change places. The pairs are left to compare. */
function rearrange(before: List, after: List, same: Same, diff: Diff): Pairing['pairs'] {
  const { removed, moves, pairs } =
    pairById(before, after, same, diff.idOf) ??
    pairByContent(before, after, same, diff.fingerprints);
  const { keys } = diff.pass;
  for (let at = removed.length - 1; at >= 0; at--) {
    diff.found.push({ op: 'remove', keys: [...keys, removed[at]] });
  }
  for (const [from, to] of moves) {
    diff.found.push({ op: 'move', from: [...keys, from], keys: [...keys, to] });
  }
  return pairs;
}

const oldElement = (list: List, index: number): unknown =>
  index === ADDED ? undefined : asElement(list[index]);

function compareLists(before: object, after: object, diff: Diff, container: AnyContainer): boolean {
  const old = elementsOf(before, container);
  const wanted = elementsOf(after, container);
  diff.pass.differences.steps += old.length + wanted.length;
  if (old.length === wanted.length && areIdentical(old, wanted)) return true;
  for (const pair of rearrange(old, wanted, diff.same, diff)) {
    compareAt(pair[1], oldElement(old, pair[0]), asElement(wanted[pair[1]]), diff);
  }
  return true;
}

function areIdentical(before: List, after: List): boolean {
  for (let at = 0; at < before.length; at++) if (!isSame(before[at], after[at])) return false;
  return true;
}

/** With no order there is no index to edit by, so all that is left to ask is whether they are equal. */
function compareUnordered(
  before: object,
  after: object,
  diff: Diff,
  container: AnyContainer,
): boolean {
  const onlyIn = (one: object, other: object): unknown[] =>
    diff.fingerprints.sorted(
      elementsOf(one, container).filter((member) => !holds(other, container, member)),
    );
  const left = onlyIn(before, after);
  const right = onlyIn(after, before);
  const count = diff.found.length;
  diff.pass.differences.steps += elementsOf(before, container).length;
  if (left.length !== right.length) return false;
  for (let at = 0; at < left.length && diff.found.length === count; at++) {
    compareAt(at, left[at], right[at], diff);
  }
  return diff.found.length === count;
}

function compareSets(before: object, after: object, diff: Diff, container: AnyContainer): boolean {
  const old = elementsOf(before, container);
  const wanted = elementsOf(after, container);
  const count = diff.found.length;
  diff.pass.differences.steps += old.length + wanted.length;
  // A set would fold a member that stays for its equal, or a null for no value, into one that it has.
  let folds = !old.every(isWritten) || !wanted.every(isWritten);
  for (const pair of rearrange(old, wanted, isSame, diff)) {
    const member = oldElement(old, pair[0]);
    if (isSame(member, wanted[pair[1]])) continue;
    const countSoFar = diff.found.length;
    compareAt(pair[1], member, asElement(wanted[pair[1]]), diff);
    if (diff.found.length === countSoFar) folds ||= holds(after, container, member);
  }
  return diff.found.length === count || !folds;
}
