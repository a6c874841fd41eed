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
  if (own || (key !== '__proto__' && descriptorOf(node, key)?.set)) return false;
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

function assignFields(node: Fields, changes: readonly ChildEntry[], refuse: Refuse): void {
  for (const [key, child] of changes as readonly [PropertyKey, unknown][]) {
    if (child === absent) delete node[key];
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
  if (container.length) changeList(node as unknown[], changes);
  else if (storage === 'set') assignMembers(node as Set<unknown>, changes);
  else if (storage === 'map')
    changeEntries(node as Map<unknown, unknown>, withoutRestated(node, container, changes));
  else assignFields(node as Fields, withoutRestated(node, container, changes), refuse);
}
