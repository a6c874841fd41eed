import { absent } from '../absent';
import { type Fields, objects } from '../containers/built-ins';
import { describe, fail } from '../error';
import { isObject, shapeOf } from '../values/shape';
import { branchOf, childOf, isKeyed } from '../walker/access';
import type { Run } from '../walker/run';

/** The id of an element, or `undefined` if it is no row. */
export type IdOf = (element: unknown) => unknown;

function fieldOf(row: object, key: string, run: Run): unknown {
  const container = branchOf(row, run);
  if (container === objects || (shapeOf(row) === 'instance' && !container))
    return (row as Fields)[key];
  return container && isKeyed(container) ? childOf(row, container, key) : absent;
}

/** An object would be compared by reference, and so would never find its row in another reply. */
const asId = (value: unknown): unknown =>
  typeof value === 'number' || typeof value === 'string' || typeof value === 'bigint'
    ? value
    : undefined;

/** How `diff` reads ids, given its option `key`. */
export function idsBy(key: unknown, run: Run): IdOf {
  if (key === false) return () => undefined;
  if (typeof key === 'string')
    return (row) => (isObject(row) ? asId(fieldOf(row, key, run)) : undefined);
  if (typeof key === 'function') return (row) => (isObject(row) ? asId(key(row)) : undefined);
  return fail(
    'syntax',
    `diff's key is a field's name, a function or false; found ${describe(key)}`,
    '',
  );
}
