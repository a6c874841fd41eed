import type { AnyContainer } from '../containers/port';
import { branchOf } from '../operations/access';
import { containersOf } from '../operations/containers-of';
import { enter } from '../operations/descent';
import { type Run, startRun } from '../operations/run';
import { routeThrough } from '../path/route';
import { keysStep } from '../path/step';
import type { Operations } from '../types/operations';

/** What every whole-document function takes last. */
export interface Options {
  /** A table from `createOperations` or an adapter, whose collections are entered too. */
  readonly operations?: Operations;
}

/** One pass over a document. An error on its run has the path of the place that it has reached. */
export interface Walk {
  readonly run: Run;
  /** The keys from the root to the current node. */
  readonly keys: unknown[];
  readonly ancestors: Set<unknown>;
}

export function startWalk(options: Options | undefined): Walk {
  const keys: unknown[] = [];
  const run = startRun(containersOf(options?.operations), routeThrough([keysStep(keys)]), true);
  return { run, keys, ancestors: new Set() };
}

/** Goes into the current node, unless that closes a cycle or goes too deep. */
export function descend(walk: Walk, node: unknown): void {
  enter(walk.ancestors, node, walk.keys.at(-1), walk.run);
}

export function ascend(walk: Walk, node: unknown): void {
  walk.ancestors.delete(node);
}

/** Whether a container's children have names, unlike those of a list or a set. */
export const isKeyed = (container: AnyContainer): boolean =>
  !container.length && !container.members;

/** Checks a value that is taken over whole for a cycle and for its depth. */
export function expectTree(node: unknown, walk: Walk): void {
  const container = branchOf(node, walk.run);
  if (!container) return;
  descend(walk, node);
  for (const [key, child] of container.entries(node)) {
    walk.keys.push(key);
    expectTree(child, walk);
    walk.keys.pop();
  }
  ascend(walk, node);
}
