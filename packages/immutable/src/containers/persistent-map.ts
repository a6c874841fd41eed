import { absent, type Container, PathError } from '@pathlens/core';

/** A map whose `set` and `delete` return a new map. */
interface PersistentMap {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): PersistentMap;
  delete(key: unknown): PersistentMap;
  keys(): Iterable<unknown>;
}

const childOf = (map: PersistentMap, key: unknown): unknown =>
  map.has(key) ? map.get(key) : absent;

/**
 * A container for any other persistent map: one with `get`, `has` and `keys`, whose `set` and
 * `delete` return a new map. `is` recognises it, and `empty` is what its missing children become
 * for a key, instead of a plain object.
 *
 * Paths are typed through such a map with no further work.
 *
 * @param is A test that recognises the map.
 * @param empty An empty map, for the parents that a write creates.
 * @returns A container, for `createOperations`.
 * @category Use other collections
 * @example
 * ```ts
 * import { createOperations } from '@pathlens/core';
 * import { persistentMap } from '@pathlens/immutable';
 *
 * class Table<V> {
 *   constructor(private readonly rows: [string, V][] = []) {}
 *   keys = () => this.rows.map(([key]) => key);
 *   has = (key: string) => this.keys().includes(key);
 *   get = (key: string) => this.rows.find(([name]) => name === key)?.[1];
 *   delete = (key: string): Table<V> =>
 *     new Table(this.rows.filter(([name]) => name !== key));
 *   set = (key: string, value: V): Table<V> =>
 *     new Table([...this.delete(key).rows, [key, value]]);
 * }
 *
 * const { set } = createOperations([
 *   persistentMap((value) => value instanceof Table),
 * ]);
 * set({ stock: new Table<number>() }, 'stock.tea', 3).stock.get('tea'); // => 3
 * ```
 */
export function persistentMap(is: (value: object) => boolean, empty?: object): Container {
  // A class is a function too, and calling it would fail far from here.
  if (typeof is !== 'function' || typeof is.prototype?.has === 'function') {
    const reason = 'persistentMap takes a test, such as (value) => value instanceof MyMap';
    throw new PathError('unsupported', reason, '');
  }
  const container: Container<PersistentMap> = {
    is,
    get: childOf,
    *entries(map) {
      for (const key of map.keys()) yield [key, map.get(key)];
    },
    create: empty && ((list) => (list ? [] : empty)),
    write(source, changes, refuse) {
      let map = source;
      for (const [key, child] of changes) {
        const before = childOf(map, key);
        const next = child === absent ? map.delete(key) : map.set(key, child);
        if (typeof next?.has !== 'function' || !Object.is(childOf(map, key), before)) {
          // It is a mutable map after all. Undo the one change that showed it.
          if (before === absent) map.delete(key);
          else map.set(key, before);
          refuse('unsupported', 'it is not persistent: set and delete must return a new map', key);
        }
        map = next;
      }
      return map;
    },
  };
  return container;
}
