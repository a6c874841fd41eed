import type { Operations } from '../operations/operations';
import { routeOfSteps } from '../path/route';
import { keysStep } from '../path/step';
import { shapeOf } from '../values/shape';
import { enter } from '../walker/descent';
import { type Containers, type Run, startRun } from '../walker/run';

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
  readonly ancestors: Set<unknown>;
}

export function startPass(
  options: Options | undefined,
  containers: Containers = options?.operations?.containers ?? [],
): Pass {
  const keys: unknown[] = [];
  const run = startRun(containers, routeOfSteps([keysStep(keys)]), true);
  return { run, keys, ancestors: new Set() };
}

/** Goes into the current node, unless that closes a cycle or goes too deep. */
export function descend(pass: Pass, node: unknown): void {
  enter(pass.ancestors, node, pass.keys.at(-1), pass.run);
}

export function ascend(pass: Pass, node: unknown): void {
  pass.ancestors.delete(node);
}

/** Whether it is an instance with no fields, whose state, if it has any, no walk can see. */
export const isSealed = (value: unknown): boolean =>
  shapeOf(value) === 'instance' && !Reflect.ownKeys(value as object).length;
