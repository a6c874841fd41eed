import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { ascend, descend, isKeyed, type Pass } from '../documents/pass';
import { branchOf, childOf, ownKey } from '../walker/access';
import { elementsOf } from '../walker/elements';

// Data as JSON sees it: a key that holds `undefined` is not there, and such an element is null.

/** The entries of a keyed container that JSON would write. */
export function membersOf(node: unknown, container: AnyContainer): ChildEntry[] {
  const members: ChildEntry[] = [];
  for (const entry of container.entries(node)) if (entry[1] !== undefined) members.push(entry);
  return members;
}

/** The child at a key, or `undefined`. */
export function memberAt(node: unknown, container: AnyContainer, key: unknown): unknown {
  const child = childOf(node, container, key);
  return child === absent ? undefined : child;
}

export const sameDate = (a: unknown, b: unknown): boolean =>
  a instanceof Date && b instanceof Date && Object.is(a.getTime(), b.getTime());

/**
 * The equality of `test`: keys in any order, and numbers by value. Containers go by their children
 * alone, so that a patch read from JSON can test a Map, a Set or an adapter's collection.
 */
export function equals(found: unknown, wanted: unknown, pass: Pass): boolean {
  if (found === wanted || Object.is(found, wanted) || sameDate(found, wanted)) return true;
  const ours = branchOf(found, pass.run);
  const theirs = branchOf(wanted, pass.run);
  if (!ours || !theirs || isKeyed(ours) !== isKeyed(theirs)) return false;

  descend(pass, wanted);
  let same: boolean;
  if (isKeyed(ours)) {
    const members = membersOf(wanted, theirs);
    same = members.length === membersOf(found, ours).length;
    for (let at = 0; same && at < members.length; at++) {
      const [key, child] = members[at];
      same = equals(memberAt(found, ours, ownKey(found, ours, key)), child, pass);
    }
  } else {
    const left = elementsOf(found, ours);
    const right = elementsOf(wanted, theirs);
    same = left.length === right.length;
    for (let at = 0; same && at < left.length; at++) {
      same = equals(left[at] ?? null, right[at] ?? null, pass);
    }
  }
  ascend(pass, wanted);
  return same;
}
