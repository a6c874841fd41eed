import { MAX_LEVELS } from '../path/limits';
import { refuseEntry } from './descent';
import type { Run } from './run';

// What a search remembers, so that it ends on data with cycles and stays quick on data that shares
// objects. It finds the objects of each cycle as Tarjan's algorithm finds strong components.

/** One visit of one object. */
export interface Stay {
  readonly node: unknown;
  /** What was searched for in it, where that differs within one walk. */
  readonly sought: unknown;
  readonly above: Stay | undefined;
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
  protected inside: Stay | undefined;
  private entered = 0;
  /** Finished visits that lead back to one that is not finished. */
  private readonly waiting: Stay[] = [];
  /** By what was sought, and then by object. */
  private remembered: Map<unknown, Map<unknown, Stay>> | undefined;

  /** The visit of `node` that the search is inside of, if `node` is an ancestor. */
  ancestor(node: unknown, _sought?: unknown): Stay | undefined {
    let stay = this.inside;
    while (stay && stay.node !== node) stay = stay.above;
    return stay;
  }

  /** An earlier visit of `node`, whose result stands for this one too. */
  earlier(node: unknown, sought?: unknown): Stay | undefined {
    const stay = this.ancestor(node, sought) ?? this.remembered?.get(sought)?.get(node);
    if (stay?.isOpen) this.noteLinkBack(stay.order);
    return stay;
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
    const stay = this.inside as Stay;
    this.inside = stay.above;
    stay.result = result;
    if (stay.leadsBackTo < stay.order) {
      this.noteLinkBack(stay.leadsBackTo);
      this.waiting.push(stay);
      this.remember(stay);
      return true;
    }
    stay.isOpen = false;
    if (isReusable && this.entered - stay.order > WORTH_REMEMBERING) this.remember(stay);
    const startsCycle = stay.leadsBackTo === stay.order;
    if (startsCycle) this.closeCycle(stay, isReusable);
    return startsCycle;
  }

  private noteLinkBack(order: number): void {
    const stay = this.inside as Stay;
    stay.leadsBackTo = Math.min(stay.leadsBackTo, order);
  }

  private remember(stay: Stay): void {
    this.remembered ??= new Map();
    const byNode = this.remembered.get(stay.sought) ?? new Map();
    this.remembered.set(stay.sought, byNode.set(stay.node, stay));
  }

  private closeCycle(start: Stay, isReusable: boolean): void {
    while ((this.waiting.at(-1)?.order ?? 0) > start.order) {
      const stay = this.waiting.pop() as Stay;
      stay.isOpen = false;
      if (!isReusable) this.remembered?.get(stay.sought)?.delete(stay.node);
    }
  }
}
