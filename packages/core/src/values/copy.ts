import { descriptorOf } from './properties';
import { isElement, isEnvironment, isError, shapeOf, tagOf } from './shape';

// Shallow copies of objects and arrays. A property is called hidden if it is not enumerable.

/**
 * Gives `copy` a property of its own. Unlike an assignment, this runs no setter, so `__proto__` is a
 * key like any other, and no write can change a prototype.
 */
export function define(copy: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
}

export const isEnumerable = (node: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(node, key);

/** A plain object or an ordinary array, of any realm. `Array.prototype` is itself an array. */
const hasNoClass = (node: object): boolean =>
  shapeOf(node) === 'plain' || Array.isArray(Object.getPrototypeOf(node));

/** Whether the class of `node` has a getter or a method at `key`. `Object`'s own do not count. */
function classComputes(node: object, key: PropertyKey): boolean {
  const inherited = descriptorOf(Object.getPrototypeOf(node), key);
  if (!inherited || key === 'constructor' || key === '__proto__') return false;
  const isMethod = typeof inherited.value === 'function';
  return isMethod ? inherited.value !== Reflect.get({}, key) : !!inherited.get;
}

/** Whether an own property is about the original alone, and so would be wrong on a changed copy. */
function staysBehind(node: object, key: PropertyKey): boolean {
  if (isEnumerable(node, key)) return false;
  // A store marks the data that it holds with hidden symbols, which lead back to the original.
  if (hasNoClass(node)) return typeof key === 'symbol';
  // An error's message and stack are its data, even where its class has a getter for them.
  if (isError(node) && (key === 'message' || key === 'stack')) return false;
  // A hidden property with the name of a getter or a method is a cached result, such as a hash.
  // Without it, the copy computes its own.
  return classComputes(node, key);
}

/** Gives the new object `copy` the prototype and the own properties of `original`, unfrozen. */
export function copyOnto<T extends object>(copy: T, original: object): T {
  for (const key of Reflect.ownKeys(original)) {
    if ((key === 'length' && Array.isArray(copy)) || staysBehind(original, key)) continue;
    define(copy, key, Reflect.get(original, key), isEnumerable(original, key));
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}

/**
 * A copy of an array. An ordinary one is sliced, which leaves out its named properties: finding
 * those would mean listing every index.
 */
export const copyList = (list: unknown[]): unknown[] =>
  Object.getPrototypeOf(list) === Array.prototype &&
  !Object.getOwnPropertySymbols(list).some((key) => isEnumerable(list, key))
    ? list.slice()
    : copyOnto(new Array(list.length), list);

/** Engines keep an object with more keys than this as a hash table. */
const MANY_KEYS = 128;

/** The same as `{ ...node }`, but twice as fast for an object with many keys. */
export function copyRecord(node: Record<PropertyKey, unknown>): object {
  const keys = Object.keys(node);
  if (keys.length <= MANY_KEYS || Object.getOwnPropertySymbols(node).length) return { ...node };
  // With no prototype it starts as a hash table, and `__proto__` is a key like any other.
  const copy = Object.create(null);
  for (const key of keys) copy[key] = node[key];
  return Object.setPrototypeOf(copy, Object.prototype);
}

/** A renderer needs an element's hidden fields. Their getters are not run, since some print warnings. */
function copyElement(element: object): object {
  const copy = { ...element };
  for (const key of Object.getOwnPropertyNames(element)) {
    if (isEnumerable(element, key)) continue;
    const field = Object.getOwnPropertyDescriptor(element, key) as PropertyDescriptor;
    if (field.get) Object.defineProperty(copy, key, { get: field.get, configurable: true });
    else define(copy, key, field.value, false);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(element));
}

/** A copy of an object that keeps its data in its properties. */
export function copyFields(node: object): object {
  if (isElement(node)) return copyElement(node);
  const becomesLiteral =
    Object.getPrototypeOf(node) === Object.prototype ||
    tagOf(node) === 'Module' ||
    isEnvironment(node);
  if (becomesLiteral) return { ...node };
  return copyOnto(isError(node) ? new Error() : {}, node);
}
