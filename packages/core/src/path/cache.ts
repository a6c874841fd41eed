import { parse } from './parse';
import { type Route, routeOfSteps } from './route';

const CAPACITY = 8192;
const LONGEST = 500;

// An object, which the engine searches faster than a Map. With no prototype, every key is safe.
let routes: Record<string, Route | undefined> = /* @__PURE__ */ Object.create(null);
let count = 0;

/** Parses a path. A full cache starts afresh, which costs less than dropping one path at a time. */
function admit(text: string): Route {
  const route = routeOfSteps(parse(text), text);
  if (text.length > LONGEST) return route;
  if (count++ % CAPACITY === 0) routes = Object.create(null);
  routes[text] = route;
  return route;
}

export const routeOfText = (text: string): Route => routes[text] ?? admit(text);
