import type { Graph, Place } from './graph';

/**
 * The keys of one object that lead to the read or write, each with its child. The keys that are
 * themselves read or written have no child.
 */
type Steps = Map<unknown, object | undefined>;

/**
 * Where a read or a write happens, with the routes that lead there. It touches the keys of `holder`
 * that are in `scope`, or any key if there is no scope.
 */
export class Site {
  /** The steps found so far. At first they are only the route by which `holder` was last read. */
  readonly known: Map<object, Steps> = new Map();
  private complete = false;

  constructor(
    readonly graph: Graph,
    readonly holder: object,
    private readonly scope?: ReadonlySet<unknown>,
    /** The objects that no route may pass. */
    private readonly barred?: ReadonlySet<unknown>,
  ) {
    this.known.set(holder, new Map([...(scope ?? [])].map((key) => [key, undefined])));
    for (const child of this.known.keys()) this.note(child, graph.homeOf(child));
  }

  /** Every object that leads to the holder, the holder included. */
  get ways(): Map<object, Steps> {
    for (const child of this.complete ? [] : this.known.keys()) {
      for (const place of this.graph.holdersOf(child)) this.note(child, place);
    }
    this.complete = true;
    return this.known;
  }

  /** The steps from an object, or `undefined` if any of its keys may be written. */
  stepsFrom(node: object): Steps | undefined {
    return node === this.holder && !this.scope ? undefined : (this.ways.get(node) ?? new Map());
  }

  touches(node: object, key: unknown): boolean {
    return node === this.holder && (!this.scope || this.scope.has(key));
  }

  /**
   * The keys from `top` to the holder. It takes each object's first step, which leads into no
   * cycle.
   */
  routeFrom(top: object): unknown[] {
    const keys: unknown[] = [];
    for (let node = top, key: unknown; node !== this.holder; keys.push(key)) {
      [[key, node]] = this.known.get(node) as Map<unknown, object>;
    }
    return keys;
  }

  private note(child: object, place?: Place): void {
    if (!place || this.barred?.has(place[0]) || this.touches(...place)) return;
    this.known.set(place[0], (this.known.get(place[0]) ?? new Map()).set(place[1], child));
  }
}
