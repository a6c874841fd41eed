import { MAX_LEVELS } from '../path/limits';
import { refuseEntry } from './descent';
import type { Run } from './run';

// What a search remembers, so that it ends on data with cycles and stays quick on data that shares
// objects. It finds the objects of each cycle as Tarjan's algorithm finds strong components.

/** One visit of one object. */
export interface ObjectVisit {
  readonly node: unknown;
  /** What was searched for in it, where that differs within one walk. */
  readonly sought: unknown;
  readonly above: ObjectVisit | undefined;
  readonly depth: number;
  /** How many objects were entered before it. */
  readonly order: number;
  /** The lowest `order` among the open visits that it leads to. */
  leadsBackTo: number;
  /** Whether the search is still inside it, or inside another object of its cycle. */
  isOpen: boolean;
  result: unknown;
}

/** To search fewer objects than this again is quicker than to remember each. */
const WORTH_REMEMBERING = 32;

/** The objects that one search is inside of, and those that it need not enter again. */
export class Visited {
  /** The visit of the innermost object. */
  inside: ObjectVisit | undefined;
  private entered = 0;
  /** Finished visits that lead back to one that is not finished. */
  private readonly waiting: ObjectVisit[] = [];
  /** By what was sought, and then by object. */
  private remembered: Map<unknown, Map<unknown, ObjectVisit>> | undefined;

  /** The visit of `node` that the search is inside of, if `node` is an ancestor. */
  ancestor(node: unknown, _sought?: unknown): ObjectVisit | undefined {
    let visit = this.inside;
    while (visit && visit.node !== node) visit = visit.above;
    return visit;
  }

  /** An earlier visit of `node`, whose result stands for this one too. */
  earlier(node: unknown, sought?: unknown): ObjectVisit | undefined {
    const visit = this.ancestor(node, sought) ?? this.remembered?.get(sought)?.get(node);
    if (visit?.isOpen) this.noteLinkBack(visit.order);
    return visit;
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
      leadsBackTo: order + 1,
      isOpen: true,
      result,
    };
  }

  /**
   * Leaves the innermost object, and says whether it lies on a cycle. `isReusable` says whether its
   * result may stand for a later visit.
   */
  leave(result: unknown, isReusable: boolean): boolean {
    const visit = this.inside as ObjectVisit;
    this.inside = visit.above;
    visit.result = result;
    if (visit.leadsBackTo < visit.order) {
      this.noteLinkBack(visit.leadsBackTo);
      this.waiting.push(visit);
      this.remember(visit);
      return true;
    }
    visit.isOpen = false;
    if (isReusable && this.entered - visit.order > WORTH_REMEMBERING) this.remember(visit);
    const startsCycle = visit.leadsBackTo === visit.order;
    if (startsCycle) this.closeCycle(visit, isReusable);
    return startsCycle;
  }

  private noteLinkBack(order: number): void {
    const visit = this.inside as ObjectVisit;
    visit.leadsBackTo = Math.min(visit.leadsBackTo, order);
  }

  private remember(visit: ObjectVisit): void {
    this.remembered ??= new Map();
    const byNode = this.remembered.get(visit.sought) ?? new Map();
    this.remembered.set(visit.sought, byNode.set(visit.node, visit));
  }

  private closeCycle(start: ObjectVisit, isReusable: boolean): void {
    while ((this.waiting.at(-1)?.order ?? 0) > start.order) {
      const visit = this.waiting.pop() as ObjectVisit;
      visit.isOpen = false;
      if (!isReusable) this.remembered?.get(visit.sought)?.delete(visit.node);
    }
  }
}
