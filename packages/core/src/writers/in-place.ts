import { absent } from '../absent';
import { type Fields, hasMember } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import {
  changeEntries,
  changeMembers,
  membersAfter,
  replacesMember,
} from '../containers/write/collections';
import { define } from '../values/copy';
import { childOf } from '../walker/access';
import { outcomeOf } from './refusals';
import { changeList } from './splices';

// Makes the changes of the container port in a value itself, as a person would.

/**
 * `eachKey` deletes every key and writes it again, to keep the order. Those before the first that
 * it changes can stay where they are.
 */
function withoutRestated(
  node: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
): readonly ChildEntry[] {
  const restated = new Set<unknown>();
  for (const [key, child] of changes) {
    if (child === absent) continue;
    if (!container.has?.(node, key) || !Object.is(container.get(node, key), child)) break;
    restated.add(key);
  }
  return changes.filter(([key]) => !restated.has(key));
}

/** An accessor keeps its value elsewhere, where `toJSON` would still find it, so it is unset first. */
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

/** A member keeps its place, so those after a replaced one are taken out and put back. */
function assignMembers(set: Set<unknown>, changes: readonly ChildEntry[]): void {
  if (!replacesMember(set, changes)) {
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

/** Whether a typed array keeps its length and holds the new elements. If not, it is replaced. */
export const fitsTyped = (list: unknown[], changes: readonly ChildEntry[]): boolean =>
  changes.every(
    ([index, element]) => (index as number) < list.length && typeof element === typeof list[0],
  );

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
  if (!isDone()) refuse('unsupported', 'it did not take the change');
}

/** Called before the changes are made, it gives a function that takes them back. */
export function undoing(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): () => void {
  if (container.storage === 'fields' || container.storage === 'map') {
    const old = changes.map(([key]): ChildEntry => [key, childOf(node, container, key)]);
    return () => changeInPlace(container, node, old, refuse);
  }
  const old = [...(node as Iterable<unknown>)];
  return () => {
    if (container.members) for (const member of old) (node as Set<unknown>).add(member);
    else Object.assign(node, old, Array.isArray(node) && { length: old.length });
  };
}
