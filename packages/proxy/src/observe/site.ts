import type { Graph, Place } from './graph';

/** The keys of an object that a site concerns, each with its child, unless the key itself is meant. */
type Steps = Map<unknown, object | undefined>;

/** A write or read of some keys of `holder`, or of any if none are given, and what lies above it. */
export class Site {
  /** The steps that are known so far: at first, those by which the holder was last read. */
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

  /** The steps from an object, or no list where any of its keys may be written. */
  stepsFrom(node: object): Steps | undefined {
    return node === this.holder && !this.scope ? undefined : (this.ways.get(node) ?? new Map());
  }

  touches(node: object, key: unknown): boolean {
    return node === this.holder && (!this.scope || this.scope.has(key));
  }

  /** The keys from a known object to the holder. Each one's first step never goes round a cycle. */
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
