import { absent } from '../absent';
import { type Fields, hasMember } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import {
  changeEntries,
  changeMembers,
  membersAfter,
  replacesMember,
} from '../containers/write/collections';
import { expectProperty } from '../containers/write/fields';
import { define } from '../values/copy';
import { descriptorOf } from '../values/properties';
import { shapeOf } from '../values/shape';
import { childOf, holds } from '../walker/access';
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

/** Why a property cannot be deleted or added, as far as that is known without trying. */
function fieldFault(
  node: object,
  container: AnyContainer,
  key: PropertyKey,
  child: unknown,
): string | false {
  const own = Object.getOwnPropertyDescriptor(node, key);
  if (child === absent) {
    if (!own) return 'it is inherited; remove the field that holds it';
    return !own.configurable && 'the property cannot be deleted';
  }
  const found = own ?? (key === '__proto__' ? undefined : descriptorOf(node, key));
  if (found && !found.writable) return !found.set && 'it cannot be assigned';
  if (own) return false;
  // A URL has setters, but a key that is added to a Date would be lost on whoever reads it.
  if (container.leaf && shapeOf(node) === 'opaque') return 'replace it whole';
  return !Object.isExtensible(node) && 'it takes no new property';
}

/** Refuses changes that `node` cannot take in place, before any of them is made. */
export function expectChangeable(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): void {
  if (container.storage !== 'typed' && Object.isFrozen(node)) refuse('unsupported', 'it is frozen');
  for (const [key, child] of changes) {
    const fault =
      container.storage === 'fields'
        ? fieldFault(node, container, expectProperty(key, refuse), child)
        : container.storage === 'array' &&
          !Object.isExtensible(node) &&
          (child === absent || !Object.hasOwn(node, key as number)) &&
          'its length is fixed';
    if (fault) refuse('unsupported', fault, key);
  }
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

const IGNORED = 'it did not take the change';

/** Whether a key is there or gone, as the last change of it says. A set's new member is its own key. */
const took = (container: AnyContainer, node: object, [key, child]: ChildEntry): boolean =>
  child === absent
    ? !(container.storage === 'fields'
        ? Object.hasOwn(node, key as string)
        : holds(node, container, key))
    : holds(node, container, container.members ? child : key);

export function changeInPlace(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): void {
  const { storage } = container;
  const final = [...new Map(changes)];
  if (container.length) {
    const list = node as unknown[];
    const grown = final.reduce(
      (most, [index]) => Math.max(most, (index as number) + 1),
      list.length,
    );
    changeList(list, final);
    const gaps = final.filter(([, element]) => element === absent).length;
    if (list.length !== grown - gaps) refuse('unsupported', IGNORED);
    return;
  }
  if (storage === 'set') assignMembers(node as Set<unknown>, changes);
  else if (storage === 'map')
    changeEntries(node as Map<unknown, unknown>, withoutRestated(node, container, changes));
  else assignFields(node as Fields, withoutRestated(node, container, changes), refuse);
  const lost = final.find((change) => !took(container, node, change));
  if (lost) refuse('unsupported', IGNORED, lost[0]);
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
