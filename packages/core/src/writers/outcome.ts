import { absent } from '../absent';
import { hasMember } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { sameContent } from '../values/compare';
import { descriptorOf } from '../values/properties';
import { isObject, shapeOf } from '../values/shape';
import { childOf, holds } from '../walker/access';

// A read-only store may ignore a write without throwing, so `mutate` looks at the outcome. A store
// may also convert what it is given, so the outcome need not be the very value that was written.

/** How deep `looksAlike` looks, which also ends its walk of a cycle. */
const DEEPEST = 8;

/** Whether `shown` could be a store's form of `given`: its text, or a proxy of it. */
function looksAlike(shown: unknown, given: unknown, depth = 0): boolean {
  if (Object.is(shown, given) || depth === DEEPEST) return true;
  if (!isObject(shown) || !isObject(given)) {
    const isConvertible = [shown, given].every((value) => Object(value) !== value);
    return isConvertible && String(shown) === String(given);
  }
  const shape = shapeOf(shown);
  if (shape !== shapeOf(given)) return false;
  if (shape === 'opaque') return sameContent(shown, given);
  const entriesOf = (value: object): unknown[] =>
    shape === 'map' || shape === 'set'
      ? [...(value as Set<unknown>).entries()].flat()
      : Object.entries(value).flat();
  const [shownParts, givenParts] = [shown, given].map(entriesOf);
  return (
    shownParts.length === givenParts.length &&
    shownParts.every((part, at) => looksAlike(part, givenParts[at], depth + 1))
  );
}

/** Whether writing `value` at a key, which held `before`, had the effect that it should. */
export function tookValue(
  container: AnyContainer,
  node: object,
  key: unknown,
  value: unknown,
  before: unknown,
): boolean {
  const now = childOf(node, container, key);
  // Some stores delete a key that is given `undefined`.
  if (now === absent) return value === undefined;
  if (!Object.is(now, before) || container.storage === 'typed') return true;
  // A setter decides for itself, and may well leave the value as it was.
  const hasSetter = container.storage === 'fields' && descriptorOf(node, key as PropertyKey)?.set;
  return !!hasSetter || looksAlike(now, value);
}

function outcomeInSet(set: Set<unknown>, changes: readonly ChildEntry[]): () => boolean {
  const added = new Set(changes.map(([, member]) => member));
  added.delete(absent);
  const removed = changes.filter(([key]) => hasMember(set, key) && !added.has(key));
  const { size } = set;
  return () =>
    removed.every(([key]) => !hasMember(set, key)) &&
    // A store may hold an added object in a form that `has` does not find.
    (set.size > size - removed.length || [...added].every((member) => hasMember(set, member)));
}

function outcomeInList(
  container: AnyContainer,
  list: unknown[],
  changes: readonly ChildEntry[],
): () => boolean {
  const grown = changes.reduce((most, [at]) => Math.max(most, (at as number) + 1), list.length);
  const length = grown - changes.filter(([, element]) => element === absent).length;
  // Where elements are added or deleted, the others may shift, so only the length is checked.
  return length === list.length && length === grown
    ? outcomeAtKeys(container, list, changes)
    : () => list.length === length;
}

function outcomeAtKeys(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
): () => boolean {
  const before = changes.map(([key]) => childOf(node, container, key));
  const isGone = (key: unknown): boolean =>
    container.storage === 'fields'
      ? !Object.hasOwn(node, key as PropertyKey)
      : !holds(node, container, key);
  const sizeOfMap = (): number =>
    container.storage === 'map' ? (node as Map<never, never>).size : 0;
  const size = sizeOfMap();
  return () =>
    // A Map that has grown took the change, even if it stores the key in a form of its own.
    sizeOfMap() > size ||
    changes.every(([key, child], at) =>
      child === absent ? isGone(key) : tookValue(container, node, key, child, before[at]),
    );
}

/** Called before the changes are made, it gives a function that says whether they took effect. */
export function outcomeOf(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
): () => boolean {
  const lastForEachKey = [...new Map(changes)];
  if (container.members) return outcomeInSet(node as Set<unknown>, lastForEachKey);
  return container.length
    ? outcomeInList(container, node as unknown[], lastForEachKey)
    : outcomeAtKeys(container, node, lastForEachKey);
}
