import { filtersOf } from '@pathlens/core';
import { fail } from '../error';
import type { Request } from './edit';
import { type Keys, placesIn } from './places';

// Elements move, so after a filter the same index may belong to another element, whose initial
// value must not be copied. An element is known by the fields that the filter tests.

const asText = (keys: Keys): string => JSON.stringify(keys);

function countEach(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** A field's value as text. A filter compares only primitives, so objects need not differ. */
const valueText = (value: unknown): string =>
  Object(value) === value ? 'object' : `${typeof value} ${String(value)}`;

/**
 * A name for each place that stays the same when elements move: its keys, with the tested values
 * of each filtered element in place of that element's key.
 */
function namesOf(places: Keys[], state: unknown, { path, table }: Request): string[] {
  const testedFields = new Map<string, string[][]>();
  for (const filter of filtersOf(path as string)) {
    for (const [element] of table.entries(state, filter.path)) {
      testedFields.set(asText(element), filter.fields);
    }
  }
  const placesBelow = countEach(
    places.flatMap((place) => place.map((_, depth) => asText(place.slice(0, depth + 1)))),
  );
  const nameAt = (place: Keys, depth: number): unknown => {
    const element = place.slice(0, depth + 1);
    // A field that is reset by itself is expected to have changed, so it says nothing of its element.
    // Fields that are reset together all go by the same name, so that they come from one element.
    const isAlone = placesBelow.get(asText(element)) === 1;
    const ignored = isAlone && asText(place.slice(depth + 1).map(String));
    const fields = testedFields.get(asText(element))?.filter((field) => asText(field) !== ignored);
    return (
      fields?.map((field) => valueText(table.get(state, [...element, ...field]))) ?? place[depth]
    );
  };
  return places.map((place) => asText(place.map((_, depth) => nameAt(place, depth))));
}

/** The places that share their name with no other, by that name. */
function byOwnName(places: Keys[], names: string[]): Map<string, Keys> {
  const counts = countEach(names);
  const named = names.map((name, at): [string, Keys] => [name, places[at]]);
  return new Map(named.filter(([name]) => counts.get(name) === 1));
}

/** The place in the initial state that corresponds to each of `places` in `state`. */
export function counterparts(
  places: Keys[],
  state: unknown,
  initialState: unknown,
  request: Request,
): Keys[] {
  const { type, path, table } = request;
  if (!filtersOf(path as string).length) return places;
  const initialPlaces = placesIn(initialState, path, table);
  if (places.length === 1 && initialPlaces.length === 1) return initialPlaces;

  const initially = byOwnName(initialPlaces, namesOf(initialPlaces, initialState, request));
  const recognised = new Map<Keys, Keys>();
  const unclaimed = new Set(initialPlaces.map(asText));
  for (const [name, place] of byOwnName(places, namesOf(places, state, request))) {
    const counterpart = initially.get(name);
    if (!counterpart) continue;
    recognised.set(place, counterpart);
    unclaimed.delete(asText(counterpart));
  }
  const withSameKeys = (place: Keys): Keys =>
    unclaimed.has(asText(place))
      ? place
      : fail(
          'missing',
          `${type}: the filter does not match the same elements in the initial state`,
          path,
        );
  return places.map((place) => recognised.get(place) ?? withSameKeys(place));
}
