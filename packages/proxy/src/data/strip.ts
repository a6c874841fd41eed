import { hasPrivateState } from '@pathlens/core/adapter';
import { isCollection, isMap, viewKindOf } from './kind';
import { eachChild } from './properties';
import { isObject, toRaw, views } from './raw';

/** The objects that are known to be in the data. */
export type Stored = Pick<ReadonlySet<object>, 'has'>;

/**
 * Replaces every view in `value` by its data, so that no view is stored. It works in place, but
 * copies a frozen object. The data behind a view, and what is stored already, hold no views and are
 * skipped.
 */
export function strip(value: unknown, stored?: Stored): unknown {
  if (!isObject(value) || views.has(value) || !viewKindOf(value)) return toRaw(value);
  // For each object in the value, the objects that hold it.
  const holders = new Map<object, object[]>([[value, []]]);
  const toRefill = new Set<object>();
  for (const node of holders.keys()) {
    const note = (part: unknown): void => {
      if (!isObject(part) && typeof part !== 'function') return;
      if (views.has(part)) toRefill.add(node);
      else if (holders.has(part)) holders.get(part)?.push(node);
      else if (viewKindOf(part) && !stored?.has(part)) holders.set(part, [node]);
    };
    eachChild(node, (child, key) => {
      note(key);
      note(child);
    });
  }
  if (!toRefill.size) return value;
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
