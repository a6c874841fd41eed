import { absent, type Container } from '@pathlens/core';
import * as HashSet from 'effect/HashSet';
import { keyMap } from './key-map';
import { withNaNKeys } from './nan-keys';

type AnySet = HashSet.HashSet<unknown>;

export const hashSets: Container<AnySet> = /* @__PURE__ */ withNaNKeys<AnySet>(
  {
    is: (value) => Symbol.iterator in value && HashSet.isHashSet(value),
    instancesOnly: true,
    get: (set, member) => (HashSet.has(set, member) ? member : absent),
    *entries(set) {
      for (const member of set) yield [member, member];
    },
    members: true,
    ordered: () => false,
    keyMap,
    write(source, changes) {
      let set = source;
      // All go before any comes, since one member may turn into what another was.
      for (const [key] of changes) {
        if (HashSet.has(set, key)) set = HashSet.remove(set, key);
      }
      for (const [, member] of changes) {
        if (member !== absent && !HashSet.has(set, member)) set = HashSet.add(set, member);
      }
      return set;
    },
  },
  (entries) => HashSet.fromIterable(entries.map(([member]) => member)),
);
