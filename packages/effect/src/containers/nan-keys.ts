import { absent, type Container } from '@pathlens/core';
import * as Equal from 'effect/Equal';

// To Effect 3, NaN is not equal to itself. Its HashMap and HashSet store that key, but cannot find,
// replace or remove it. Here it is one key, as it is to Effect 4 and to a native Map.

type Entry = readonly [key: unknown, child: unknown];

const isLostKey = (key: unknown): boolean => Number.isNaN(key) && !Equal.equals(key, key);

/** The container, made to reach a NaN key by going through the entries. `build` makes a collection. */
export function withNaNKeys<C>(
  container: Container<C> & Required<Pick<Container<C>, 'write'>>,
  build: (entries: Entry[]) => C,
): Container<C> {
  const entriesOf = (collection: C): Entry[] => [...container.entries(collection)];
  return {
    ...container,
    get(collection, key) {
      if (!isLostKey(key)) return container.get(collection, key);
      const found = entriesOf(collection).find(([each]) => isLostKey(each));
      return found ? found[1] : absent;
    },
    write(collection, changes, refuse) {
      // A member of a set is a key too.
      const touchesNaN = ([key, child]: Entry): boolean =>
        isLostKey(key) || (container.members === true && isLostKey(child));
      if (!changes.some(touchesNaN)) return container.write(collection, changes, refuse);

      const entries = entriesOf(collection);
      const others = entries.filter(([key]) => !isLostKey(key));
      if (entries.length - others.length > 1) {
        refuse('unsupported', 'it holds NaN several times, which no key tells apart', Number.NaN);
      }
      const isReplaced = changes.some(([key]) => isLostKey(key));
      const kept = isReplaced ? [] : entries.filter(([key]) => isLostKey(key));
      const written = entriesOf(container.write(build(others), changes, refuse));
      // Of the entries under NaN, the last one written stays.
      const last = [...kept, ...written.filter(([key]) => isLostKey(key))].slice(-1);
      return build([...written.filter(([key]) => !isLostKey(key)), ...last]);
    },
  };
}
