import type { Key } from '../path/key';
import { type Accessors, type Fields, isObject, owns } from '../values/fields';

// What a prototype stores is shared by all its heirs. So a write goes into a faithful copy of it,
// and is refused where there is none.

/** The values that each copy started with. It is made on first use, so other writes pay nothing. */
let lent: WeakMap<object, Set<unknown>> | undefined;

/** Whether `node` is a copy that has `child` in common with its original, under any key. */
export const stillShares = (node: unknown, _key: Key, child: unknown): boolean | undefined =>
  lent?.get(node as object)?.has(child);

/**
 * Whether `child` is an object that a prototype of `node` stores at `key`. A getter stores none.
 * An event emitter, such as the app of Express or Koa, counts as own: a copy would be a second app.
 */
export const inherits = (node: unknown, key: Key, child: unknown): boolean =>
  isObject(child) &&
  (stillShares(node, key, child) ||
    (!owns(node, key) &&
      !(Object.prototype as Accessors).__lookupGetter__.call(node, key) &&
      child === Object.getPrototypeOf(node)?.[key])) &&
  typeof child.emit !== 'function';

/**
 * A shallow copy with the prototype and the properties of `shared`, accessors included. There is
 * none if a class of `shared` keeps state elsewhere, other than a Map, a Set or a Date. No constructor of a user is run.
 */
export const ownCopy = (shared: object): Fields | undefined => {
  let copy: object = Array.isArray(shared) ? ([] as unknown[]).concat(shared) : {};
  for (let owner = Object.getPrototypeOf(shared); owner; owner = Object.getPrototypeOf(owner)) {
    // In order: a private field, a WeakMap in place of one, and the slots of a native class.
    if (
      /this\.#|_\w+\.set\(this,|\.get\(this\)| (?!\S*Error|Object|Array\()\S+\(\) {\s+\[native/.test(
        owner.constructor,
      )
    ) {
      if (!/ (Map|Set|Date)\(\) {\s+\[native/.test(owner.constructor)) return;
      copy = new owner.constructor(shared);
    }
  }
  lent ??= new WeakMap();
  lent.set(
    copy,
    new Set(
      Reflect.ownKeys(shared).map((key) => {
        const field = Object.getOwnPropertyDescriptor(shared, key) as PropertyDescriptor;
        // An array has its elements already, and they are writable even if `shared` is frozen.
        if (!owns(copy, key)) Object.defineProperty(copy, key, field);
        return field.value;
      }),
    ),
  );
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(shared));
};
