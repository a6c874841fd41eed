import { absent } from '../absent';
import type { Step } from '../path/step';
import { link } from './link';
import type { Run } from './run';
import type { Visit } from './visit';

/** The first focus that `walk` leads to, or `absent`. */
export function firstSeen(run: Run, walk: (last: Visit) => unknown): unknown {
  let found: unknown = absent;
  walk((node) => {
    if (!run.done) found = node;
    run.done = found !== absent;
    return node;
  });
  return found;
}

/** The first focus of `steps`, or `absent`. It reads in a run of its own, so `outer` does not end. */
export function firstWithin(
  source: unknown,
  steps: readonly Step[],
  outer: Run,
  searched?: boolean,
): unknown {
  const run: Run = { ...outer, writing: false, forWrite: false, done: false };
  return firstSeen(run, (last) => link(steps, last, run, searched)(source));
}
