import { isEnvironment, isError, tagOf } from './shape';

/**
 * The prototype guard. Defining a property, unlike assigning it, runs no setter, so `__proto__`
 * is a key like any other.
 */
export function define(copy: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
}

export const isEnumerable = (node: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(node, key);

/** Gives a new `shell` the prototype and the own properties of `original`, unfrozen. */
export function copyOnto<T extends object>(shell: T, original: object): T {
  for (const key of Reflect.ownKeys(original)) {
    if (key === 'length' && Array.isArray(shell)) continue;
    define(shell, key, Reflect.get(original, key), isEnumerable(original, key));
  }
  return Object.setPrototypeOf(shell, Object.getPrototypeOf(original));
}

/**
 * An ordinary array is sliced: looking for named properties would mean listing every index. As in
 * a spread, a hidden symbol stays behind: it is a store's bookkeeping, such as MobX's.
 */
export const copyList = (list: unknown[]): unknown[] =>
  Object.getPrototypeOf(list) === Array.prototype &&
  !Object.getOwnPropertySymbols(list).some((key) => isEnumerable(list, key))
    ? list.slice()
    : copyOnto(new Array(list.length), list);

/** Engines keep an object with more keys than this as a hash table. */
const MANY_KEYS = 128;

/** As `{ ...node }`, which for a hash table takes twice as long as filling another. */
export function copyRecord(node: Record<PropertyKey, unknown>): object {
  const keys = Object.keys(node);
  if (keys.length <= MANY_KEYS || Object.getOwnPropertySymbols(node).length) return { ...node };
  // With no prototype it starts as a hash table, and `__proto__` is a key like any other.
  const copy = Object.create(null);
  for (const key of keys) copy[key] = node[key];
  return Object.setPrototypeOf(copy, Object.prototype);
}

/** A literal, a module namespace and `process.env` are copied as a literal. */
export const copyFields = (node: object): object =>
  Object.getPrototypeOf(node) === Object.prototype ||
  tagOf(node) === 'Module' ||
  isEnvironment(node)
    ? { ...node }
    : copyOnto(isError(node) ? new Error() : {}, node);
