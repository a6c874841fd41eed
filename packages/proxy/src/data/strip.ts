import { hasPrivateState } from '@pathlens/core/adapter';
import { isCollection, isMap, viewKindOf } from './kind';
import { eachChild } from './properties';
import { isObject, toRaw, views } from './raw';

/** Knows which objects are in the data. */
export interface Stored {
  /** Whether an object is known to be there, with no search. */
  knows(value: object): boolean;
  /** Finds all that is there, so that `knows` misses none. */
  index(): void;
}

/** A value with more objects than this may refer to much of the data, or have a cycle. */
const FEW = 100;

const canBeView = (part: unknown): part is object => isObject(part) || typeof part === 'function';

function eachPart(node: object, visit: (part: object) => void): void {
  eachChild(node, (child, key) => {
    if (canBeView(key)) visit(key);
    if (canBeView(child)) visit(child);
  });
}

/** Fast path: most values are small and hold no view, which saves noting what holds what. */
function isSmallAndClean(value: object, stored?: Stored): boolean {
  const objects = [value];
  let isClean = true;
  const note = (part: object): void => {
    if (views.has(part)) isClean = false;
    else if (viewKindOf(part) && !stored?.knows(part)) objects.push(part);
  };
  for (const node of objects) {
    eachPart(node, note);
    if (!isClean || objects.length > FEW) return false;
  }
  return true;
}

/**
 * Replaces every view in `value` by its data, so that no view is stored. It works in place, but
 * copies a frozen object. The data behind a view, and what is stored already, hold no views and are
 * skipped.
 */
export function strip(value: unknown, stored?: Stored): unknown {
  if (!isObject(value) || views.has(value) || !viewKindOf(value)) return toRaw(value);
  if (isSmallAndClean(value, stored)) return value;
  // For each object in the value, the objects that hold it.
  const holders = new Map<object, object[]>([[value, []]]);
  const toRefill = new Set<object>();
  for (const node of holders.keys()) {
    eachPart(node, (part) => {
      if (holders.size > FEW) stored?.index();
      if (views.has(part)) toRefill.add(node);
      else if (holders.has(part)) holders.get(part)?.push(node);
      else if (viewKindOf(part) && !stored?.knows(part)) holders.set(part, [node]);
    });
  }
  const copies = new Map<unknown, object>();
  for (const node of toRefill) {
    if (!needsCopy(node)) continue;
    const empty = Array.isArray(node) ? [] : {};
    copies.set(node, Object.setPrototypeOf(empty, Object.getPrototypeOf(node)));
    for (const holder of holders.get(node) ?? []) toRefill.add(holder);
  }
  const replace = (part: unknown): unknown => copies.get(part) ?? toRaw(part);
  for (const node of toRefill) refill(node, copies.get(node) ?? node, replace);
  return replace(value);
}

const needsCopy = (node: object): boolean =>
  !isCollection(node) &&
  !hasPrivateState(node) &&
  Reflect.ownKeys(node).some((key) => {
    const found = Object.getOwnPropertyDescriptor(node, key);
    return isObject(found?.value) && !found.writable && !found.configurable;
  });

function refill(node: object, into: object, replace: (part: unknown) => unknown): void {
  for (const key of Reflect.ownKeys(node)) {
    const found = Object.getOwnPropertyDescriptor(node, key) as PropertyDescriptor;
    if ('value' in found) found.value = replace(found.value);
    Reflect.defineProperty(into, key, found);
  }
  if (!Object.isExtensible(node)) Object.preventExtensions(into);
  if (!isCollection(node)) return;
  // A key cannot be replaced where it stands, so all are added again to keep their order.
  const entries = [...node.entries()];
  node.clear();
  for (const [key, child] of entries) {
    if (isMap(node)) node.set(replace(key), replace(child));
    else node.add(replace(key));
  }
}
