import { absent } from '../absent';
import { describe } from '../error';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import { MANY } from '../path/step';
import { collect } from '../walker/collect';
import { firstSeen } from '../walker/first';
import { link, visitRoot } from '../walker/link';
import { keysTo, Place } from '../walker/place';
import { readKeys } from '../walker/read-keys';
import { readOne } from '../walker/read-one';
import { type Containers, expectCallback, failRun, type Run, startRun } from '../walker/run';
import type { Compiled, Visit } from '../walker/visit';

/** A last visit that calls `see` with each present focus, and changes nothing. */
const seeing =
  (run: Run, see: Visit): Visit =>
  (node, key, parent, place) => {
    if (node !== absent && !run.done) see(node, key, parent, place);
    return node;
  };

/** The focus of a route that has at most one, or `absent`. */
function onlyFocus(containers: Containers, source: unknown, route: Route): unknown {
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

const firstFocus = (containers: Containers, source: unknown, route: Route): unknown =>
  route.keysWherePresent
    ? onlyFocus(containers, source, route)
    : firstLinked(source, startRun(containers, route, false));

export function first(containers: Containers, source: unknown, route: Route): unknown {
  const found = firstFocus(containers, source, route);
  return found === absent ? undefined : found;
}

export function has(containers: Containers, source: unknown, route: Route): boolean {
  return firstFocus(containers, source, route) !== absent;
}

export function get(containers: Containers, source: unknown, route: Route): unknown {
  const found = onlyFocus(containers, source, route);
  return found === absent ? undefined : found;
}

export function getOr(
  containers: Containers,
  source: unknown,
  route: Route,
  fallback: unknown,
): unknown {
  return get(containers, source, route) ?? fallback;
}

export function getOrThrow(containers: Containers, source: unknown, route: Route): unknown {
  const found = onlyFocus(containers, source, route);
  if (found !== absent) return found;

  // Keys are tracked only now that there is a failure to explain.
  const run = startRun(containers, route, false);
  let place = new Place(source);
  link(route.steps, (node) => node, run)(source, undefined, undefined, place);
  for (;;) {
    const [below] = [...(place.children ?? []), ...(place.projections ?? [])];
    const at = place.above ? `'${printKey(place.key)}'` : 'the root';
    const holder = `${describe(place.value)} at ${at}`;
    if (!below) return failRun(run, 'missing', `Nothing matches past the ${holder}`);
    if (below.value === absent && !below.fallback) {
      const fix = below.key === '$' && !place.above ? ': unlike JSONPath, write no $' : '';
      return failRun(run, 'missing', `'${printKey(below.key)}' is absent from the ${holder}${fix}`);
    }
    place = below;
  }
}

export function getAll(containers: Containers, source: unknown, route: Route): unknown[] {
  return collect(source, startRun(containers, route, false));
}

export function entries(containers: Containers, source: unknown, route: Route): unknown[] {
  const run = startRun(containers, route, false);
  const found: unknown[] = [];
  const see: Visit = (node, _key, _parent, place) =>
    found.push([keysTo(place as Place, run), node]);
  link(route.steps, seeing(run, see), run)(source, undefined, undefined, new Place(source));
  return found;
}

export function reduce(
  containers: Containers,
  source: unknown,
  route: Route,
  initial: unknown,
  fn: (total: unknown, value: unknown, key: unknown) => unknown,
): unknown {
  expectCallback(fn, route);
  let total = initial;
  const run = startRun(containers, route, false);
  const see: Visit = (node, key) => {
    total = fn(total, node, key);
  };
  visitRoot(source, seeing(run, see), run);
  return total;
}
