import type { AnyContainer } from '../containers/port';
import { describe, fail } from '../error';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import type { Step } from '../path/step';
import { chain } from '../walker/link';
import { keysTo, Place } from '../walker/place';
import { type Containers, type Run, startRun } from '../walker/run';
import type { Visit } from '../walker/visit';
import { customStep } from '../walker/visit';

/** The routes of a function's list of targets. */
export function routesOf(name: string, targets: unknown): Route[] {
  if (!Array.isArray(targets)) {
    fail('syntax', `${name} takes an array of targets, found ${describe(targets)}`, '');
  }
  return Array.from(targets, (target) => routeOf(target));
}

export type See = (place: Place, node: unknown, run: Run, parent?: AnyContainer) => void;

/** Says what to do with the places that come to `step`. `previous` is the last step that moved. */
export type Watch = (step: Step, previous: Step | undefined) => See | undefined;

const seeing =
  (see: See, next: Visit, run: Run): Visit =>
  (node, key, parent, place) => {
    see(place as Place, node, run, parent);
    return next(node, key, parent, place);
  };

function watched(steps: readonly Step[], watch: Watch): Step[] {
  let previous: Step | undefined;
  return steps.flatMap((step): Step[] => {
    // Everything comes to the step after `**`, and a filter has yet to choose among its places.
    const chosen =
      previous?.type !== 'descent' &&
      (step.type !== 'guard' || step.text === '?.' || step.text === '[?]');
    const see = chosen && watch(step, previous);
    if (step.type !== 'guard') previous = step;
    if (!see) return [step];
    return [customStep({ traits: 0, link: (next, run) => seeing(see, next, run) }), step];
  });
}

/** Marks the way to a place, which must be one that keys reach. */
export const markWay: See = (place, _node, run) => {
  for (let at: Place | undefined = place; at && !at.needed; at = at.above)
    if (at.via) keysTo(at, run);
  place.need();
};

/** Marks a place with all that is below it. */
export const markWhole: See = (place, node, run) => {
  markWay(place, node, run);
  place.select();
};

/** Shows `focus` the foci of each route, absent ones too, and `watch` the places on the way. */
export function followRoutes(
  data: unknown,
  routes: readonly Route[],
  containers: Containers,
  focus: See,
  watch: Watch,
  root: Place = new Place(data),
): Place {
  for (const route of routes) {
    const run = startRun(containers, route, false);
    const last = seeing(focus, (node) => node, run);
    chain(watched(route.steps, watch), last, run, false)(data, undefined, undefined, root);
  }
  return root;
}
