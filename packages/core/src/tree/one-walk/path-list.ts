import { pathOf, type Route, routeOfSteps } from '../../path/route';
import { keysStep, type Step } from '../../path/step';
import { chain } from '../../walker/link';
import { keysTo, Place } from '../../walker/place';
import { type Containers, startRun } from '../../walker/run';
import { looksFor } from '../../walker/search';
import type { Visit } from '../../walker/visit';
import { PathSet } from './path-set';
import { followsWildcard, type PlainPath } from './rests';

/** Whether only the ordinary walker can run this step: an optic's own code, or a bare `**`. */
function needsWalker(step: Step, at: number, steps: readonly Step[]): boolean {
  if (step.type !== 'descent') return step.type === 'custom';
  return !looksFor(steps, at + 1) || steps[at + 1].type === 'custom';
}

/** The key arrays of the places that the first `count` steps of a route lead to, absent ones too. */
function placesAfter(count: number, route: Route, data: unknown, containers: Containers): Step[] {
  const run = startRun(containers, route, false);
  const places: Step[] = [];
  const add: Visit = (node, _key, _parent, place) => {
    places.push(keysStep(keysTo(place as Place, run)));
    return node;
  };
  chain(route.steps.slice(0, count), add, run, false)(data, undefined, undefined, new Place(data));
  return places;
}

/**
 * Plain paths that match what a route does in this data. The walker finds the keys to where each
 * run of plain steps starts, and all but the last run only lead the way.
 */
function spelledOut(route: Route, data: unknown, containers: Containers): PlainPath[] {
  const { steps } = route;
  const paths: PlainPath[] = [];
  const addRun = (start: number, end: number): void => {
    const leadsOnly = end < steps.length;
    if (leadsOnly && start === end) return;
    const startsAtRow = followsWildcard(steps, start);
    for (const keys of placesAfter(start, route, data, containers)) {
      paths.push({ steps: [keys, ...steps.slice(start, end)], leadsOnly, startsAtRow });
    }
  };
  let start = 0;
  steps.forEach((step, at) => {
    if (!needsWalker(step, at, steps)) return;
    if (at >= start) addRun(start, at);
    // The step after `**` is run with it, since `**` decides where that may look.
    start = Math.max(start, Math.min(at + (step.type === 'descent' ? 2 : 1), steps.length));
  });
  addRun(start, steps.length);
  return paths;
}

/** A function's list of targets, ready for one walk. */
export class PathList {
  /** Stands for all the routes in an error. */
  readonly whole: Route;
  /** Whether one walk can follow the routes as they are. */
  readonly isPlain: boolean;
  /** Whether a route has a `!`, at which a write has to throw even if no child is there. */
  readonly hasMust: boolean;
  private start: PathSet | undefined;

  constructor(
    readonly routes: readonly Route[],
    private readonly anyCase: boolean,
  ) {
    this.whole = routeOfSteps([], routes.map(pathOf).join(', '));
    this.isPlain = !routes.some(({ steps }) => steps.some(needsWalker));
    this.hasMust = routes.some(({ steps }) =>
      steps.some((step) => step.type === 'guard' && step.required),
    );
  }

  /** The set with which a walk over this data starts. */
  startIn(data: unknown, containers: Containers): PathSet {
    if (!this.isPlain) {
      const paths = this.routes.flatMap((route) => spelledOut(route, data, containers));
      return PathSet.of(paths, this.anyCase);
    }
    if (!this.start || this.start.family.sets.size > MOST_SETS) {
      this.start = PathSet.of(this.routes, this.anyCase);
    }
    return this.start;
  }
}

/** Data of ever new shapes can lead to ever new sets, so past this many they are made afresh. */
const MOST_SETS = 1000;
