import { childAt, childrenOf } from '../data/children';
import { shapeOf } from '../data/shape';

/** One step down: the object that holds a child, and the key that it holds it under. */
export type Edge = readonly [holder: object, key: unknown];

/** After a move, this many elements are found by `indexOf` before indexing them all pays off. */
const SEARCHES_BEFORE_REINDEX = 128;

/** An index that is sure to be wrong, so that the element is looked for. */
export const SOMEWHERE = -1;

const isNode = (value: unknown): value is object => shapeOf(value) !== undefined;

/** For each object under a root, the objects that hold it. An edge is checked when it is used. */
export class Holders {
  /** False for as long as each object has one place, not counting references to its ancestors. */
  shared = false;
  private readonly edges: WeakMap<object, Map<object, Set<unknown>>> = new WeakMap();
  private readonly searches: WeakMap<object, number> = new WeakMap();
  /** Edges that no route needs until something new is shared. */
  private readonly parked: [holder: object, child: object, keys: Set<unknown>][] = [];
  private work = 0;
  private readonly allowance: number;

  constructor(private readonly root: object) {
    this.scan(root, childrenOf(root), new Set());
    this.allowance = 4 * this.work + 1000;
  }

  /**
   * Whether a new index is due. Edges from detached objects pile up in this one, and starting
   * afresh after work in proportion to its size sheds them at a constant cost for each write.
   */
  get worn(): boolean {
    return this.work > this.allowance;
  }

  /** Records a new child and all below it. */
  add(holder: object, key: unknown, child: unknown, route: () => readonly Edge[]): void {
    if (!isNode(child)) return;
    const above = this.shared ? this.soleHolders(holder) : new Set(route().map(([node]) => node));
    this.scan(holder, [[key, child]], above);
    this.doubt(holder, child);
  }

  remove(holder: object, key: unknown, child: unknown): void {
    const holders = this.edges.get(child as object);
    const keys = holders?.get(holder);
    if (keys?.delete(key) && !keys.size) holders?.delete(holder);
    this.doubt(holder, child as object);
  }

  /** Notes that an array's elements have moved. They are looked for only when they are needed. */
  moved(list: object): void {
    this.searches.set(list, 0);
  }

  /** Sets aside the edges to `child` from a holder that can only be reached through it. */
  park(holder: object, child: object): void {
    const keys = this.edges.get(child)?.get(holder);
    if (keys) this.parked.push([holder, child, keys]);
    this.edges.get(child)?.delete(holder);
  }

  /** Drops a detached object, to be scanned again if it comes back. */
  forget(node: object, children: Iterable<object>): void {
    for (const child of children) this.edges.get(child)?.delete(node);
    this.edges.delete(node);
  }

  *of(child: object): Iterable<Edge> {
    const holders = this.edges.get(child);
    for (const [holder, keys] of holders ?? []) {
      const before = keys.size;
      this.work += before;
      for (const key of keys) if (childAt(holder, key) !== child) keys.delete(key);
      if (keys.size < before && Array.isArray(holder)) this.search(holder, child);
      if (!keys.size) holders?.delete(holder);
      for (const key of keys) yield [holder, key];
    }
  }

  /** A node, its holder if it has just one, and so on: every route to it passes them. */
  private soleHolders(node: object): Set<object> {
    const chain = new Set([node]);
    for (const at of chain) {
      const holders = this.edges.get(at);
      if (holders?.size === 1) for (const holder of holders.keys()) chain.add(holder);
    }
    return chain;
  }

  private share(): void {
    this.shared = true;
    for (const [holder, child, keys] of this.parked.splice(0)) {
      // The child may have been forgotten meanwhile, and scanning brings it back.
      for (const key of keys) this.scan(holder, [[key, child]], new Set());
    }
  }

  /** After a move, the index just written may be the old one of the same element's other place. */
  private doubt(holder: object, child: object): void {
    const count = this.searches.get(holder) ?? Infinity;
    if (count <= SEARCHES_BEFORE_REINDEX) this.link(holder, SOMEWHERE, child);
  }

  private search(list: unknown[], child: object): void {
    const count = this.searches.get(list) ?? 0;
    this.searches.set(list, count + 1);
    if (count < SEARCHES_BEFORE_REINDEX) {
      for (let at = list.indexOf(child); at >= 0; at = list.indexOf(child, at + 1)) {
        this.link(list, at, child);
      }
    } else if (count === SEARCHES_BEFORE_REINDEX) {
      list.forEach((element, at) => {
        this.link(list, at, element as object);
      });
    }
  }

  private link(holder: object, key: unknown, child: object): void {
    const holders = this.edges.get(child);
    holders?.set(holder, (holders.get(holder) ?? new Set()).add(key));
  }

  /** Depth first with a stack of its own, so that a long linked list is no trouble. */
  private scan(top: object, children: Iterable<[unknown, unknown]>, above: Set<object>): void {
    const stack = [{ holder: top, rest: children[Symbol.iterator]() }];
    above.add(top);
    while (stack.length) {
      const { holder, rest } = stack[stack.length - 1];
      const next = rest.next();
      if (next.done) {
        above.delete(holder);
        stack.pop();
        continue;
      }
      const [key, child] = next.value;
      this.work++;
      if (!isNode(child) || child === this.root) continue;
      if (this.edges.has(child)) {
        if (!above.has(child)) this.share();
      } else {
        this.edges.set(child, new Map());
        above.add(child);
        stack.push({ holder: child, rest: childrenOf(child)[Symbol.iterator]() });
      }
      this.link(holder, key, child);
    }
  }
}
