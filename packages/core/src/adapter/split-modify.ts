import { absent } from '../absent';
import type { Container } from '../containers/port';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import type { Target } from '../types/targets';
import { visitRoot } from '../walker/link';
import { failRun, type Run, startWrite } from '../walker/run';
import { findMatches, type Match } from './matches';

/** A `modify` that has found its matches, and waits for their new values. */
export interface PendingModify {
  /** The value of each match, in the order of `getAll`. A place that is reached twice counts once. */
  readonly values: readonly unknown[];
  /** The key of each match. */
  readonly keys: readonly unknown[];
  /** A copy of the data with a result for each value. It may be called several times. */
  finish(results: readonly unknown[]): unknown;
}

function byPlaces(data: unknown, run: Run): PendingModify {
  const { places, keys, write } = findMatches(data, run);
  const present = places.filter((place) => place.value !== absent);
  return {
    values: present.map((place) => place.value),
    keys: present.map((place) => keys.get(place)),
    finish(results) {
      const changed = new Map<Match, unknown>();
      present.forEach((place, at) => {
        if (!Object.is(place.value, results[at])) changed.set(place, results[at]);
      });
      return write(changed);
    },
  };
}

/** Whether two walks find the same matches in the same order, none of them inside another. */
const isRepeatable = ({ steps }: Route): boolean =>
  steps.every((step) => step.type !== 'descent' && step.type !== 'custom');

/** Fast path: a second walk takes the results in turn, which saves building a tree of places. */
function byWalkingTwice(data: unknown, run: Run): PendingModify {
  const modify = (fn: (value: unknown, key: unknown) => unknown): unknown =>
    visitRoot(
      data,
      (node, key) => (node === absent ? node : fn(node, key)),
      startWrite(run.containers, run.route),
    );
  const values: unknown[] = [];
  const keys: unknown[] = [];
  modify((value, key) => {
    values.push(value);
    keys.push(key);
    return value;
  });
  const refuse = (): never =>
    failRun(run, 'unsupported', 'The data was changed in place before its new values were ready');

  function finish(results: readonly unknown[]): unknown {
    let count = 0;
    const written = modify((value, key) => {
      const at = count++;
      if (at >= keys.length || !Object.is(key, keys[at])) refuse();
      return Object.is(results[at], values[at]) ? value : results[at];
    });
    return count === keys.length ? written : refuse();
  }
  return { values, keys, finish };
}

/**
 * `modify` in two halves, for new values that come later, as those of an effect do.
 *
 * Where one match holds another, both are given as they were. The outer result is written first, and
 * then each inner result that changed and still has a place.
 *
 * @param target A path, a key array or an optic. One that cannot be written is refused at once.
 * @param containers The `containers` of a table of operations.
 * @returns A function that finds the matches in the data.
 * @category Adapters
 * @example
 * ```ts
 * import { splitModify } from '@pathlens/core/adapter';
 *
 * const { values, finish } = splitModify('[*].n', [])([{ n: 1 }, { n: 2 }]);
 * finish([...values].reverse()); // => [{ n: 2 }, { n: 1 }]
 * ```
 */
export function splitModify(
  target: Target,
  containers: readonly Container[],
): (data: unknown) => PendingModify {
  // A table's list is frozen, which makes every loop over it several times as slow.
  const own = [...containers];
  const { route } = startWrite(own, routeOf(target));
  const start = isRepeatable(route) ? byWalkingTwice : byPlaces;
  return (data) => start(data, startWrite(own, route));
}
