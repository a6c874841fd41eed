import { shapeOf, type Target, when, withDefault } from '@pathlens/core';
import { describe, fail } from '../error';
import { chain, each, inOne, type Table } from '../table';
import { isPlain } from '../values';
import type { Edit, Request } from './edit';

// Each edit is one write, so a filter is matched once, before the edit changes what it tests.
// A missing focus is left to core to create, which knows what its parent's children become.

const orNull = (): Target => withDefault<unknown>(null);

/** The index that `[+]` would write at, which only a list of any container has. */
function lengthOf(node: unknown, table: Table): number | undefined {
  const [[[key]]] = table.entries(node, chain('[+]', orNull()));
  return typeof key === 'number' ? key : undefined;
}

/** Whether a value is a set of any container: only a set and a list take a `[+]`. */
function isSet(node: unknown, table: Table): boolean {
  const shape = shapeOf(node);
  if (shape === 'set') return true;
  if (shape !== 'opaque' && shape !== 'instance') return false;
  try {
    return lengthOf(node, table) === undefined && table.set(node, '[+]', Symbol()) !== node;
  } catch {
    return false;
  }
}

function refuse(focus: unknown, wanted: string, { type, path }: Request): never {
  const code = typeof focus === 'object' ? 'unsupported' : 'not-a-container';
  return fail(code, `${type} needs ${wanted}, found ${describe(focus)}`, path);
}

/** The keys and values to merge: those of a plain object, or of a map that the table can list. */
function fieldsOf({ type, path, value, table }: Request): [key: unknown, child: unknown][] {
  if (isPlain(value)) return Object.entries(value);
  const isCollection = typeof value === 'object' && value !== null && Symbol.iterator in value;
  return isCollection && lengthOf(value, table) === undefined && !isSet(value, table)
    ? table.entries(value, '*').map(([[key], child]) => [key, child])
    : fail(
        'syntax',
        `${type} needs a plain object or a map to merge, found ${describe(value)}`,
        path,
      );
}

/** Writes each key of an object or a map into each focus. */
export const merge: Edit = (request) => {
  const { path, table } = request;
  const fields = fieldsOf(request);
  // The data may hold a key as its twin, `7` for `'7'`.
  const twins = fields
    .filter(([key]) => typeof key === 'number')
    .map(([key, child]) => [`${key}`, child] as const);
  const children = new Map<unknown, unknown>([...twins, ...fields]);
  const keyed = when(
    (focus: unknown) =>
      focus === null ||
      (typeof focus === 'object' && lengthOf(focus, table) === undefined) ||
      refuse(focus, 'an object or a map', request),
  );
  return table.upsert(chain(path, orNull(), keyed, each(fields.map(([key]) => [key]))), (_, key) =>
    children.get(children.has(key) ? key : `${key}`),
  );
};

/** Adds items to the end of each list or set. */
export const append: Edit = (request) => {
  const { type, path, value: items, table } = request;
  if (!Array.isArray(items)) {
    return fail('syntax', `${type} needs an array of items, found ${describe(items)}`, path);
  }
  const slotsFrom = (start: number): Target => each(items.map((_, index) => [start + index]));
  const lists = when((focus: unknown) => focus !== null);
  const slotsOfNewLists = chain(
    when((focus: unknown) => focus === null),
    slotsFrom(0),
  );
  return table.upsert(chain(path, orNull(), each([lists, slotsOfNewLists])), (list, slot) => {
    if (list === undefined) return items[slot as number];
    if (isSet(list, table)) return inOne(items.map((item) => table.set('[+]', item)))(list);
    const length = lengthOf(list, table) ?? refuse(list, 'a list or a set', request);
    return table.upsert(list, slotsFrom(length), (_, index) => items[(index as number) - length]);
  });
};
