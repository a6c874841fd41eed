import { absent } from '../absent';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import { containerOf, holds } from '../walker/access';
import { findPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { type Rebuild, rebuild } from '../walker/rebuild';
import { type Containers, failRun, type Run, startWrite } from '../walker/run';
import { equalTo } from './equal-keys';
import { wouldContainItself } from './into-itself';
import { expectStoredExactly } from './positions';
import type { WriteTraits } from './writer';

export const swapTraits: WriteTraits = { takes: 'target', relocates: true };

function onlyMatch(root: Place, run: Run): Place {
  const found = findPlaces(run.route.steps, root, run).filter(({ value }) => value !== absent);
  if (!found.length) failRun(run, 'missing', 'Cannot swap: nothing matches');
  if (found.length > 1) failRun(run, 'kind', `Cannot swap: ${found.length} places match`);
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
  if (isInside(to, from) || wouldContainItself([from], holder, run)) {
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
  const run = startWrite(containers, route);
  const otherRun = startWrite(containers, routeOf(other));
  const root = new Place(source);
  const a = onlyMatch(root, run);
  const b = onlyMatch(root, otherRun);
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
