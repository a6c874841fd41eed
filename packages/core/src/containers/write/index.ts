import { absent } from '../../absent';
import { objects } from '../built-ins';
import type { AnyContainer, ChildEntry, Refuse } from '../port';
import { writeMap, writeSet } from './collections';
import { writeFields } from './fields';
import { writeArray, writeTyped } from './lists';
import { writeLiteral } from './literals';

type Write = (node: never, changes: readonly ChildEntry[], refuse: Refuse) => unknown;

const byStorage: Record<NonNullable<AnyContainer['storage']>, Write> = {
  fields: writeFields,
  array: writeArray,
  typed: writeTyped,
  map: writeMap,
  set: writeSet,
};

export const isWritable = (container: AnyContainer): boolean =>
  !!(container.write ?? container.storage);

/** A copy of `node` with the changes, made by its container or as the built-in kind is. */
export function writeThrough(
  container: AnyContainer,
  node: unknown,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): unknown {
  const literal = container === objects && writeLiteral(node, changes);
  if (literal) return literal;
  if (container.splice && changes.length === 1 && changes[0][1] === absent) {
    return container.splice(node, changes[0][0] as number, 1, []);
  }
  return container.storage && !container.write
    ? byStorage[container.storage](node as never, changes, refuse)
    : container.write?.(node, changes, refuse);
}
