import { describe, fail } from '../error';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';

/** The routes of a function's list of targets. */
export function routesOf(name: string, targets: unknown): Route[] {
  if (!Array.isArray(targets)) {
    fail('syntax', `${name} takes an array of targets, found ${describe(targets)}`, '');
  }
  const routes: Route[] = [];
  for (const target of targets) routes.push(routeOf(target));
  return routes;
}
