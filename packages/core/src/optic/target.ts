import { describe, fail } from '../error';
import { routeOfText } from '../path/cache';
import { type Route, routeOfSteps } from '../path/route';
import { keysStep } from '../path/step';

/** An optic keeps its route under this key, which is also its brand. */
export const ROUTE: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.optic');

/** The route of a path string, a key array or an optic. */
export function routeOf(target: unknown): Route {
  if (typeof target === 'string') return routeOfText(target);
  return (
    (target as { [ROUTE]?: Route } | undefined)?.[ROUTE] ??
    (Array.isArray(target)
      ? routeOfSteps(target.length ? [keysStep([...target])] : [])
      : fail('syntax', `Expected a path, a key array or an optic, found ${describe(target)}`, ''))
  );
}
