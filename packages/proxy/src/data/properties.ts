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

function hasSetter(node: object, key: Key): boolean {
  for (let owner: object | null = node; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return found.set !== undefined;
  }
  return false;
}

/** `node[key] = value`, with `self` as a setter's `this`. It never replaces a prototype. */
export function setProperty(node: object, key: Key, value: unknown, self: object): boolean {
  return isHidden(node, key)
    ? Reflect.defineProperty(node, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
    : Reflect.set(node, key, value, hasSetter(node, key) ? self : node);
}
