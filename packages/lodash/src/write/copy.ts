import { type Fields, owns } from '../values/fields';

// Shallow copies of inherited values, which behave as the original does. No user's constructor is run.

type Class = new (original: object) => object;

/** The name of a class that the engine provides, such as `'Map'`. Any other class has none. */
const builtInName = (type: Class): string | undefined =>
  /(\S+)\(\) {\s+\[native/.exec(`${type}`)?.[1];

/**
 * Whether a class's source shows `this.#field` or `self.#field`, or a WeakMap that is used in place
 * of one. A static field, as in `Pool.#count`, belongs to the class and does not count.
 */
const hasPrivateFields = (type: Class): boolean =>
  /\b_?[a-z]\w*\??\.#|_\w+\.set\(this,|\.get\(this\)/.test(`${type}`);

/**
 * A new object with all that `original` keeps outside its properties, such as a Map's entries. There
 * is none if one of its classes keeps something that cannot be reached.
 */
function startOfCopy(original: object): object | undefined {
  let copy: object = Array.isArray(original) ? ([] as unknown[]).concat(original) : {};
  for (let owner = Object.getPrototypeOf(original); owner; owner = Object.getPrototypeOf(owner)) {
    const type: Class = owner.constructor;
    if (hasPrivateFields(type)) return undefined;
    const name = builtInName(type);
    const keepsOnlyProperties = !name || /^(Object|Array)$|Error$/.test(name);
    if (keepsOnlyProperties) continue;
    const copiesItself = /^(Map|Set|Date)$/.test(name);
    if (!copiesItself) return undefined;
    copy = new type(original);
  }
  return copy;
}

/** Whether a copy can have the class of `original` and still work. */
export const canKeepClass = (original: object): boolean => !!startOfCopy(original);

/** A new function that passes each call on to `original`, with `new` or without. */
export const forwarderTo = (original: CallableFunction): object =>
  function (this: unknown, ...args: unknown[]): unknown {
    return new.target ? Reflect.construct(original, args) : Reflect.apply(original, this, args);
  };

/** A copy with the prototype and the properties of `original`, accessors included, if one can be made. */
export function faithfulCopy(original: object): Fields | undefined {
  const copy = typeof original === 'function' ? forwarderTo(original) : startOfCopy(original);
  if (!copy) return undefined;
  for (const key of Reflect.ownKeys(original)) {
    // An array has its elements already, and they are writable even if the original is frozen.
    if (Array.isArray(copy) && owns(copy, key)) continue;
    Reflect.defineProperty(copy, key, Object.getOwnPropertyDescriptor(original, key) as object);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}
