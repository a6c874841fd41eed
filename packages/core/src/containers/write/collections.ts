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
 * Gives `shell` the class and the fields of `original`. A stand-in, such as MobX's or an Immer
 * draft, is copied as the built-in, because its methods would go on reading the original.
 */
function withClassOf<T extends AnyMap | AnySet>(shell: T, original: T): T {
  const real =
    original instanceof shell.constructor || attempt(() => shell.has.call(original, 0)) !== absent;
  if (!real || Symbol.for('immer-state') in original) return shell;
  copyOnto(shell, original);
  // Immer freezes a collection by covering these with methods that throw.
  for (const name of ['set', 'add', 'delete', 'clear']) delete (shell as unknown as Fields)[name];
  return shell;
}

/**
 * `changed` in the class of `original`, if that class's own reads show the changes. One that does
 * not, as when it folds its keys, makes them itself, unless it has a field that it could change in
 * the original too.
 */
function asClassOf<T extends AnyMap | AnySet>(
  original: T,
  changed: T,
  changes: readonly ChildEntry[],
  change: (copy: T) => T,
  shows: (copy: T) => boolean,
  refuse: Refuse,
): T {
  const type = changed.constructor as new (items: T) => T;
  const copyOf = (): T => withClassOf(new type(original), original);
  const copy = withClassOf(changed, original);
  if (copy.constructor === type) {
    // A store finds an object by its proxy too, but lists only one of the two, and a copy cannot.
    const keys = changes.filter(([key]) => Object(key) === key && original.has(key));
    const listed = keys.length ? new type(original) : copy;
    return keys.every(([key]) => listed.has(key)) ? copy : refuseCopy(refuse);
  }
  if (breaksGetters(original, copyOf)) refuseCopy(refuse);
  if (attempt(() => shows(copy)) === true) return copy;
  const own = copyOf();
  const shares = Object.values(own).some((field) => field && typeof field === 'object');
  return !shares && attempt(() => shows(change(own))) === true ? own : refuseCopy(refuse);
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
  const adds = ([key, member]: ChildEntry): boolean =>
    !hasMember(set, key) && hasMember(set, member);
  if (changes.length && changes.every(adds)) return set;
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
