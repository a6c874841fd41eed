import { fail } from '../error';
import { subclassOf } from './compare';
import { copyFields } from './copy';
import { isBuiltInOrPrototype } from './properties';
import type { RefuseCopy } from './shallow-copy';
import { isObject, shapeOf } from './shape';

/** A store's imitation of a Map or a Set is no subclass, although it has a class of its own. */
const isSubclassed = (collection: object): boolean =>
  (collection instanceof Map || collection instanceof Set) && !!subclassOf(collection);

const refuse: RefuseCopy = (code, reason) => fail(code, reason, '');

/** The start of a copy, whose children are still to be copied, unless the value is taken whole. */
function startCopy(value: object): object | undefined {
  const shape = shapeOf(value);
  if (shape === 'plain') return isBuiltInOrPrototype(value) ? undefined : copyFields(value, refuse);
  if (shape === 'list') {
    const isOrdinary = Array.isArray(Object.getPrototypeOf(value));
    return isOrdinary ? (value as unknown[]).slice() : undefined;
  }
  if (shape === 'map' && !isSubclassed(value)) return new Map();
  return shape === 'set' && !isSubclassed(value) ? new Set() : undefined;
}

function fill(copy: object, original: object, copyOf: (child: unknown) => unknown): void {
  if (Array.isArray(copy)) {
    copy.forEach((child, index) => {
      copy[index] = copyOf(child);
    });
  } else if (copy instanceof Map) {
    for (const [key, child] of original as Map<unknown, unknown>) copy.set(key, copyOf(child));
  } else if (copy instanceof Set) {
    copy.clear();
    for (const member of original as Set<unknown>) copy.add(copyOf(member));
  } else {
    // Each key is the copy's own, so an assignment runs no setter, not even for `__proto__`.
    const fields = copy as Record<PropertyKey, unknown>;
    for (const key of Reflect.ownKeys(fields)) {
      if (isObject(fields[key])) fields[key] = copyOf(fields[key]);
    }
  }
}

/** A copy of the objects for which `start` gives one. An object that stands twice is copied once. */
function copyGraph(value: unknown, start: (part: object) => object | undefined): unknown {
  if (!isObject(value)) return value;
  const copies = new Map<object, object>();
  const copyOf = (child: unknown): unknown => {
    if (!isObject(child)) return child;
    const copy = copies.get(child) ?? start(child);
    if (copy) copies.set(child, copy);
    return copy ?? child;
  };
  const top = copyOf(value);
  // The loop also reaches the copies that are started while it runs, so no depth is too great.
  for (const [original, copy] of copies) fill(copy, original, copyOf);
  return top;
}

/**
 * A copy of the plain objects, arrays, Maps and Sets in a value, at every depth. `mutate` stores this
 * in place of a patch's value, so that a later change of the store cannot reach the patch. Class
 * instances and the keys of Maps stay as they are.
 */
export const deepCopy = (value: unknown): unknown => copyGraph(value, startCopy);

/** A copy of the containers in a value that `isCopied` picks. Those of a class are copied by `copyOne`. */
export const copyAmong = (
  value: unknown,
  isCopied: (part: object) => boolean,
  copyOne: (part: object) => object,
): unknown =>
  copyGraph(value, (part) => (isCopied(part) ? (startCopy(part) ?? copyOne(part)) : undefined));
