import { descriptorOf } from './properties';
import { copyInstance, type RefuseCopy } from './shallow-copy';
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
  Array.isArray(Object.getPrototypeOf(node)) || shapeOf(node) === 'plain';

/** Whether the class of `node` has a getter or a method at `key`. `Object`'s own do not count. */
function classComputes(node: object, key: PropertyKey): boolean {
  const inherited = descriptorOf(Object.getPrototypeOf(node), key);
  if (!inherited || key === 'constructor' || key === '__proto__') return false;
  const isMethod = typeof inherited.value === 'function';
  return isMethod ? inherited.value !== Reflect.get({}, key) : !!inherited.get;
}

/** Whether a hidden property is about the original alone, and so would be wrong on a changed copy. */
function staysBehind(node: object, key: PropertyKey): boolean {
  if (key === 'length' && Array.isArray(node)) return true;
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
  const prototype = Object.getPrototypeOf(original);
  if (Object.getPrototypeOf(copy) !== prototype) Object.setPrototypeOf(copy, prototype);
  for (const key of Reflect.ownKeys(original)) {
    const enumerable = isEnumerable(original, key);
    if (!enumerable && staysBehind(original, key)) continue;
    // The hidden getters of a React element are not run, since some print warnings.
    const get = !enumerable && isElement(original) && descriptorOf(original, key)?.get;
    if (get) {
      Object.defineProperty(copy, key, { get, configurable: true });
      continue;
    }
    const value = Reflect.get(original, key);
    // An assignment is several times as quick, and is the same where nothing is in its way.
    if (enumerable && !(key in copy)) (copy as Record<PropertyKey, unknown>)[key] = value;
    else define(copy, key, value, enumerable);
  }
  return copy;
}

const copyArrayFields = (list: unknown[]): unknown[] => copyOnto(new Array(list.length), list);

/** Whether it is an array of this realm and of no subclass. A copy of one is never refused. */
export const isOrdinaryArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype;

/** Whether it is an ordinary array with no symbol keys, so that its elements are all there is to copy. */
export const copiesBySlice = (list: unknown[]): boolean =>
  isOrdinaryArray(list) &&
  !Object.getOwnPropertySymbols(list).some((key) => isEnumerable(list, key));

/**
 * A copy of an array that is of no subclass. Slicing it leaves out its named properties: finding
 * those would mean listing every index.
 */
export function copyList(list: unknown[]): unknown[] {
  if (!copiesBySlice(list)) return copyArrayFields(list);
  // `slice` is fifty times as slow on a frozen array. A spread is not, but would fill its holes.
  return Object.isExtensible(list) || list.includes(undefined) ? list.slice() : [...list];
}

/** A copy of any array, of a subclass too. */
export const copyAnyList = (list: unknown[], refuse: RefuseCopy): unknown[] =>
  hasNoClass(list) ? copyList(list) : copyInstance(list, copyArrayFields, refuse);

/** Engines keep an object with more keys than this as a hash table. */
export const MANY_KEYS = 128;

/**
 * The same as `{ ...node }`, but several times as fast for an object with many keys.
 *
 * @param node The object to copy.
 * @category Adapters
 * @example
 * ```ts
 * import { copyRecord } from '@pathlens/core/adapter';
 *
 * copyRecord({ a: 1 }); // => { a: 1 }
 * ```
 */
export function copyRecord(node: Record<PropertyKey, unknown>): object {
  const keys = Object.keys(node);
  if (keys.length <= MANY_KEYS || Object.getOwnPropertySymbols(node).length) return { ...node };
  // With no prototype it starts as a hash table, and `__proto__` is a key like any other.
  const copy = Object.create(null);
  for (const key of keys) copy[key] = node[key];
  return Object.setPrototypeOf(copy, Object.prototype);
}

function copyOwnFields(node: object): object {
  if (!isError(node)) return copyOnto(Object.create(Object.getPrototypeOf(node)), node);
  const copy = new Error();
  // Some engines keep the stack outside an error's own properties.
  define(copy, 'stack', (node as Error).stack, false);
  return copyOnto(copy, node);
}

/** A copy of an object that is no array, Map or Set. */
export function copyFields(node: object, refuse: RefuseCopy): object {
  // A renderer needs an element's hidden fields.
  if (isElement(node)) return copyOwnFields(node);
  const becomesLiteral =
    Object.getPrototypeOf(node) === Object.prototype ||
    tagOf(node) === 'Module' ||
    isEnvironment(node);
  if (becomesLiteral) return copyRecord(node as Record<PropertyKey, unknown>);
  return hasNoClass(node) ? copyOwnFields(node) : copyInstance(node, copyOwnFields, refuse);
}
