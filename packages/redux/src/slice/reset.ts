import { type Match, matchesToWrite } from '@pathlens/core/adapter';
import { hasManyFoci } from '../table';
import { initialValues } from './counterparts';
import type { Edit, Request } from './edit';
import { fromRootDown } from './places';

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
  const { places, write } = matchesToWrite(state, request.path, request.table.containers);
  const initial = initialValues(places, state, initialState, request);
  const values = new Map(places.map((place, at) => [place, initial[at]]));
  // A match inside another comes back with the outer one.
  const isInsideMatch = fromRootDown(
    false,
    (isAboveInside, { above }) => isAboveInside || values.has(above as Match),
  );
  for (const inner of places.filter(isInsideMatch)) values.delete(inner);
  return write(values);
}
