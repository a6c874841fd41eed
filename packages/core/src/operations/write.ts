import { absent } from '../absent';
import { visitRoot } from '../walker/link';
import { failRun, type Run, rootParent } from '../walker/run';
import type { Visit } from '../walker/visit';

export type Mapping = (value: unknown, key: unknown) => unknown;

const isPresent = (node: unknown): boolean => node !== absent;

/** Walks the run's route, and gives each focus the value that `last` returns. */
export function write(source: unknown, run: Run, last: Visit): unknown {
  last.endsAt = isPresent;
  const result = visitRoot(source, last, run, rootParent(source, run.containers));
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}

/** Walks the route of a write that has nothing to write, since a missing `!` throws all the same. */
export function writeNothing(source: unknown, run: Run): unknown {
  visitRoot(source, (node) => node, { ...run, writing: false });
  return source;
}
