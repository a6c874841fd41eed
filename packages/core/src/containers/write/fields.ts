import { absent } from '../../absent';
import { describe } from '../../error';
import { copyFields, define, isEnumerable } from '../../values/copy';
import { descriptorOf } from '../../values/properties';
import { copiesItself, refuseCopy } from '../../values/shallow-copy';
import { isLiteral, shapeOf, tagOf } from '../../values/shape';
import { type Fields, isProperty } from '../built-ins';
import type { ChildEntry, Refuse } from '../port';

/** A view from `ignoreCase` has a function under this key, which gives a key as the data spells it. */
export const SPELLING: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.spelling');

export function expectProperty(key: unknown, refuse: Refuse): string | symbol {
  return isProperty(key)
    ? key
    : refuse('unsupported', `${describe(key)} is not a property key`, key);
}

/**
 * Whether a hidden field holds a literal with this key, as where an error keeps the arguments that
 * it was made from. Its class may show that old value wherever the key itself is not listed.
 */
const keepsOldValue = (copy: Fields, key: PropertyKey): boolean =>
  Object.getOwnPropertySymbols(copy).some((symbol) => {
    const kept =
      !isEnumerable(copy, symbol) && Object.getOwnPropertyDescriptor(copy, symbol)?.value;
    return isLiteral(kept) && Object.hasOwn(kept, key);
  });

function changeField(copy: Fields, key: string | symbol, child: unknown, refuse: Refuse): void {
  const own = Object.hasOwn(copy, key);
  // `__proto__` is a key like any other, although every object inherits an accessor for it.
  const found = own || key !== '__proto__' ? descriptorOf(copy, key) : undefined;
  if (child === absent) {
    if (!own && found) refuse('unsupported', 'it is inherited; remove the field that holds it');
    if (!Reflect.deleteProperty(copy, key)) refuse('unsupported', 'it cannot be deleted');
  } else if (found && copiesItself(copy)) {
    if (!Reflect.set(copy, key, child)) refuse('unsupported', 'it cannot be assigned');
  } else if (found && !own && !('value' in found)) refuseCopy(refuse, 'it is an accessor');
  else if (!Object.isExtensible(copy)) refuse('unsupported', 'it cannot be assigned');
  else define(copy, key, child, !own || found?.enumerable);
  if (!isEnumerable(copy, key) && !copiesItself(copy) && keepsOldValue(copy, key)) {
    refuseCopy(refuse, 'a hidden field keeps its value');
  }
}

/** Makes the changes in a fresh copy. */
export function changeFields(copy: object, changes: readonly ChildEntry[], refuse: Refuse): Fields {
  const fields = copy as Fields;
  const isRecord = isLiteral(copy) && !('$$typeof' in copy);
  for (const [given, child] of changes) {
    const key = expectProperty(given, refuse);
    // Fast path: a literal's copy has only ordinary properties, so an assignment is enough.
    if (isRecord && child !== absent && !(key in Object.prototype)) fields[key] = child;
    else changeField(fields, key, child, (code, reason) => refuse(code, reason, key));
  }
  return fields;
}

/** A changed copy of an object that keeps its data in its properties. */
export function writeCopy(node: Fields, given: readonly ChildEntry[], refuse: Refuse): Fields {
  const spell = node[SPELLING] as ((key: unknown) => unknown) | undefined;
  const changes =
    typeof spell === 'function'
      ? given.map(([key, child]): ChildEntry => [spell(key), child])
      : given;
  return changeFields(copyFields(node, refuse), changes, refuse);
}

export function writeFields(node: Fields, changes: readonly ChildEntry[], refuse: Refuse): Fields {
  // A tag of its own marks state outside the properties, as in a Date or a URL.
  const hasInnerState = shapeOf(node) === 'opaque' && tagOf(node) !== 'Object';
  if (hasInnerState && !copiesItself(node)) refuseCopy(refuse, 'it has state outside its fields');
  return writeCopy(node, changes, refuse);
}
