import { childAt, childrenOf } from '../data/children';
import { shapeOf } from '../data/shape';

/** One step down: the object that holds a child, and the key that it holds it under. */
export type Edge = readonly [holder: object, key: unknown];

/** After a move, this many elements are found by `indexOf` before indexing them all pays off. */
const SEARCHES_BEFORE_REINDEX = 128;

const isNode = (value: unknown): value is object => shapeOf(value) !== undefined;

/** For each object under a root, the objects that hold it. An edge is checked when it is used. */
export class Holders {
  /** False for as long as each object has one place, not counting references to its ancestors. */
  shared = false;
  private readonly edges: WeakMap<object, Map<object, Set<unknown>>> = new WeakMap();
  private readonly searches: WeakMap<object, number> = new WeakMap();
  private work = 0;
  private readonly allowance: number;

  constructor(root: object) {
    this.edges.set(root, new Map());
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

  /** Records a new child and all below it. `above` holds the ancestors of `holder`. */
  add(holder: object, key: unknown, child: unknown, above: () => Set<object>): void {
    if (isNode(child)) this.scan(holder, [[key, child]], above());
  }

  remove(holder: object, key: unknown, child: unknown): void {
    const holders = this.edges.get(child as object);
    const keys = holders?.get(holder);
    if (keys?.delete(key) && !keys.size) holders?.delete(holder);
  }

  /** Notes that an array's elements have moved. They are looked for only when they are needed. */
  moved(list: object): void {
    this.searches.delete(list);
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
      if (!isNode(child)) continue;
      if (this.edges.has(child)) this.shared ||= !above.has(child);
      else {
        this.edges.set(child, new Map());
        above.add(child);
        stack.push({ holder: child, rest: childrenOf(child)[Symbol.iterator]() });
      }
      this.link(holder, key, child);
    }
  }
}
