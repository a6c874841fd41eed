import type { ViewKind } from '../data/kind';
import { childAt, propertyAt } from '../data/properties';

/** The view of one object. */
export interface Member {
  readonly proxy: object;
  /** Brings the view up to date with the data, unless it always is. */
  refresh?(): void;
}

/** All that one family of views knows of one object. */
export class Node {
  view: Member | undefined = undefined;
  /** Whether it has listeners, whose keys start here. */
  isRoot = false;
  /** Where it was last read from: that object, and the key. It may have moved since. */
  home: Node | undefined = undefined;
  key: unknown = undefined;
  /** The number of the last walk that passed it, by which a walk knows a cycle. */
  walk = 0;

  // The rest is the graph's index.

  /** The objects that hold it. There is no set while it is not in the data. */
  holders: Set<Node> | undefined = undefined;
  /** The objects that it holds, with the keys that they are under. A key may be out of date. */
  held: Map<Node, unknown[]> | undefined = undefined;
  /** Whether it has had a second holder, or listeners. */
  shared = false;
  /** Whether an object inside it refers back to it, by a reference that the index leaves out. */
  referredBack = false;

  constructor(
    readonly source: object,
    readonly kind: ViewKind,
  ) {}

  /** What the object has at a key now, or `absent`. */
  childAt(key: unknown): unknown {
    return this.kind === 'collection' ? childAt(this.source, key) : propertyAt(this.source, key);
  }

  /** Its home, if it is still there. */
  currentHome(): Node | undefined {
    return this.home?.childAt(this.key) === this.source ? this.home : undefined;
  }
}
