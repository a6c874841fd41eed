import { describe } from '../error';
import type { Route } from '../path/route';
import { type Containers, failRun, startWrite } from '../walker/run';
import { insertEach } from './insert';

export function insertAll(
  containers: Containers,
  source: unknown,
  route: Route,
  given: unknown,
): unknown {
  const run = startWrite(containers, route);
  if (!Array.isArray(given)) {
    failRun(run, 'syntax', `insertAll takes an array of values, found ${describe(given)}`);
  }
  if (!given.length) return source;
  // Under `mutate`, the given array may be one of the lists that grow.
  return insertEach(source, [...given], run);
}
