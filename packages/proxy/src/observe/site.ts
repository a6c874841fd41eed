import type { Graph } from './graph';
import type { Node } from './node';

/**
 * The keys of one object that lead to the read or write, each with its child. The keys that are
 * themselves read or written have no child.
 */
type Steps = Map<unknown, Node | undefined>;

let walks = 0;

/** An object, its home, the home of that, and so on, as far as each is still there. */
function homesFrom(start: Node): Node[] {
  const walk = ++walks;
  const homes: Node[] = [];
  for (let node: Node | undefined = start; node && node.walk !== walk; node = node.currentHome()) {
    node.walk = walk;
    homes.push(node);
  }
  return homes;
}

/** Whether the index knows of no holder but the next of `homes`, for each of them. */
const isOnlyRoute = (homes: readonly Node[]): boolean =>
  homes.every(({ holders }, at) =>
    at + 1 < homes.length ? holders?.size === 1 && holders.has(homes[at + 1]) : holders?.size === 0,
  );

/**
 * Where a read or a write happens, with the routes that lead there. It touches the `keys` of
 * `holder`, or any key if there is no such list.
 */
export class Site {
  /** The route by which `holder` was last read, from the holder upwards. */
  readonly homes: readonly Node[];
  private allWays: Map<Node, Steps> | undefined = undefined;

  constructor(
    readonly graph: Graph,
    readonly holder: Node,
    private readonly keys?: readonly unknown[],
    /** The objects that no route may pass. */
    private readonly barred?: ReadonlySet<unknown>,
  ) {
    const homes = homesFrom(holder);
    const end = barred ? homes.findIndex(({ source }) => barred.has(source)) : -1;
    this.homes = end > 0 ? homes.slice(0, end) : homes;
  }

  /** Every object that leads to the holder, the holder included. */
  above(): Iterable<Node> {
    this.graph.index();
    return isOnlyRoute(this.homes) ? this.homes : this.ways().keys();
  }

  leadsHere(node: Node | undefined): node is Node {
    return !!node && this.ways().has(node);
  }

  /** The steps from an object, or `undefined` if any of its keys may be written. */
  stepsFrom(node: Node | undefined): Steps | undefined {
    if (node === this.holder && !this.keys) return undefined;
    return (node && this.ways().get(node)) ?? new Map();
  }

  touches(object: object, key: unknown): boolean {
    if (object !== this.holder.source) return false;
    return !this.keys || (this.ways().get(this.holder) as Steps).has(key);
  }

  /** The keys from `top` to the holder. It prefers the route that was last read. */
  routeFrom(top: Node): unknown[] {
    const { homes, holder } = this;
    const keys: unknown[] = [];
    const height = homes.indexOf(top);
    for (let at = height - 1; at >= 0; at--) keys.push(homes[at].key);
    if (height >= 0) return keys;
    // Each object's first step leads into no cycle.
    for (let node = top, key: unknown; node !== holder; keys.push(key)) {
      [[key, node]] = this.ways().get(node) as Map<unknown, Node>;
    }
    return keys;
  }

  /** The steps from each object that leads to the holder. Those last read come first. */
  private ways(): Map<Node, Steps> {
    if (this.allWays) return this.allWays;
    const { graph, holder, homes, barred } = this;
    const written: Steps = new Map();
    for (const key of this.keys ?? []) written.set(key, undefined);
    const ways = new Map<Node, Steps>().set(holder, written);
    this.allWays = ways;
    const note = (above: Node, key: unknown, child: Node): void => {
      if (barred?.has(above.source) || this.touches(above.source, key)) return;
      ways.set(above, (ways.get(above) ?? new Map()).set(key, child));
    };
    for (let at = 1; at < homes.length; at++) note(homes[at], homes[at - 1].key, homes[at - 1]);
    for (const child of ways.keys()) {
      for (const [above, key] of graph.placesOf(child)) note(above, key, child);
    }
    return ways;
  }
}
