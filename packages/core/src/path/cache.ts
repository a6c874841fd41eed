import { parse } from './parse';
import { type Route, routeThrough } from './route';

const CAPACITY = 8192;
const LONGEST = 500;

const routes = /* @__PURE__ */ new Map<string, Route>();
// A Map's iterator is live. Keeping one makes each eviction constant time; a new one would have
// to step over every entry deleted so far.
let oldest: Iterator<string> | undefined;

/** The route of a path string. A full cache drops its oldest entry, one for each new path. */
export function routeOfText(text: string): Route {
  let route = routes.get(text);
  if (!route) {
    route = routeThrough(parse(text), text);
    if (text.length <= LONGEST && routes.set(text, route).size > CAPACITY) {
      oldest ??= routes.keys();
      routes.delete(oldest.next().value);
    }
  }
  return route;
}
