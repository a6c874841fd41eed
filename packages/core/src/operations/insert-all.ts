import { describe } from '../error';
import type { Route } from '../path/route';
import { type Containers, failRun, refuseReadOnly, startRun } from '../walker/run';
import { insertEach } from './insert';

export function insertAll(
  containers: Containers,
  source: unknown,
  route: Route,
  given: unknown,
): unknown {
  const run = startRun(containers, route, true);
  refuseReadOnly(route.traits, run);
  if (!Array.isArray(given)) {
    failRun(run, 'syntax', `insertAll takes an array of values, found ${describe(given)}`);
  }
  if (!given.length) return source;
  // Under `mutate`, the given array may be one of the lists that grow.
  return insertEach(containers, source, route, [...given]);
}
