import { parse } from './parse';
import { type Route, routeOfSteps } from './route';

const CAPACITY = 8192;
const LONGEST = 500;

// An object, which the engine searches faster than a Map. With no prototype, every key is safe.
const routes: Record<string, Route | undefined> = /* @__PURE__ */ Object.create(null);
const arrivals: string[] = [];
let slot = 0;

/** Parses a path. A full cache drops its oldest entry, one for each new path. */
function admit(text: string): Route {
  const route = routeOfSteps(parse(text), text);
  if (text.length <= LONGEST) {
    if (slot < arrivals.length) delete routes[arrivals[slot]];
    routes[text] = route;
    arrivals[slot] = text;
    slot = (slot + 1) % CAPACITY;
  }
  return route;
}

export const routeOfText = (text: string): Route => routes[text] ?? admit(text);
