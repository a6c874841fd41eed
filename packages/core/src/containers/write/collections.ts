import { absent } from '../../absent';
import { attempt } from '../../values/attempt';
import { copyOnto } from '../../values/copy';
import { breaksGetters } from '../../values/faithful';
import { type Fields, hasMember } from '../built-ins';
import type { ChildEntry, Refuse } from '../port';
import { refuseCopy } from './fields';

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

/**
 * Gives `copy` the class and the fields of `original`. The copy of an imitation stays a built-in
 * Map or Set, because the imitation's methods would go on reading the original.
 */
function withClassOf<T extends AnyMap | AnySet>(copy: T, original: T): T {
  if (isImitation(original, copy)) return copy;
  copyOnto(copy, original);
  // A collection is frozen by covering these with methods that throw, and a copy is never frozen.
  for (const name of ['set', 'add', 'delete', 'clear']) delete (copy as unknown as Fields)[name];
  return copy;
}

/**
 * Turns `changed`, a built-in Map or Set that has the changes, into one of the class of `original`.
 * `change` makes the changes through a collection's own methods, and `shows` says whether its own
 * methods find them.
 */
function asClassOf<T extends AnyMap | AnySet>(
  original: T,
  changed: T,
  changes: readonly ChildEntry[],
  change: (copy: T) => T,
  shows: (copy: T) => boolean,
  refuse: Refuse,
): T {
  const BuiltIn = changed.constructor as new (items: T) => T;
  const copyOfOriginal = (): T => withClassOf(new BuiltIn(original), original);
  const copy = withClassOf(changed, original);
  if (copy.constructor === BuiltIn) {
    // A reactive collection finds an object that it lists as a proxy. A copy would miss that key.
    const objectKeys = changes.filter(([key]) => Object(key) === key && original.has(key));
    const listed = objectKeys.length ? new BuiltIn(original) : copy;
    return objectKeys.every(([key]) => listed.has(key)) ? copy : refuseCopy(refuse);
  }
  if (breaksGetters(original, copyOfOriginal)) refuseCopy(refuse);
  if (attempt(() => shows(copy)) === true) return copy;
  // The subclass stores keys in its own way, as in lower case, so its methods must make the changes.
  const second = copyOfOriginal();
  // Those methods could change an object that the copy shares with the original.
  const sharesObject = Object.values(second).some((field) => field && typeof field === 'object');
  if (sharesObject) refuseCopy(refuse);
  return attempt(() => shows(change(second))) === true ? second : refuseCopy(refuse);
}

export function changeEntries(map: AnyMap, changes: readonly ChildEntry[]): AnyMap {
  for (const [key, child] of changes) {
    if (child === absent) map.delete(key);
    else map.set(key, child);
  }
  return map;
}

export const writeMap = (map: AnyMap, changes: readonly ChildEntry[], refuse: Refuse): AnyMap =>
  asClassOf(
    map,
    changeEntries(new Map(map), changes),
    changes,
    (copy) => changeEntries(copy, changes),
    (copy) =>
      [...new Map(changes)].every(([key, child]) =>
        child === absent ? !copy.has(key) : Object.is(copy.get(key), child),
      ),
    refuse,
  );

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
  const members = membersAfter(set, changes);
  return asClassOf(
    set,
    members,
    changes,
    (copy) => changeMembers(copy, changes),
    (copy) =>
      changes
        .flat()
        .every((member) => hasMember(copy, member) === Set.prototype.has.call(members, member)),
    refuse,
  );
}
