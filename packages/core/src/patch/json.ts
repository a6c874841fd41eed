import { absent } from '../absent';
import { objects } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { ascend, descend } from '../documents/pass';
import { isEnumerable } from '../values/copy';
import { branchOf, childOf, isKeyed, ownKey } from '../walker/access';
import { elementsOf } from '../walker/elements';
import { type Comparison, sameValue } from './comparison';

// Data as JSON sees it: a key that holds `undefined`, a function or a symbol is not there, and such
// an element is null.

export const isWritten = (value: unknown): boolean =>
  value !== undefined && typeof value !== 'function' && typeof value !== 'symbol';

export const asMember = (value: unknown): unknown => (isWritten(value) ? value : undefined);

export const asElement = (value: unknown): unknown => (isWritten(value) ? value : null);

/** The entries of a keyed container that JSON would write. */
export function membersOf(node: unknown, container: AnyContainer): ChildEntry[] {
  const members: ChildEntry[] = [];
  for (const entry of container.entries(node)) if (isWritten(entry[1])) members.push(entry);
  return members;
}

/** The child at a key, or `undefined`. */
export function memberAt(node: unknown, container: AnyContainer, key: unknown): unknown {
  if (container === objects && !isEnumerable(node as object, key as string)) return undefined;
  const child = childOf(node, container, key);
  return child !== absent && isWritten(child) ? child : undefined;
}

export const isOrdered = (node: unknown, container: AnyContainer): boolean =>
  container.ordered?.(node) ?? !isKeyed(container);

/** Whether each of `wanted` has a partner of its own among `found`, in any order. */
function sameMembers(
  found: readonly unknown[],
  wanted: readonly unknown[],
  comparison: Comparison,
): boolean {
  const left = new Set(found);
  const unmatched = wanted.filter((member) => !left.delete(member));
  return unmatched.every((member) => {
    for (const each of left) if (equals(each, member, comparison)) return left.delete(each);
    return false;
  });
}

/**
 * The equality of `test`: keys in any order, and numbers by value. Containers go by their children
 * alone, so that a patch read from JSON can test a Map, a Set or an adapter's collection.
 */
export function equals(found: unknown, wanted: unknown, comparison: Comparison): boolean {
  if (found === wanted || sameValue(found, wanted, comparison)) return true;
  const ours = branchOf(found, comparison.run);
  const theirs = branchOf(wanted, comparison.run);
  if (!ours || !theirs || isKeyed(ours) !== isKeyed(theirs)) return false;
  const known = comparison.differences.get(found, wanted);
  if (known !== undefined) return !known;

  const { differences } = comparison;
  const { steps } = differences;
  descend(comparison, wanted);
  let same: boolean;
  if (isKeyed(ours)) {
    const members = membersOf(wanted, theirs);
    differences.steps += members.length;
    same = members.length === membersOf(found, ours).length;
    for (let at = 0; same && at < members.length; at++) {
      const [key, child] = members[at];
      same = equals(memberAt(found, ours, ownKey(found, ours, key)), child, comparison);
    }
  } else {
    const left = elementsOf(found, ours);
    const right = elementsOf(wanted, theirs);
    differences.steps += left.length;
    same = left.length === right.length;
    if (!isOrdered(found, ours)) same &&= sameMembers(left, right, comparison);
    else {
      for (let at = 0; same && at < left.length; at++) {
        same = equals(asElement(left[at]), asElement(right[at]), comparison);
      }
    }
  }
  ascend(comparison);
  differences.note(found, wanted, same ? 0 : 1, steps);
  return same;
}
