import { absent, type Container } from '@pathlens/core';
import * as Immutable from 'immutable';
import { type Changes, create, hasMethods, isTransient, keyMap } from './collection';

type AnySet = Immutable.Set<unknown>;

const copyOf = (set: AnySet): AnySet =>
  Immutable.isOrdered(set)
    ? Immutable.OrderedSet(set.toArray())
    : Immutable.Set((set as AnySet).toArray());

/** Of two equal members the first stays, where `add` alone would swap in the second. */
function addAll(draft: AnySet, members: Iterable<unknown>): void {
  for (const member of members) if (member !== absent && !draft.has(member)) draft.add(member);
}

/** An OrderedSet adds only at its end, so keeping a replaced member's place takes a new one. */
function replacedInPlace(set: AnySet, changes: Changes): AnySet {
  const replacements = Immutable.Map(changes as Iterable<[unknown, unknown]>);
  const members = set.toArray().map((member) => replacements.get(member, member));
  for (const [key, member] of changes) if (!set.has(key)) members.push(member);
  return Immutable.OrderedSet().withMutations((draft) => addAll(draft, members));
}

/** Set and OrderedSet. */
export const sets: Container<AnySet> = {
  is: (value) => Immutable.isSet(value) && hasMethods(value),
  get: (set, member) => set.get(member, absent),
  entries: (set) => set.entries(),
  forEach: (set, visit) => set.forEach(visit),
  members: true,
  ordered: Immutable.isOrdered,
  create,
  keyMap,
  write(source, changes) {
    if (changes.every(([key, member]) => !source.has(key) && source.has(member))) return source;
    const set: AnySet = isTransient(source) ? copyOf(source) : source;
    const replaces = ([key, member]: Changes[number]): boolean => member !== absent && set.has(key);
    if (Immutable.isOrdered(source) && changes.some(replaces)) return replacedInPlace(set, changes);
    const incoming = changes.map(([, member]) => member);
    return set.withMutations((draft) => {
      // All go before any comes, since one member may turn into what another was.
      for (const [key] of changes) draft.delete(key);
      addAll(draft, incoming);
    });
  },
};
