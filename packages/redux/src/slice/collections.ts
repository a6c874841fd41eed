import { PathError, type Target, when, withDefault } from '@pathlens/core';
import { isPlainObject } from 'redux';
import { describe, fail, textOf } from '../error';
import { chain, each, type Table } from '../table';
import type { Edit, Request } from './edit';

// Each edit is one write, so a filter is matched once, before the edit changes what it tests.
// A missing focus is left to core to create, which knows what its parent's children become.

const orNull = (): Target => withDefault<unknown>(null);

/** The index that `[+]` would write at, which only a list of any container has. */
function lengthOf(node: unknown, table: Table): number | undefined {
  const [[[key]]] = table.entries(node, chain('[+]', orNull()));
  return typeof key === 'number' ? key : undefined;
}

function refuse(focus: unknown, wanted: string, { type, path }: Request): never {
  const code = typeof focus === 'object' ? 'unsupported' : 'not-a-container';
  return fail(code, `${type} needs ${wanted}, found ${describe(focus)}`, path);
}

/** Core's errors would print the optic that was built here, and not the path in the action. */
const underOwnPath =
  (edit: Edit): Edit =>
  (state, request) => {
    // Parsed out here, a syntax error keeps its position.
    chain(request.path);
    try {
      return edit(state, request);
    } catch (error) {
      if (!(error instanceof PathError) || error.path === textOf(request.path)) throw error;
      const suffix = error.message.lastIndexOf(` (path '${error.path.slice(0, 200)}`);
      return fail(error.code, error.message.slice(0, suffix), request.path);
    }
  };

/** Writes each key of a plain object into each focus. */
export const merge: Edit = /* @__PURE__ */ underOwnPath((state, request) => {
  const { type, path, value, table } = request;
  if (!isPlainObject(value)) {
    fail('syntax', `${type} needs a plain object to merge, found ${describe(value)}`, path);
  }
  const fields = value as Record<string, unknown>;
  const keyed = when(
    (focus: unknown) =>
      focus === null ||
      (typeof focus === 'object' && lengthOf(focus, table) === undefined) ||
      refuse(focus, 'an object or a map', request),
  );
  const keys = each(Object.keys(fields).map((key) => [key]));
  return table.upsert(state, chain(path, orNull(), keyed, keys), (_, key) => fields[`${key}`]);
});

/** Adds items to the end of each list. */
export const append: Edit = /* @__PURE__ */ underOwnPath((state, request) => {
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
  return table.upsert(
    state,
    chain(path, orNull(), each([lists, slotsOfNewLists])),
    (list, slot) => {
      if (list === undefined) return items[slot as number];
      const length = lengthOf(list, table) ?? refuse(list, 'a list', request);
      return table.upsert(list, slotsFrom(length), (_, index) => items[(index as number) - length]);
    },
  );
});
