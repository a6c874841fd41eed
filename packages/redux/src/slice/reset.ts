import { lens, type Target } from '@pathlens/core';
import { chain, each, hasManyFoci } from '../table';
import { counterparts } from './counterparts';
import type { Edit, Request } from './edit';
import { type Keys, orVacant, placesIn } from './places';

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
  const { path, table } = request;
  const places = placesIn(state, path, table);
  const restorers: Target[] = [];
  const added: Keys[] = [];
  counterparts(places, state, initialState, request).forEach((origin, index) => {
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
