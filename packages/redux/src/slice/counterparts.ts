import { absent, filtersOf } from '@pathlens/core';
import { type Match, matchesToRead } from '@pathlens/core/adapter';
import { fail } from '../error';
import type { Request } from './edit';
import { fromRootDown, isAtKeys, onlyPlaceWithin } from './places';

// Elements move, so after a filter the same index may belong to another element, whose initial
// value must not be copied. An element is known by the fields that the filter tests.

/** Stands for a list of texts. Equal lists have the same one. */
type Name = number;

/** Gives the name of a list that is one text longer than another. The empty list is 0. */
type Extend = (name: Name, text: string) => Name;

function nameGiver(): Extend {
  const names = new Map<string, Name>();
  return (name, text) => {
    const whole = `${name} ${text}`;
    if (!names.has(whole)) names.set(whole, names.size + 1);
    return names.get(whole) as Name;
  };
}

/** A field's value as text. A filter compares only primitives, so objects need not differ. */
const valueText = (value: unknown): string =>
  Object(value) === value ? 'object' : `${typeof value} ${String(value)}`;

const keyText = (key: unknown): string =>
  typeof key === 'object' ? JSON.stringify(key) : valueText(key);

/** Names a place by its keys. */
const byKeys = (extend: Extend): ((place: Match) => Name) =>
  fromRootDown(0, (above, { key }) => extend(above, keyText(key)));

/**
 * The places under names that stay the same when elements move: their keys, with the tested values of
 * each filtered element in place of that element's key. A name that several share maps to null.
 */
function byLastingName(
  places: readonly Match[],
  state: unknown,
  { path, table }: Request,
  extend: Extend,
): Map<Name, Match | null> {
  const addressOf = byKeys(extend);
  const testedFields = new Map<Name, string[][]>();
  for (const filter of filtersOf(path as string)) {
    for (const element of matchesToRead(state, filter.path, table.containers)) {
      testedFields.set(addressOf(element), filter.fields);
    }
  }
  const onlyWithin = onlyPlaceWithin(places);
  const nameOf = fromRootDown(0, (above, element) => {
    const fields = testedFields.get(addressOf(element));
    if (!fields) return extend(above, keyText(element.key));
    // A field that is reset by itself is expected to have changed, so it says nothing of its element.
    // Fields that are reset together all go by the same name, so that they come from one element.
    const alone = onlyWithin.get(element);
    const telling = fields.filter((field) => !(alone && isAtKeys(alone, element, field)));
    const values = telling.map((field) => valueText(table.get(element.value, field)));
    return extend(above, `tested ${JSON.stringify(values)}`);
  });

  const named = new Map<Name, Match | null>();
  for (const place of places) named.set(nameOf(place), named.has(nameOf(place)) ? null : place);
  return named;
}

/** The place in the initial state that corresponds to each of `places`, which a filter has found. */
function counterparts(
  places: readonly Match[],
  state: unknown,
  initialState: unknown,
  request: Request,
): readonly Match[] {
  const { type, path, table } = request;
  const initialPlaces = matchesToRead(initialState, path, table.containers);
  if (places.length === 1 && initialPlaces.length === 1) return initialPlaces;

  const extend = nameGiver();
  const addressOf = byKeys(extend);
  const initially = byLastingName(initialPlaces, initialState, request, extend);
  const unclaimed = new Map(initialPlaces.map((place) => [addressOf(place), place]));
  const recognised = new Map<Match, Match>();
  for (const [name, place] of byLastingName(places, state, request, extend)) {
    const counterpart = initially.get(name);
    if (!place || !counterpart) continue;
    recognised.set(place, counterpart);
    unclaimed.delete(addressOf(counterpart));
  }
  const reason = `${type}: the filter does not match the same elements in the initial state`;
  return places.map(
    (place) =>
      recognised.get(place) ?? unclaimed.get(addressOf(place)) ?? fail('missing', reason, path),
  );
}

/** The initial value of each of `places` in `state`, or `absent` where there is none. */
export function initialValues(
  places: readonly Match[],
  state: unknown,
  initialState: unknown,
  request: Request,
): unknown[] {
  const { path, table } = request;
  if (filtersOf(path as string).length) {
    return counterparts(places, state, initialState, request).map(({ value }) => value);
  }
  const atSameKeys = fromRootDown(initialState, (holder, { key }) =>
    table.has(holder, [key]) ? table.get(holder, [key]) : absent,
  );
  return places.map(atSameKeys);
}
