import type { Container } from '../containers/port';
import { routeOf } from '../optic/target';
import type { Target } from '../types/targets';
import { selectPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { writeAll } from '../walker/rebuild';
import { type Run, rootParent, startRun, startWrite } from '../walker/run';

// A write in two halves, for a package that works out the new values in between.

/** A place in the data. The places of one search share those above them. */
export interface Match {
  /** What is there, or `absent`. */
  readonly value: unknown;
  /** The key that leads here from the place above. */
  readonly key?: unknown;
  /** The place of the parent. The root has none. */
  readonly above?: Match;
}

/** Every place that a target names, each once, in the order of `getAll`. */
export interface Matches {
  readonly places: readonly Match[];
  /** A copy of the data with the values at their places, outer ones first. `absent` removes. */
  write(values: ReadonlyMap<Match, unknown>): unknown;
}

export function findMatches(
  data: unknown,
  run: Run,
): Omit<Matches, 'places'> & { places: Place[]; keys: Map<Place, unknown> } {
  const root = new Place(data);
  const parent = rootParent(data, run.containers);
  const keys = selectPlaces([run.route.steps], root, run, parent);
  return {
    places: [...keys.keys()],
    keys,
    write: (values) =>
      writeAll(root, values as Map<Place, unknown>, startWrite(run.containers, run.route), parent),
  };
}

/**
 * The places that a write through a target would reach, also those that hold no value yet.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param containers The `containers` of a table of operations.
 * @returns The places, and a function that writes values there.
 * @category Adapters
 * @example
 * ```ts
 * import { matchesToWrite } from '@pathlens/core/adapter';
 *
 * const { places, write } = matchesToWrite({ a: 1, b: 2 }, '*', []);
 * write(new Map(places.map((place) => [place, place.key])));
 * // => { a: 'a', b: 'b' }
 * ```
 */
export const matchesToWrite = (
  data: unknown,
  target: Target,
  containers: readonly Container[],
): Matches => findMatches(data, startWrite(containers, routeOf(target)));

/**
 * The places that a target names, also those that hold no value. As in any read, `!` does not throw.
 *
 * @param data The data.
 * @param target A path, a key array or an optic.
 * @param containers The `containers` of a table of operations.
 * @returns The places, each once, in the order of `getAll`.
 * @category Adapters
 * @example
 * ```ts
 * import { matchesToRead } from '@pathlens/core/adapter';
 *
 * matchesToRead({ ids: [7] }, 'ids[*]', [])[0].above?.key; // => 'ids'
 * ```
 */
export const matchesToRead = (
  data: unknown,
  target: Target,
  containers: readonly Container[],
): readonly Match[] => findMatches(data, startRun(containers, routeOf(target), false)).places;
