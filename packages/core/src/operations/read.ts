import { absent } from '../absent';
import { describe, fail } from '../error';
import { kindOf } from '../optic/optic';
import { printKey } from '../path/print';
import { pathOf, type Route } from '../path/route';
import { MANY, NEW_MEMBER, type Step } from '../path/step';
import { isLiteral, readKeys } from './keys';
import { link } from './link';
import { keysTo, Place } from './place';
import { type Containers, expectCallback, failRun, type Run, startRun, type Visit } from './run';

/** Calls `see` with each present focus. */
function eachFocus(
  source: unknown,
  steps: readonly Step[],
  run: Run,
  see: Visit,
  root?: Place,
  searched?: boolean,
): void {
  const last: Visit = (node, key, parent, place) => {
    if (node !== absent && !run.done) see(node, key, parent, place);
    return node;
  };
  link(steps, last, run, searched)(source, undefined, undefined, root);
}

/** The first focus of `steps`, or `absent`, read on the side of another run. */
export function firstWithin(
  source: unknown,
  steps: readonly Step[],
  outer: Run,
  searched?: boolean,
): unknown {
  const run: Run = { ...outer, writing: false, done: false };
  let found: unknown = absent;
  const see: Visit = (node) => {
    found = node;
    run.done = true;
  };
  eachFocus(source, steps, run, see, undefined, searched);
  return found;
}

function firstFocus(containers: Containers, source: unknown, route: Route): unknown {
  const { keys } = route;
  if (!keys) return firstWithin(source, route.steps, startRun(containers, route, false));

  // Fast path: own keys of object literals are read with nothing allocated.
  let node = source;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (
      typeof key === 'string' &&
      !containers.length &&
      isLiteral(node) &&
      Object.hasOwn(node, key)
    ) {
      node = node[key];
    } else return readKeys(node, keys, startRun(containers, route, false), at);
  }
  return node;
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
  eachFocus(source, route.steps, run, () => {}, place);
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
  eachFocus(source, route.steps, startRun(containers, route, false), (node) => foci.push(node));
  return foci;
}

export function entries(containers: Containers, source: unknown, route: Route): unknown[] {
  const run = startRun(containers, route, false);
  const found: unknown[] = [];
  const see: Visit = (node, _key, _parent, place) =>
    found.push([keysTo(place as Place, run), node]);
  eachFocus(source, route.steps, run, see, new Place(source));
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
  eachFocus(source, route.steps, startRun(containers, route, false), (node, key) => {
    total = fn(total, node, key);
  });
  return total;
}
