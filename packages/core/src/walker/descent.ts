import { absent } from '../absent';
import { describe } from '../error';
import { MAX_LEVELS } from '../path/limits';
import { printKey } from '../path/print';
import { branchOf } from './access';
import { visitChildren } from './children';
import { after, failRun, type Run } from './run';
import type { Visit } from './visit';

export function refuseEntry(cycle: boolean, node: unknown, key: unknown, run: Run): never {
  return cycle
    ? failRun(run, 'cycle', `The ${describe(node)} at '${printKey(key)}' contains itself`)
    : failRun(run, 'limit', `Over ${MAX_LEVELS} levels at '${printKey(key)}'`);
}

/** Adds a node to a walk's ancestors, unless that closes a cycle or goes too deep. */
export function enter(ancestors: Set<unknown>, node: unknown, key: unknown, run: Run): void {
  const cycle = ancestors.has(node);
  if (cycle || ancestors.add(node).size > MAX_LEVELS) refuseEntry(cycle, node, key, run);
}

/**
 * Visits a node and all below it: parents first to read, children first to write. With
 * `branchesOnly`, what follows looks inside its node and is not shown the leaves.
 */
export function linkDescent(next: Visit, run: Run, branchesOnly: boolean): Visit {
  // A list rather than a Set, which would have to give every node a hash. It is never long.
  const ancestors: unknown[] = [];
  // A write visits a node after its children. This is a function of its own, so that a read
  // allocates no closure at each node.
  const visitRebuilt = (
    rebuilt: unknown,
    isStart: boolean,
    ...[node, key, parent]: Parameters<Visit>
  ): unknown =>
    after(run, rebuilt, node, (result) => {
      if (isStart) run.entered = result;
      return next(result, key, parent);
    });
  const visit: Visit = (node, key, parent, place) => {
    if (!ancestors.length) run.entered = node;
    const container = typeof node === 'object' && branchOf(node, run);
    if (!container) return branchesOnly || node === absent ? node : next(node, key, parent, place);
    const cycle = ancestors.includes(node);
    if (cycle || ancestors.push(node) > MAX_LEVELS) refuseEntry(cycle, node, key, run);
    if (!run.writing) next(node, key, parent, place);
    const rebuilt = run.done ? node : visitChildren(node, container, visit, run, place);
    ancestors.pop();
    return run.writing ? visitRebuilt(rebuilt, !ancestors.length, node, key, parent) : node;
  };
  return visit;
}

/**
 * Wraps what follows the key after `**`, which matches only data that is there. A list's `length`
 * and a set's member that happens to equal the key are not what was searched for.
 */
export const whereFound =
  (next: Visit): Visit =>
  (node, key, parent, place) =>
    node === absent || parent?.members || (parent?.length && key === 'length')
      ? node
      : next(node, key, parent, place);

/** Wraps a step after `**` that looks inside its node, which it must not do to a leaf. */
export const inBranches =
  (next: Visit, run: Run): Visit =>
  (node, key, parent, place) =>
    branchOf(node, run) ? next(node, key, parent, place) : node;

/** Wraps a visit that can use up the call stack within the limits, to report that as a limit too. */
export const withinStack =
  (next: Visit, run: Run): Visit =>
  (node, key, parent, place) => {
    try {
      return next(node, key, parent, place);
    } catch (error) {
      if (/call stack size|too much recursion/.test((error as Error | undefined)?.message ?? '')) {
        failRun(run, 'limit', 'Too deep for the call stack');
      }
      throw error;
    }
  };
