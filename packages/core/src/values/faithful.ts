import { isUnset } from '../absent';
import { attempt } from './attempt';

// A class may keep state where a copy cannot reach it, as in a private field or a WeakMap. The
// language has no test for that, so this file tries the class's getters on a copy.

/** The prototypes of the classes whose getters have all worked on a copy. They are not tried again. */
const copyable: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Whether reading `key` throws, as for a private field, or gives `undefined`, as for a WeakMap. */
function failsAt(node: object, key: string): boolean {
  const value = attempt(() => Reflect.get(node, key));
  // A getter may return a promise. If that rejects and nobody handles it, the process ends.
  if (value instanceof Promise) value.catch(() => {});
  return isUnset(value);
}

/** Whether a getter that works on `original` fails on a copy of it. */
export function breaksGetters<T extends object>(
  original: T,
  copyOf: (original: T) => object,
): boolean {
  const prototype = Object.getPrototypeOf(original);
  if (!prototype || prototype === Object.prototype || copyable.has(prototype)) return false;
  // A getter may store what it computes, so this copy is thrown away.
  const copy = copyOf(original);
  let allWorked = true;
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (!failsAt(copy, key)) continue;
      if (!failsAt(original, key)) return true;
      // It fails on both, which proves nothing: it may work on the next instance.
      allWorked = false;
    }
  }
  if (allWorked) copyable.add(prototype);
  return false;
}
