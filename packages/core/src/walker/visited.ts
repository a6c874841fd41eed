import { MAX_LEVELS } from '../path/limits';
import { refuseEntry } from './descent';
import type { Run } from './run';

// What a search remembers, so that it ends on data with cycles and stays quick on data that shares
// objects. The first object that it enters of a cycle is the start of that cycle, and the search is
// done with the others only when it leaves that one.

/** One visit of one object. */
export interface ObjectVisit {
  readonly node: unknown;
  /** What was searched for in it, where that differs within one walk. */
  readonly sought: unknown;
  readonly above: ObjectVisit | undefined;
  readonly depth: number;
  /** How many objects were entered before it. */
  readonly order: number;
  /** The outermost visit that it leads back to, which may be itself. */
  backTo: ObjectVisit | undefined;
  /** Whether its result may stand for a later visit. It is not known until the search has left it. */
  reusable: boolean | undefined;
  result: unknown;
}

/** To search fewer objects than this again is quicker than to remember each. */
const WORTH_REMEMBERING = 32;

/** The objects that one search is inside of, and those that it need not enter again. */
export class Visited {
  /** The visit of the innermost object. */
  inside: ObjectVisit | undefined;
  private entered = 0;
  private byNode: Map<unknown, ObjectVisit> | undefined;

  /** The visit of `node` that the search is inside of, if `node` is an ancestor. */
  ancestor(node: unknown, _sought?: unknown): ObjectVisit | undefined {
    let visit = this.inside;
    while (visit && visit.node !== node) visit = visit.above;
    return visit;
  }

  /** An earlier visit of `node`, whose result stands for this one too. */
  earlier(node: unknown, sought?: unknown): ObjectVisit | undefined {
    const visit = this.ancestor(node, sought) ?? this.recall(node, sought);
    if (!visit) return undefined;
    let start = visit;
    while (start.reusable !== undefined && start.backTo && start.backTo !== start) {
      start = start.backTo;
    }
    if (start.reusable === undefined) this.linkBack(start);
    return start.reusable === false ? undefined : visit;
  }

  /** Goes into `node`. `result` is what a link back to it gives. */
  enter(node: unknown, key: unknown, run: Run, result: unknown, sought?: unknown): void {
    const above = this.inside;
    const depth = above ? above.depth + 1 : 1;
    if (depth > MAX_LEVELS) refuseEntry(false, node, key, run);
    const order = this.entered++;
    this.inside = {
      node,
      sought,
      above,
      depth,
      order,
      backTo: undefined,
      reusable: undefined,
      result,
    };
  }

  /** Leaves the innermost object, and says whether it lies on a cycle. */
  leave(result: unknown, reusable: boolean): boolean {
    const visit = this.inside as ObjectVisit;
    const { backTo } = visit;
    this.inside = visit.above;
    visit.result = result;
    visit.reusable = reusable;
    const isInOpenCycle = backTo && backTo !== visit;
    if (isInOpenCycle) this.linkBack(backTo);
    if (isInOpenCycle || (reusable && this.entered - visit.order > WORTH_REMEMBERING)) {
      this.remember(visit);
    }
    return !!backTo;
  }

  private linkBack(to: ObjectVisit): void {
    const visit = this.inside as ObjectVisit;
    if (!visit.backTo || to.depth < visit.backTo.depth) visit.backTo = to;
  }

  protected recall(node: unknown, _sought: unknown): ObjectVisit | undefined {
    return this.byNode?.get(node);
  }

  protected remember(visit: ObjectVisit): void {
    this.byNode ??= new Map();
    this.byNode.set(visit.node, visit);
  }
}
