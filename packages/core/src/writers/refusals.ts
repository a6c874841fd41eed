import { absent } from '../absent';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import { expectProperty } from '../containers/write/fields';
import { descriptorOf } from '../values/properties';
import { shapeOf } from '../values/shape';
import { holds } from '../walker/access';

// `mutate` checks a change before it makes it, so that a write that must fail changes nothing.
// A *fault* is the reason for the error, or `false` if none can be seen without trying.

/** Why a property cannot be deleted, assigned or added. */
function fieldFault(
  node: object,
  container: AnyContainer,
  key: PropertyKey,
  child: unknown,
): string | false {
  const own = Object.getOwnPropertyDescriptor(node, key);
  if (child === absent) {
    if (own) return !own.configurable && 'the property cannot be deleted';
    // A key that is gone already was deleted at another place that holds the same object.
    return holds(node, container, key) && 'it is inherited; remove the field that holds it';
  }
  const found = own ?? (key === '__proto__' ? undefined : descriptorOf(node, key));
  if (found && !found.writable) return !found.set && 'it cannot be assigned';
  if (own) return false;
  // A URL has setters, but a key that is added to a Date would be lost on whoever reads it.
  if (container.leaf && shapeOf(node) === 'opaque') return 'replace it whole';
  return !Object.isExtensible(node) && 'it takes no new property';
}

/** Why an element of an array cannot be deleted, assigned or added. */
function elementFault(list: object, index: number, element: unknown): string | false {
  const own = Object.getOwnPropertyDescriptor(list, index);
  if (own && !own.writable && !own.set) return 'it cannot be assigned';
  const resizes = element === absent || !own;
  return resizes && !Object.isExtensible(list) && 'its length is fixed';
}

/** Refuses changes that `node` cannot take in place, before any of them is made. */
export function expectChangeable(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): void {
  if (container.storage !== 'typed' && Object.isFrozen(node)) refuse('unsupported', 'it is frozen');
  for (const [key, child] of changes) {
    let fault: string | false = false;
    if (container.storage === 'array') fault = elementFault(node, key as number, child);
    if (container.storage === 'fields') {
      fault = fieldFault(node, container, expectProperty(key, refuse), child);
    }
    if (fault) refuse('unsupported', fault, key);
  }
}
