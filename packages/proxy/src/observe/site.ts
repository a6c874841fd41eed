import type { Graph } from './graph';
import type { Node } from './node';

/** A key that leads to the read or write, with its child. A key that is itself touched has none. */
type Step = readonly [key: unknown, child: Node | undefined];

/** Up to this many touched keys are searched as a list. */
const FEW = 8;

let walks = 0;

/** An object, its home, the home of that, and so on, as far as each is still there. */
function homesFrom(start: Node): Node[] {
  const walk = ++walks;
  let count = 0;
  for (let node: Node | undefined = start; node && node.walk !== walk; node = node.currentHome()) {
    node.walk = walk;
    count++;
  }
  // Every write comes here, and a list that grows takes several times the memory.
  const homes = new Array<Node>(count);
  for (let at = 0, node = start; at < count; at++, node = node.home as Node) homes[at] = node;
  return homes;
}

/** Whether the index knows of no place but one in the next of `homes`, for each of them. */
function isOnlyRoute(homes: readonly Node[]): boolean {
  for (let at = 1; at < homes.length; at++) {
    const child = homes[at - 1];
    if (child.holders?.size !== 1 || homes[at].held?.get(child)?.length !== 1) return false;
  }
  return homes[homes.length - 1].holders?.size === 0;
}

/**
 * Where a read or a write happens, with the routes that lead there. It touches the `keys` of
 * `holder`, or any key if there is no such list.
 */
export class Site {
  /** The route by which `holder` was last read, from the holder upwards. */
  readonly homes: readonly Node[];
  private allWays: Map<Node, Step[]> | undefined = undefined;
  private isOnlyRoute: boolean | undefined = undefined;
  private manyKeys: Set<unknown> | undefined = undefined;

  constructor(
    readonly graph: Graph,
    readonly holder: Node,
    readonly keys?: readonly unknown[],
    /** The objects that no route may pass. */
    private readonly barred?: ReadonlySet<unknown>,
  ) {
    const homes = homesFrom(holder);
    const end = barred ? homes.findIndex(({ source }) => barred.has(source)) : -1;
    this.homes = end > 0 ? homes.slice(0, end) : homes;
  }

  /** Every object that leads to the holder, the holder included. */
  above(): readonly Node[] {
    return this.hasOneRoute() ? this.homes : [...this.ways().keys()];
  }

  /** Whether `homes` is the only route to the holder. */
  hasOneRoute(): boolean {
    this.graph.index();
    this.isOnlyRoute ??= isOnlyRoute(this.homes);
    return this.isOnlyRoute;
  }

  leadsHere(node: Node | undefined): node is Node {
    return !!node && this.ways().has(node);
  }

  /** The steps from an object, or `undefined` if any of its keys may be written. */
  stepsFrom(node: Node): readonly Step[] | undefined {
    const { holder, homes, keys } = this;
    if (node === holder && !keys) return undefined;
    // Fast path: most objects have one place, which saves a search of the index.
    if (!this.hasOneRoute()) return this.ways().get(node) ?? [];
    if (node === holder) return keys?.map((key) => [key, undefined]);
    const below = homes.indexOf(node) - 1;
    return below < 0 ? [] : [[homes[below].key, homes[below]]];
  }

  touches(node: Node, key: unknown): boolean {
    const { holder, keys } = this;
    if (node !== holder || !keys) return node === holder;
    if (keys.length <= FEW) return keys.includes(key);
    this.manyKeys ??= new Set(keys);
    return this.manyKeys.has(key);
  }

  /** The keys from `top` to the holder. It prefers the route that was last read. */
  routeFrom(top: Node): unknown[] {
    const { homes, holder } = this;
    const height = homes.indexOf(top);
    const keys = new Array<unknown>(Math.max(height, 0));
    for (let at = 0; at < height; at++) keys[at] = homes[height - 1 - at].key;
    if (height >= 0) return keys;
    // Each object's first step leads into no cycle.
    for (let node = top, key: unknown; node !== holder; keys.push(key)) {
      [[key, node]] = this.ways().get(node) as [unknown, Node][];
    }
    return keys;
  }

  /** The steps from each object that leads to the holder. Those last read come first. */
  private ways(): Map<Node, Step[]> {
    if (this.allWays) return this.allWays;
    const { graph, holder, homes, keys = [], barred } = this;
    const ways = new Map<Node, Step[]>();
    ways.set(
      holder,
      keys.map((key) => [key, undefined]),
    );
    for (let at = 1; at < homes.length; at++) {
      ways.set(homes[at], [[homes[at - 1].key, homes[at - 1]]]);
    }
    for (const child of ways.keys()) {
      graph.eachPlace(child, (above, key) => {
        if (barred?.has(above.source) || this.touches(above, key)) return;
        const steps = ways.get(above);
        if (!steps) ways.set(above, [[key, child]]);
        else if (!steps.length || !Object.is(steps[0][0], key)) steps.push([key, child]);
      });
    }
    this.allWays = ways;
    return ways;
  }
}
