import { absent } from '../absent';
import type { Route } from '../path/route';
import { MANY } from '../path/step';
import { firstSeen } from '../walker/first';
import { visitRoot } from '../walker/link';
import { readKeys } from '../walker/read-keys';
import { readOne } from '../walker/read-one';
import { type Containers, failRun, type Run, startRun } from '../walker/run';
import type { Compiled, Visit } from '../walker/visit';

// What the reads share.

/** A last visit that calls `see` with each present focus, and changes nothing. */
export const seeing =
  (run: Run, see: Visit): Visit =>
  (node, key, parent, place) => {
    if (node !== absent && !run.done) see(node, key, parent, place);
    return node;
  };

/** The focus of a route that has at most one, or `absent`. */
export function onlyFocus(containers: Containers, source: unknown, route: Route): unknown {
  const compiled = route.compiled as Compiled | undefined;
  if (compiled?.read && !containers.length) return compiled.read(source);
  const run = startRun(containers, route, false);
  if (route.keysWherePresent) return readKeys(source, route.keysWherePresent, run);
  if (route.traits & MANY)
    failRun(run, 'kind', 'This path can match many places: use getAll or first');
  return readOne(source, route.steps, run);
}

function firstLinked(source: unknown, run: Run): unknown {
  return firstSeen(run, (last) => visitRoot(source, last, run));
}

/** The first focus of any route, or `absent`. */
export const firstFocus = (containers: Containers, source: unknown, route: Route): unknown =>
  route.keysWherePresent
    ? onlyFocus(containers, source, route)
    : firstLinked(source, startRun(containers, route, false));
