import { absent } from '../../absent';
import { hasMember } from '../../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../../containers/port';
import { sameContent } from '../../values/compare';
import { descriptorOf } from '../../values/properties';
import { isObject, shapeOf } from '../../values/shape';
import { childOf } from '../../walker/access';

// A read-only store may ignore a write without throwing, so `mutate` looks at the outcome. A store
// may also convert what it is given, so the outcome need not be the very value that was written.

/** How deep `looksAlike` looks, which also ends its walk of a cycle. */
const DEEPEST = 8;

/** Whether `shown` could be a store's form of `given`: its text, or a proxy of it. */
export function looksAlike(shown: unknown, given: unknown, depth = 0): boolean {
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

/**
 * Whether writing `value` at a key, which held `before`, had the effect that it should. A setter
 * decides for itself, and may alter the value or keep the old one, unless it has to arrive `exactly`.
 */
export function tookValue(
  container: AnyContainer,
  node: object,
  key: unknown,
  value: unknown,
  before: unknown,
  exactly = false,
): boolean {
  const now = childOf(node, container, key);
  // Some stores delete a key that is given `undefined`.
  if (now === absent) return value === undefined;
  // A store may turn an object into a model of its own, with more fields.
  if (exactly) return looksAlike(now, value) || (isObject(value) && !looksAlike(now, before));
  if (!Object.is(now, before) || container.storage === 'typed') return true;
  const hasSetter = container.storage === 'fields' && descriptorOf(node, key as PropertyKey)?.set;
  return !!hasSetter || looksAlike(now, value);
}

/** Called before a Set is changed, it gives a function that says whether the changes took effect. */
export function outcomeInSet(set: Set<unknown>, changes: readonly ChildEntry[]): () => boolean {
  const added = new Set(changes.map(([, member]) => member));
  added.delete(absent);
  const removed = changes.filter(([key]) => hasMember(set, key) && !added.has(key));
  const { size } = set;
  return () =>
    removed.every(([key]) => !hasMember(set, key)) &&
    // A store may hold an added object in a form that `has` does not find.
    (set.size > size - removed.length || [...added].every((member) => hasMember(set, member)));
}
