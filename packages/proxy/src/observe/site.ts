import type { Watch } from './edit';
import type { Graph } from './graph';

/** For each object above some node, the children that lead to that node, by key. */
type Ways = Map<object, Map<unknown, object>>;

/** A write or read of some keys of `holder`, and what lies above it. */
export class Site {
  /** The ways that are known so far: at first, only the one by which the holder was last read. */
  readonly known: Ways;
  private complete = false;

  constructor(
    private readonly graph: Graph,
    readonly holder: object,
    readonly scope?: Watch['scope'],
    /** The objects that no way may pass. */
    private readonly barred?: ReadonlySet<unknown>,
  ) {
    this.known = new Map([[holder, new Map()]]);
    for (const child of this.known.keys()) this.note(child, graph.homeOf(child));
  }

  /** Every object that leads to the holder, the holder included. */
  get ways(): Ways {
    for (const child of this.complete ? [] : this.known.keys()) {
      for (const place of this.graph.holdersOf(child)) this.note(child, place);
    }
    this.complete = true;
    return this.known;
  }

  /** The keys from a known object to the holder. Each one's first way never goes round a cycle. */
  routeFrom(top: object): unknown[] {
    const keys: unknown[] = [];
    for (let node = top, key: unknown; node !== this.holder; keys.push(key)) {
      [[key, node]] = this.known.get(node) as Map<unknown, object>;
    }
    return keys;
  }

  /** The keys from `top` to the holder that pass none of these objects, if there are any. */
  routeAround(top: object, barred: ReadonlySet<unknown>): unknown[] | undefined {
    const site = new Site(this.graph, this.holder, this.scope, barred);
    return !barred.has(this.holder) && site.ways.has(top) ? site.routeFrom(top) : undefined;
  }

  private note(child: object, place?: readonly [holder: object, key: unknown]): void {
    if (!place || this.barred?.has(place[0])) return;
    this.known.set(place[0], (this.known.get(place[0]) ?? new Map()).set(place[1], child));
  }
}
