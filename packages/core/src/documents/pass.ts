import { describe } from '../error';
import type { Operations } from '../operations/operations';
import { MAX_LEVELS } from '../path/limits';
import { printKey } from '../path/print';
import { routeOfSteps } from '../path/route';
import { keysStep } from '../path/step';
import { shapeOf } from '../values/shape';
import { type Containers, failRun, type Run, startRun } from '../walker/run';

/** What every whole-document function takes last. */
export interface Options {
  /** A table from `createOperations` or an adapter, whose collections are entered too. */
  readonly operations?: Operations;
}

/** One pass over a document. An error on its run has the path of the place that it has reached. */
export interface Pass {
  readonly run: Run;
  /** The keys from the root to the current node. */
  readonly keys: unknown[];
  /** A list rather than a Set, which would have to give every node a hash. It is never long. */
  readonly ancestors: unknown[];
}

export function startPass(
  options: Options | undefined,
  containers: Containers = options?.operations?.containers ?? [],
): Pass {
  const keys: unknown[] = [];
  const run = startRun(containers, routeOfSteps([keysStep(keys)]), true);
  return { run, keys, ancestors: [] };
}

function refuseEntry({ ancestors, keys, run }: Pass, node: unknown): never {
  const key = printKey(keys.at(-1));
  return ancestors.includes(node)
    ? failRun(run, 'cycle', `The ${describe(node)} at '${key}' contains itself`)
    : failRun(run, 'limit', `Over ${MAX_LEVELS} levels at '${key}'`);
}

/** Goes into the current node, unless that closes a cycle or goes too deep. */
export function descend(pass: Pass, node: unknown): void {
  const { ancestors } = pass;
  for (const ancestor of ancestors) if (ancestor === node) refuseEntry(pass, node);
  if (ancestors.length === MAX_LEVELS) refuseEntry(pass, node);
  ancestors.push(node);
}

export function ascend(pass: Pass): void {
  pass.ancestors.pop();
}

/** Whether it is an instance with no fields, whose state, if it has any, no walk can see. */
export const isSealed = (value: unknown): boolean =>
  shapeOf(value) === 'instance' && !Reflect.ownKeys(value as object).length;
