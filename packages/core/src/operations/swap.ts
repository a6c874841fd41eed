import { absent } from '../absent';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { CanSwap } from '../types/lists';
import type { Path, ValidPath } from '../types/path';
import type { AsOptic } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import type { Writable } from '../types/writes/check';
import type { WritableKind } from '../types/writes/optics';
import { containerOf, holds } from '../walker/access';
import { findPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { type Rebuild, rebuild } from '../walker/rebuild';
import { type Containers, failRun, type Run, startWrite } from '../walker/run';
import { bind } from './bind';
import { equalTo } from './equal-keys';
import { wouldContainItself } from './into-itself';
import { expectStoredExactly } from './positions';

/**
 * Exchanges the values at two places.
 *
 * It throws `missing` if a target has no match, and `kind` if it has several or one place is inside
 * the other. Swapping a value into a Set that has it already is `unsupported`.
 *
 * @param data The data, which is not changed.
 * @param a A target with exactly one match.
 * @param b Another, which is neither inside the first nor around it.
 * @returns A copy with the two exchanged, or `data` if they are the same.
 * @category Write
 * @example
 * ```ts
 * import { swap } from '@pathlens/core';
 *
 * swap(['a', 'b', 'c'], '[0]', '[-1]'); // => ['c', 'b', 'a']
 * ```
 */
export const swap: SwapCall = /* @__PURE__ */ bind(swapAt, { takes: 'target', relocates: true });

export interface SwapCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    const Q extends Target = Target,
    B = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    a: (ValidPath<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    b: ((ValidPath<S, Q> & Writable<S, Q, 'modify'>) | AsOptic<WritableKind<'modify'>, S, B, Q>) &
      NoInfer<CanSwap<S, P, Q, A, B>>,
  ): Outcome<S, S, Text, From, P>;
  <
    S = never,
    const P extends Target | object = never,
    A = never,
    const Q extends Target = never,
    B = never,
  >(
    a:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    b: ((InContext<S, Q> & Writable<S, Q, 'modify'>) | AsOptic<WritableKind<'modify'>, S, B, Q>) &
      NoInfer<CanSwap<S, P, Q, A, B>>,
  ): Writer<S>;
  <const P extends Path | AnyData, const Q extends Path, S = never>(
    a: NoContext<S, P>,
    b: NoContext<S, Q>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'swap', P, never, unknown, Q, S>;
}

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

export function swapAt(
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
