import { copyFault, hasPrivateState } from '@pathlens/core/adapter';
import { type Fields, owns } from '../values/fields';

// Shallow copies that behave as the original does. No user's constructor is run.

type Class = new (original: object) => object;

/** The name of a class that the engine provides, such as `'Map'`. Any other class has none. */
const builtInName = (type: Class): string | undefined =>
  /(\S+)\(\) {\s+\[native/.exec(`${type}`)?.[1];

/** A new function that passes each call on to `original`, with `new` or without. */
const forwarderTo = (original: CallableFunction): object =>
  function (this: unknown, ...args: unknown[]): unknown {
    return new.target ? Reflect.construct(original, args) : Reflect.apply(original, this, args);
  };

/**
 * A new object with all that `original` keeps outside its properties, such as a Map's entries. There
 * is none if it keeps something that cannot be reached.
 */
export function startOfCopy(original: object): object | undefined {
  if (typeof original === 'function') return forwarderTo(original);
  const isIterator = Symbol.iterator in original && 'next' in original;
  if (isIterator || hasPrivateState(original)) return undefined;
  let copy: object = Array.isArray(original) ? ([] as unknown[]).concat(original) : {};
  for (let owner = Object.getPrototypeOf(original); owner; owner = Object.getPrototypeOf(owner)) {
    const type: Class = owner.constructor;
    const name = builtInName(type) ?? 'Object';
    if (/^(Map|Set|Date)$/.test(name)) copy = new type(original);
    else if (/Error$/.test(name))
      copy = Object.assign(new Error(), { stack: (original as Error).stack });
    else if (!/^(Object|Array)$/.test(name)) return undefined;
  }
  return copy;
}

/** Gives `copy` the prototype and the properties of `original`. `adjust` may change each descriptor. */
export function finishCopy(
  copy: object,
  original: object,
  adjust = (_key: PropertyKey, field: PropertyDescriptor): PropertyDescriptor => field,
): Fields {
  for (const key of Reflect.ownKeys(original)) {
    // It has its elements or its stack already. A function has a name too, but not the right one.
    if (owns(copy, key) && typeof copy !== 'function') continue;
    const field = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    Reflect.defineProperty(copy, key, adjust(key, field));
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}

/** A copy with the prototype and the properties of `original`, accessors included, if one can be made. */
export function faithfulCopy(original: object): Fields | undefined {
  // A bound method of an instance would never see a write to the copy.
  const isInstance = typeof original === 'object' && original.constructor?.name !== 'Object';
  const copy = isInstance && copyFault(original) ? undefined : startOfCopy(original);
  return copy && finishCopy(copy, original);
}
