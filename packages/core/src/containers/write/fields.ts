import { absent } from '../../absent';
import { describe } from '../../error';
import { copyFields, define, isEnumerable } from '../../values/copy';
import { breaksGetters } from '../../values/faithful';
import { isElement, shapeOf } from '../../values/shape';
import { keyMissedByToJSON } from '../../values/to-json';
import { type Fields, isProperty } from '../built-ins';
import type { ChildEntry, Refuse } from '../port';

/** A view from `ignoreCase` has a function under this key, which gives a key as the data spells it. */
const SPELLING: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.spelling');

export const refuseCopy = (refuse: Refuse, key?: unknown): never =>
  refuse(
    'unsupported',
    'a copy cannot reach its state; replace it whole, use mutate, or pass a container to createOperations',
    key,
  );

export function expectProperty(key: unknown, refuse: Refuse): string | symbol {
  return isProperty(key)
    ? key
    : refuse('unsupported', `${describe(key)} is not a property key`, key);
}

/** Makes the changes in a fresh copy. */
export function changeFields(copy: object, changes: readonly ChildEntry[], refuse: Refuse): Fields {
  for (const [given, child] of changes) {
    const key = expectProperty(given, refuse);
    const own = Object.hasOwn(copy, key);
    if (child !== absent) define(copy, key, child, !own || isEnumerable(copy, key));
    else if (own) delete (copy as Fields)[key];
    else refuse('unsupported', 'it is inherited; remove the field that holds it', key);
  }
  return copy as Fields;
}

/** A changed copy of an object. It is refused if its getters or its JSON would miss the change. */
export function writeCopy(node: Fields, given: readonly ChildEntry[], refuse: Refuse): Fields {
  const spell = node[SPELLING] as ((key: unknown) => unknown) | undefined;
  const changes =
    typeof spell === 'function'
      ? given.map(([key, child]): ChildEntry => [spell(key), child])
      : given;
  if (breaksGetters(node, copyFields)) refuseCopy(refuse);
  const copy = changeFields(copyFields(node), changes, refuse);
  if (!('toJSON' in copy)) return copy;
  const written = changes.map(([key]) => key as PropertyKey);
  const missed = keyMissedByToJSON(copy, node, written);
  return missed === undefined ? copy : refuseCopy(refuse, missed);
}

export const writeFields = (
  node: Fields,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): Fields =>
  shapeOf(node) === 'opaque' && !isElement(node)
    ? refuseCopy(refuse)
    : writeCopy(node, changes, refuse);
