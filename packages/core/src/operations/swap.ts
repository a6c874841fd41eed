import { absent } from '../absent';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import { containerOf, holds } from '../walker/access';
import { Place } from '../walker/place';
import { findPlaces, type Rebuild, rebuild } from '../walker/rebuild';
import { type Containers, failRun, type Run, startWrite } from '../walker/run';
import { equalTo } from './equal-keys';
import { expectStoredExactly } from './positions';
import { onePlacePerObject, oneSlot, wouldContainItself } from './same-object';

function onlyMatch(root: Place, run: Run): Place {
  const found = findPlaces(run.route.steps, root, run).filter(({ value }) => value !== absent);
  if (!found.length) failRun(run, 'missing', 'Cannot swap: nothing matches');
  const onePlace = onePlacePerObject(run);
  const count = new Set(found.map((place) => oneSlot(place, onePlace))).size;
  if (count > 1) failRun(run, 'kind', `Cannot swap: ${count} places match`);
  return found[0];
}

/** What an optic computes may be an object of the data, which then has two places. */
function isInside(inner: Place, outer: Place): boolean {
  for (let at = inner.above; at; at = at.above) {
    if (at === outer || (outer.via && Object.is(at.value, outer.value))) return true;
  }
  return false;
}

/** Whether `to` is in a Set that has the value of `from` already, and would keep only one of them. */
function wouldRepeatMember(from: Place, to: Place, run: Run): boolean {
  if (!to.above || to.via || to.above === from.above) return false;
  const set = to.above.value;
  const container = containerOf(set, run);
  if (!container?.members) return false;
  return holds(set, container, from.value) && !equalTo(to.value, container)(from.value);
}

/** Refuses to store the value of `from` at the place `to`, where that would lose something. */
function expectRoom(from: Place, to: Place, run: Run): void {
  const holder = to.above;
  if (!holder) return;
  if (isInside(to, from) || wouldContainItself(from, holder, run)) {
    failRun(run, 'kind', 'Cannot swap a value with one that is inside it');
  }
  if (wouldRepeatMember(from, to, run)) {
    failRun(run, 'unsupported', 'Cannot swap a value into a set that has it already');
  }
  if (!to.via) expectStoredExactly(holder.value, to.key, from.value, run);
}

export function swap(
  containers: Containers,
  source: unknown,
  route: Route,
  other: unknown,
): unknown {
  const runs = [route, routeOf(other)].map((each) => startWrite(containers, each));
  const [run] = runs;
  const root = new Place(source);
  const [a, b] = runs.map((each) => onlyMatch(root, each));
  if (a === b) return source;
  expectRoom(a, b, run);
  expectRoom(b, a, run);
  if (Object.is(a.value, b.value)) return source;

  // An optic computes its focus again after the other end has changed, and may then find another.
  const refuseOverlap = (): never =>
    failRun(run, 'kind', 'Cannot swap between the focus of an optic and what it is computed from');
  let reached = 0;
  const focus: Rebuild = (place, node) => {
    if (!Object.is(node, place.value)) refuseOverlap();
    reached++;
    return place === a ? b.value : a.value;
  };
  a.select();
  b.select();
  const result = rebuild(root, source, undefined, focus, run);
  return reached === 2 ? result : refuseOverlap();
}
