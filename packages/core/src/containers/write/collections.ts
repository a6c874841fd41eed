import { absent } from '../../absent';
import { attempt } from '../../values/attempt';
import { subclassOf } from '../../values/compare';
import { copyOnto } from '../../values/copy';
import { copiesItself, copyInstance, ownCopyOf, refuseCopy } from '../../values/shallow-copy';
import { type Fields, hasMember } from '../built-ins';
import type { ChildEntry, Refuse } from '../port';

type AnyMap = Map<unknown, unknown>;
type AnySet = Set<unknown>;

/**
 * Whether a collection only imitates a Map or a Set, and keeps its entries somewhere else, as a
 * reactive store's or a draft does. `builtIn` is a real one of the same kind.
 */
function isImitation(collection: AnyMap | AnySet, builtIn: AnyMap | AnySet): boolean {
  // Immer's drafts extend the built-in classes, so only their mark tells them from a subclass.
  if (Symbol.for('immer-state') in collection) return true;
  if (collection instanceof builtIn.constructor) return false;
  // The built-in `has` accepts a real one from another realm, and throws for anything else.
  return attempt(() => builtIn.has.call(collection, 0)) === absent;
}

/** The methods that change a Map or a Set. */
const WRITERS = ['set', 'add', 'delete', 'clear'];

/** Whether a subclass replaces one of the writers, to fold keys or keep an index, say. */
const overridesWriter = (collection: object, builtIn: object): boolean =>
  WRITERS.some((name) => Object.getPrototypeOf(collection)[name] !== Reflect.get(builtIn, name));

/**
 * Gives the class and the fields of `original` to `changed`, a built-in Map or Set that has the
 * changes. The copy of an imitation stays built in, because its methods would read the original.
 */
function withClassOf<T extends AnyMap | AnySet>(
  original: T,
  changed: T,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): T {
  const BuiltIn = changed.constructor as new (items: T) => T;
  const imitates = isImitation(original, changed);
  const isSubclass = !imitates && !!subclassOf(original);
  if (isSubclass && overridesWriter(original, changed))
    refuseCopy(refuse, 'it stores in its own way');
  // A subclass may find a key under another name, and a store finds an object under its proxy.
  const doubtful = changes.filter(
    ([key]) => (isSubclass || Object(key) === key) && hasMember(original as AnySet, key),
  );
  const listed = doubtful.length ? new BuiltIn(original) : changed;
  if (doubtful.some(([key]) => !listed.has(key)))
    refuseCopy(refuse, 'it lists the key differently');
  if (imitates) return changed;
  const addFields = (): T => copyOnto(changed, original);
  const copy = isSubclass ? copyInstance(original, addFields, refuse) : addFields();
  // A collection is frozen by covering these with methods that throw, and a copy is never frozen.
  for (const name of WRITERS) delete (copy as unknown as Fields)[name];
  return copy;
}

export function changeEntries(map: AnyMap, changes: readonly ChildEntry[]): AnyMap {
  for (const [key, child] of changes) {
    if (child === absent) map.delete(key);
    else map.set(key, child);
  }
  return map;
}

export const writeMap = (map: AnyMap, changes: readonly ChildEntry[], refuse: Refuse): AnyMap =>
  copiesItself(map)
    ? changeEntries(ownCopyOf(map, refuse), changes)
    : withClassOf(map, changeEntries(new Map(map), changes), changes, refuse);

/** Whether a change puts one member in the place of another, rather than adds or deletes one. */
export const replacesMember = (set: AnySet, changes: readonly ChildEntry[]): boolean =>
  changes.some(([key, member]) => member !== absent && hasMember(set, key));

/** Deletes and adds members. One that replaces another goes to the end. */
export function changeMembers(set: AnySet, changes: readonly ChildEntry[]): AnySet {
  for (const [key] of changes) if (hasMember(set, key)) set.delete(key);
  for (const [, member] of changes) if (member !== absent) set.add(member);
  return set;
}

/** The members after the changes. Going through a Map leaves each replaced one in its place. */
export function membersAfter(set: AnySet, changes: readonly ChildEntry[]): AnySet {
  const members = new Set(new Map([...set.entries(), ...changes]).values());
  members.delete(absent);
  return members;
}

export function writeSet(set: AnySet, changes: readonly ChildEntry[], refuse: Refuse): AnySet {
  const addsKnownMember = ([key, member]: ChildEntry): boolean =>
    !hasMember(set, key) && hasMember(set, member);
  if (changes.length && changes.every(addsKnownMember)) return set;
  return copiesItself(set)
    ? changeMembers(ownCopyOf(set, refuse), changes)
    : withClassOf(set, membersAfter(set, changes), changes, refuse);
}
