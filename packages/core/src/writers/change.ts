import { absent } from '../absent';
import { type Fields, hasMember } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import {
  changeEntries,
  changeMembers,
  membersAfter,
  replacesMember,
} from '../containers/write/collections';
import { changeList, insertAt } from '../containers/write/splices';
import { define } from '../values/copy';
import { outcomeOf } from './outcome';

// How `mutate` changes one object, list, Map or Set: by assignment, `delete`, `splice` and the
// collection's own methods, which is what a store can observe. A change is a key with its new
// child, or with `absent` to delete it.

/**
 * To keep the order of keys, a rename deletes some and writes them again. This drops both changes for
 * each key that would come back with the same value before any new key does, since it need not move.
 */
function withoutRestated(
  node: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
): readonly ChildEntry[] {
  const deleted = new Set<unknown>();
  const restated = new Set<unknown>();
  for (const [key, child] of changes) {
    if (child === absent) {
      deleted.add(key);
      continue;
    }
    if (!deleted.has(key) || !Object.is(container.get(node, key), child)) break;
    restated.add(key);
  }
  return changes.filter(([key]) => !restated.has(key));
}

/** A setter stores its value elsewhere, where `toJSON` would still find it, so that is cleared first. */
function deleteField(node: Fields, key: PropertyKey): void {
  if ('toJSON' in node) Object.getOwnPropertyDescriptor(node, key)?.set?.call(node, undefined);
  delete node[key];
}

function assignFields(node: Fields, changes: readonly ChildEntry[], refuse: Refuse): void {
  for (const [key, child] of changes as readonly [PropertyKey, unknown][]) {
    if (child === absent) deleteField(node, key);
    else if (key === '__proto__' && !Object.hasOwn(node, key)) define(node, key, child);
    else if (!Reflect.set(node, key, child)) refuse('unsupported', 'it cannot be assigned', key);
  }
}

/** Whether a member is deleted and added again, which is how a Set's order is changed. */
function movesMember(changes: readonly ChildEntry[]): boolean {
  const deleted = new Set(changes.filter(([, member]) => member === absent).map(([key]) => key));
  return changes.some(([, member]) => deleted.has(member));
}

/** A member keeps its place, so those after a replaced one are taken out and put back. */
function assignMembers(set: Set<unknown>, changes: readonly ChildEntry[]): void {
  if (!replacesMember(set, changes) && !movesMember(changes)) {
    changeMembers(
      set,
      changes.filter(([, member]) => !hasMember(set, member)),
    );
    return;
  }
  const after = [...membersAfter(set, changes)];
  let placed = 0;
  for (const member of [...set]) {
    if (Object.is(member, after[placed])) placed++;
    else set.delete(member);
  }
  for (const member of after.slice(placed)) set.add(member);
}

/** Whether a typed array can take the changes in place: it cannot grow, shrink or change its type. */
export const fitsTyped = (list: unknown[], changes: readonly ChildEntry[]): boolean =>
  changes.every(
    ([index, element]) => (index as number) < list.length && typeof element === typeof list[0],
  );

const IGNORED = 'it did not take the change';

/** Makes the changes in `node` itself, and refuses afterwards if it has ignored them. */
export function changeInPlace(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): void {
  const { storage } = container;
  const isDone = outcomeOf(container, node, changes);
  if (container.length) changeList(node as unknown[], changes);
  else if (storage === 'set') assignMembers(node as Set<unknown>, changes);
  else if (storage === 'map')
    changeEntries(node as Map<unknown, unknown>, withoutRestated(node, container, changes));
  else assignFields(node as Fields, withoutRestated(node, container, changes), refuse);
  if (!isDone()) refuse('unsupported', IGNORED);
}

/** Puts the values before each index, and refuses afterwards if the list has ignored that. */
export function insertInPlace(
  list: unknown[],
  indexes: readonly number[],
  values: readonly unknown[],
  refuse: Refuse,
): void {
  const length = list.length + indexes.length * values.length;
  insertAt(list, indexes, values);
  if (list.length !== length) refuse('unsupported', IGNORED);
}
