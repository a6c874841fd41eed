import { absent } from '../absent';
import { describe } from '../error';
import type { Route } from '../path/route';
import { type Containers, failRun, startWrite } from '../walker/run';
import { insertEach } from './insert';
import type { WriteTraits } from './writer';

export const insertAllTraits: WriteTraits = {};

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
  const values = [...given].filter((value) => value !== absent);
  return insertEach(source, values, run);
}
