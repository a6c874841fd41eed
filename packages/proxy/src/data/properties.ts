import { isPlain } from './kind';

export type Key = string | symbol;

/** The prototype guard: the inherited properties that lead to a prototype count as absent. */
export const isHidden = (node: object, key: Key): boolean =>
  (key === '__proto__' ||
    (key === 'constructor' && (isPlain(node) || node.constructor === Object))) &&
  !Object.hasOwn(node, key);

/** Whether `node.key` is there, own or inherited. */
export const isVisible = (node: object, key: Key): boolean => key in node && !isHidden(node, key);

/** The keys that `await`, `JSON.stringify` and the language itself try on any object. */
export const isProbe = (key: Key): boolean =>
  typeof key === 'symbol' || key === 'then' || key === 'toJSON';

/** A property as it stands in a key array, where an array's index is a number. */
export function pathKey(node: object, key: Key): Key | number {
  if (typeof key !== 'string' || !Array.isArray(node)) return key;
  const index = Number(key) >>> 0;
  return `${index}` === key ? index : key;
}

/** `node[key] = value`, with `self` as a setter's `this`. It never replaces a prototype. */
export function setProperty(node: object, key: Key, value: unknown, self: object): boolean {
  // Looked up in an object that inherits nothing, the key has no setter and becomes `node`'s own.
  if (isHidden(node, key)) return Reflect.set(Object.create(null), key, value, node);
  const hasSetter = Reflect.get(Object.prototype, '__lookupSetter__').call(node, key);
  return Reflect.set(node, key, value, hasSetter ? self : node);
}
