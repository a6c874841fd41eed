import { absent, isUnset } from '../absent';
import { attempt } from './attempt';
import { isLiteral } from './shape';

// A class may keep its state where a copy cannot reach it. These tests find out by asking the copy.

/** The classes whose getters have been seen to work on a copy. */
const copyable: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Whether a read throws or finds nothing, as one of a private field or a WeakMap does on a copy. */
function failsAt(node: object, key: string): boolean {
  const value = attempt(() => Reflect.get(node, key));
  // No one waits for it, and a rejection that goes unhandled would end the process.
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
  let proven = true;
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (!failsAt(copy, key)) continue;
      if (!failsAt(original, key)) return true;
      proven = false;
    }
  }
  if (proven) copyable.add(prototype);
  return false;
}

type Serialisable = Record<PropertyKey, unknown> & { toJSON(): unknown };

const json = (value: unknown): unknown => attempt(() => JSON.stringify(value));

/**
 * A test of whether `toJSON` passes over what was written at a key. It may leave out or convert a
 * field that it can see. It may not repeat the old value, or ignore state that is kept elsewhere.
 */
export function hiddenIn(copy: object, original: object): (change: readonly unknown[]) => boolean {
  const [after, before] = [copy, original] as Serialisable[];
  const [shown, was] = [after, before].map((each) => attempt(() => each.toJSON()));
  const own = Object.hasOwn(before, 'toJSON');
  const detached = own && json({ toJSON: before.toJSON });
  // An own toJSON that gives the same fields for any object is bound to the original.
  const bound = /^{"/.test(String(detached)) && detached === json(shown);
  let same: boolean | undefined;
  return ([given]) => {
    const key = given as PropertyKey;
    if (key === 'toJSON' || shown === absent) return key !== 'toJSON' && was !== absent;
    const isField = !bound && 'value' in (Object.getOwnPropertyDescriptor(before, key) ?? {});
    if (own && (isField || (!bound && !(key in before) && isLiteral(before)))) return false;
    if (!isField) same ??= json(shown) === json(was);
    const repeats = key in Object(shown) && Object.is((shown as Serialisable)[key], before[key]);
    return (repeats || (!isField && !!same)) && json(after[key]) !== json(before[key]);
  };
}
