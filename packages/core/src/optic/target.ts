import { describe, fail } from '../error';
import { routeOfText } from '../path/cache';
import { type Route, routeOfKeys } from '../path/route';

/** An optic keeps its route under this key, which is also its brand. */
export const ROUTE: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.optic');

/** As `routeOf`, for use within one call: it saves copying a key array that no one keeps. */
export function borrowRoute(target: unknown): Route {
  if (typeof target === 'string') return routeOfText(target);
  if (Array.isArray(target)) return routeOfKeys(target);
  return (
    (target as { [ROUTE]?: Route } | undefined)?.[ROUTE] ??
    fail('syntax', `Expected a path, a key array or an optic, found ${describe(target)}`, '')
  );
}

/** The route of a path string, a key array or an optic. */
export const routeOf = (target: unknown): Route =>
  borrowRoute(Array.isArray(target) ? [...target] : target);
