import { absent } from '../../absent';
import type { AnyContainer } from '../../containers/port';
import { expectProperty } from '../../containers/write/fields';
import { descriptorOf } from '../../values/properties';
import { shapeOf } from '../../values/shape';
import { holds } from '../../walker/access';
import type { Edit } from './edit';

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
    return holds(node, container, key) && 'it is inherited; remove the field that holds it';
  }
  const found = own ?? (key === '__proto__' ? undefined : descriptorOf(node, key));
  if (found && !found.writable) return !found.set && 'it cannot be assigned';
  if (own) return false;
  // A URL has setters, but a key that is added to a Date would be lost on whoever reads it.
  if (container.leaf && shapeOf(node) === 'opaque') return 'replace it whole';
  return !Object.isExtensible(node) && 'it takes no new property';
}

/** Refuses a change to a key that the node cannot take in place. */
export function expectChangeable(edit: Edit, key: unknown, value: unknown): void {
  const { container } = edit;
  const node = edit.node as object;
  const refuse = edit.refusal(key);
  if (container.storage !== 'typed' && Object.isFrozen(node)) refuse('unsupported', 'it is frozen');
  const fault =
    container.storage === 'fields' &&
    fieldFault(node, container, expectProperty(key, refuse), value);
  if (fault) refuse('unsupported', fault);
}

/** Refuses to insert into a list, or delete from it, if its length cannot change. */
export function expectResizable(edit: Edit, index: number): void {
  if (Object.isExtensible(edit.node)) return;
  const reason = Object.isFrozen(edit.node) ? 'it is frozen' : 'its length is fixed';
  edit.refusal(index)('unsupported', reason);
}
