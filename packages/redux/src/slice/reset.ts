import { lens, type Target, withDefault } from '@pathlens/core';
import { fail } from '../error';
import { chain, each, hasManyFoci } from '../table';
import type { Edit, Request } from './edit';

type Keys = unknown[];

/** An opening bracket, its key and the next character, which is `]` unless it is a filter. */
const BRACKET = /\[ *(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^\]=<>!]*) *(.)/gs;

const hasFilter = (path: string): boolean =>
  [...path.matchAll(BRACKET)].some(([, next]) => next !== ']');

/** Makes an absent focus visible. No state holds this symbol, so any write to it is a change. */
const orVacant = (): Target => withDefault<unknown>(Symbol('vacant'));

/** The keys of every place that the path names, whether or not it holds a value. */
const placesIn = (state: unknown, { path, table }: Request): Keys[] =>
  table.entries(state, chain(path, orVacant())).map(([keys]) => keys);

/**
 * The place in the initial state that corresponds to each of `places`. Elements move, so after a
 * filter the same keys may belong to another element, whose data must not be copied.
 */
function origins(places: Keys[], initialState: unknown, request: Request): Keys[] {
  if (!hasFilter(request.path as string)) return places;
  const matched = placesIn(initialState, request);
  if (places.length === 1 && matched.length === 1) return matched;
  const known = new Set(matched.map((keys) => JSON.stringify(keys)));
  return places.every((keys) => known.has(JSON.stringify(keys)))
    ? places
    : fail(
        'missing',
        `${request.type}: the filter does not match the same elements in the initial state`,
        request.path,
      );
}

/** Gives each focus its initial value, and removes one that had none. */
export const reset: Edit = (request) => {
  const { path, table } = request;
  const initialState = request.getInitialState();
  if (hasManyFoci(path)) return (state) => resetEach(state, initialState, request);
  return table.has(initialState, path)
    ? table.set(path, table.get(initialState, path))
    : table.remove(path);
};

function resetEach(state: unknown, initialState: unknown, request: Request): unknown {
  const { table } = request;
  const places = placesIn(state, request);
  const restorers: Target[] = [];
  const added: Keys[] = [];
  origins(places, initialState, request).forEach((origin, index) => {
    if (!table.has(initialState, origin)) added.push(places[index]);
    else {
      // Each place carries its own value, so that one write can restore them all.
      const restore = lens(
        (focus: unknown) => focus,
        () => table.get(initialState, origin),
      );
      restorers.push(chain(places[index], orVacant(), restore));
    }
  });
  return table.remove(table.set(state, each(restorers), Symbol('initial')), each(added));
}
