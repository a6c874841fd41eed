import { childrenOf } from './children';
import { isCollection, isMap, viewKindOf } from './kind';
import { hasPrivateState } from './private-state';
import { isObject, toRaw, views } from './raw';

type Replace = (value: unknown) => unknown;

/** The objects that are known to be in the data. */
export type Stored = Pick<ReadonlySet<object>, 'has'>;

/** Each new object in a value, with the objects that hold it. */
type Holders = Map<object, object[]>;

/**
 * A value that is fit to store: every view in it gives way to its data. That happens in place,
 * except in a frozen object, which is copied. What is behind a view is clean and is not entered,
 * and neither is a part that is stored already.
 */
export function strip(value: unknown, stored?: Stored): unknown {
  if (!isObject(value) || views.has(value) || !viewKindOf(value)) return toRaw(value);
  const holders: Holders = new Map([[value, []]]);
  const stained = new Set<object>();
  for (const node of holders.keys()) {
    for (const part of [...childrenOf(node)].flat()) {
      if (!isObject(part)) continue;
      if (views.has(part)) stained.add(node);
      else if (holders.has(part)) holders.get(part)?.push(node);
      else if (!stored?.has(part) && viewKindOf(part)) holders.set(part, [node]);
    }
  }
  return stained.size ? clean(value, stained, holders) : value;
}

function clean(value: object, stained: Set<object>, holders: Holders): unknown {
  const copies = new Map<unknown, object>();
  for (const node of stained) {
    if (!needsCopy(node)) continue;
    copies.set(
      node,
      Object.setPrototypeOf(Array.isArray(node) ? [] : {}, Object.getPrototypeOf(node)),
    );
    for (const holder of holders.get(node) ?? []) stained.add(holder);
  }
  const replace: Replace = (part) => copies.get(part) ?? toRaw(part);
  for (const node of stained) {
    if (isCollection(node)) refill(node, replace);
    refillFields(node, copies.get(node) ?? node, replace);
  }
  return replace(value);
}

const needsCopy = (node: object): boolean =>
  !isCollection(node) &&
  !hasPrivateState(node) &&
  Reflect.ownKeys(node).some((key) => {
    const found = Object.getOwnPropertyDescriptor(node, key);
    return isObject(found?.value) && !found.writable && !found.configurable;
  });

function refillFields(node: object, into: object, replace: Replace): void {
  for (const key of Reflect.ownKeys(node)) {
    const found = Object.getOwnPropertyDescriptor(node, key) as PropertyDescriptor;
    if ('value' in found) found.value = replace(found.value);
    Reflect.defineProperty(into, key, found);
  }
  if (!Object.isExtensible(node)) Object.preventExtensions(into);
}

/** A key cannot be replaced where it stands, so all are added again to keep their order. */
function refill(node: Map<unknown, unknown> | Set<unknown>, replace: Replace): void {
  const entries = [...node.entries()];
  node.clear();
  for (const [key, child] of entries) {
    if (isMap(node)) node.set(replace(key), replace(child));
    else node.add(replace(key));
  }
}
