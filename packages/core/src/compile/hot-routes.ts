import type { Route, Usage } from '../path/route';
import { compiledRoute } from './build';

// Generated code starts slow, and has paid for itself after about this many calls. So a route is
// compiled once it has run that often, and one that then stops has cost twice its time at most.
export const CALLS_TO_PAY = 3000;
/** Compiling saves about as much on one call as on this many elements of a list. */
const ELEMENTS_PER_CALL = 32;
export const MOST_COMPILED = 1024;
// Routes that grow hot together take turns, this many calls apart. The engine optimises only a few
// functions at a time, and turns away the rest of a crowd, which then stay slow for long.
export const CALLS_BETWEEN_TURNS = 1000;

/** The work of all routes that have no code, since one was last compiled. */
let callsSinceTurn = 0;

/** The routes that have compiled code, in the order of compiling. Path text stands for its route. */
const compiledNow = new Map<string | Route, Meter>();

/** Counts the work of one route. Its fields are private, so freezing an optic cannot reach them. */
class Meter implements Usage {
  #calls = 0;
  #compiled: Route | undefined;

  addElements(count: number): void {
    this.#addCalls(count / ELEMENTS_PER_CALL);
  }

  #addCalls(calls: number): void {
    this.#calls += calls;
    callsSinceTurn += calls;
  }

  /** Counts a call, and gives the route to run it with. */
  routeFor(route: Route): Route {
    if (this.#compiled) return this.#compiled;
    this.#addCalls(1);
    if (this.#calls >= CALLS_TO_PAY && callsSinceTurn >= CALLS_BETWEEN_TURNS) this.#compile(route);
    return route;
  }

  #compile(route: Route): void {
    this.#calls = 0;
    callsSinceTurn = 0;
    this.#compiled = compiledRoute(route);
    if (!this.#compiled) return;
    compiledNow.set(route.text ?? route, this);
    if (compiledNow.size <= MOST_COMPILED) return;
    const [[oldest, meter]] = compiledNow;
    compiledNow.delete(oldest);
    meter.#compiled = undefined;
  }
}

function newMeter(route: Route): Meter | undefined {
  if (Object.isFrozen(route)) return undefined;
  // Text that has left the cache of parsed paths gets a new route, and keeps its code.
  const meter = compiledNow.get(route.text ?? route) ?? new Meter();
  route.usage = meter;
  return meter;
}

/** Counts a call of `route`, and gives its compiled form if it has run often enough. */
export function fastestFormOf(route: Route): Route {
  if (route.usage === null) return route;
  const meter = (route.usage as Meter | undefined) ?? newMeter(route);
  return meter ? meter.routeFor(route) : route;
}
