import type { Scope } from './edit';
import type { Graph } from './graph';

/** For each object above some node, the children that lead to that node, by key. */
export type Ways = Map<object, Map<unknown, object>>;

/** A write or read of some keys of `holder`, and what lies above it. */
export class Site {
  /** The objects on the route by which the holder was last reached, each with its distance. */
  readonly homes: Map<object, number>;
  private readonly homeKeys: unknown[] = [];
  private allWays?: Ways;

  constructor(
    private readonly graph: Graph,
    readonly holder: object,
    readonly scope: Scope,
    /** Whether the keys in scope match even when they are absent, as for a read. */
    readonly assumed: boolean = false,
  ) {
    this.homes = new Map([[holder, 0]]);
    for (
      let home = graph.homeOf(holder);
      home && !this.homes.has(home[0]);
      home = graph.homeOf(home[0])
    ) {
      this.homes.set(home[0], this.homeKeys.push(home[1]));
    }
  }

  /** Every object that leads to the holder, the holder included. */
  get ways(): Ways {
    if (this.allWays) return this.allWays;
    const ways: Ways = new Map([[this.holder, new Map()]]);
    for (const child of ways.keys()) {
      for (const [above, key] of this.graph.holdersOf(child)) {
        ways.set(above, (ways.get(above) ?? new Map()).set(key, child));
      }
    }
    this.allWays = ways;
    return ways;
  }

  /** The keys from a listener's root to the holder: those last used, or else the fewest. */
  routeFrom(root: object): unknown[] {
    const depth = this.homes.get(root);
    return depth === undefined
      ? (this.keysDown(root, new Set()) as unknown[])
      : this.homeKeys.slice(0, depth).reverse();
  }

  /** The fewest keys from `top` to the holder that enter nothing in `passed`. */
  keysDown(top: object, passed: ReadonlySet<unknown>): unknown[] | undefined {
    if (passed.has(top)) return undefined;
    const from = new Map<object, [holder: object, key: unknown] | undefined>([[top, undefined]]);
    for (const node of from.keys()) {
      for (const [key, child] of this.ways.get(node) ?? []) {
        if (!from.has(child) && !passed.has(child)) from.set(child, [node, key]);
      }
    }
    if (!from.has(this.holder)) return undefined;
    const keys: unknown[] = [];
    for (let step = from.get(this.holder); step; step = from.get(step[0])) keys.push(step[1]);
    return keys.reverse();
  }
}
