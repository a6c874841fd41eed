import { absent } from '../absent';
import { describe, fail } from '../error';
import { kindOf } from '../optic/optic';
import { printKey } from '../path/print';
import { pathOf, type Route } from '../path/route';
import { MANY, NEW_MEMBER, type Step } from '../path/step';
import { readKeys } from './keys';
import { link, visitRoot } from './link';
import { keysTo, Place } from './place';
import { type Containers, expectCallback, failRun, type Run, startRun, type Visit } from './run';

/** A last visit that calls `see` with each present focus, and changes nothing. */
const seeing =
  (run: Run, see: Visit): Visit =>
  (node, key, parent, place) => {
    if (node !== absent && !run.done) see(node, key, parent, place);
    return node;
  };

/** The first focus that `walk` leads to, or `absent`. */
function firstSeen(run: Run, walk: (last: Visit) => unknown): unknown {
  let found: unknown = absent;
  walk((node) => {
    if (!run.done) found = node;
    run.done = found !== absent;
    return node;
  });
  return found;
}

/** The first focus of `steps`, or `absent`, read on the side of another run. */
export function firstWithin(
  source: unknown,
  steps: readonly Step[],
  outer: Run,
  searched?: boolean,
): unknown {
  const run: Run = { ...outer, writing: false, done: false };
  return firstSeen(run, (last) => link(steps, last, run, searched)(source));
}

function firstLinked(source: unknown, run: Run): unknown {
  return firstSeen(run, (last) => visitRoot(source, last, run));
}

function firstFocus(containers: Containers, source: unknown, route: Route): unknown {
  if (route.compiled?.read && !containers.length) return route.compiled.read(source);
  const run = startRun(containers, route, false);
  return route.keys ? readKeys(source, route.keys, run) : firstLinked(source, run);
}

export function first(containers: Containers, source: unknown, route: Route): unknown {
  const found = firstFocus(containers, source, route);
  return found === absent ? undefined : found;
}

export function has(containers: Containers, source: unknown, route: Route): boolean {
  return firstFocus(containers, source, route) !== absent;
}

function single(route: Route): Route {
  if (route.traits & MANY || kindOf(route) === 'fold') {
    fail('kind', `A ${kindOf(route)} has no one focus: use getAll or first`, pathOf(route));
  }
  return route;
}

export function get(containers: Containers, source: unknown, route: Route): unknown {
  return first(containers, source, route.keys ? route : single(route));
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
  const found = firstFocus(containers, source, single(route));
  if (found !== absent) return found;

  // Keys are tracked only now that there is a failure to explain.
  const run = startRun(containers, route, false);
  let place = new Place(source);
  link(route.steps, (node) => node, run)(source, undefined, undefined, place);
  for (;;) {
    const [below] = [...(place.children?.values() ?? []), ...(place.views?.values() ?? [])];
    const at = place.above ? `'${printKey(place.key)}'` : 'the root';
    const holder = `${describe(place.value)} at ${at}`;
    if (!below) return failRun(run, 'missing', `Nothing matches past the ${holder}`);
    if (below.value === absent) {
      const segment = below.key === NEW_MEMBER ? '[+]' : printKey(below.key);
      return failRun(run, 'missing', `'${segment}' is absent from the ${holder}`);
    }
    place = below;
  }
}

export function getAll(containers: Containers, source: unknown, route: Route): unknown[] {
  const foci: unknown[] = [];
  const run = startRun(containers, route, false);
  visitRoot(
    source,
    seeing(run, (node) => foci.push(node)),
    run,
  );
  return foci;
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
