import { childAt, childrenOf } from '../data/children';
import { viewKindOf } from '../data/kind';
import type { Edit } from './edit';

/** What is known of one object in the data. */
interface Links {
  readonly holders: Set<object>;
  /** The objects that it holds, each with its keys. A key is checked when it is used. */
  held: Map<object, unknown[]>;
  /** Whether it has had a second holder, or is where listeners start. */
  shared: boolean;
  root?: boolean;
  /** Where it was last read from. */
  home?: readonly [holder: object, key: unknown];
}

/**
 * Which objects hold which, so that a write can walk up to its listeners. An object is dropped with
 * its last holder. A child's reference to an object that it can only be reached through is left
 * out: no route needs it, and it would lead from every row to all of its siblings.
 */
export class Graph {
  private readonly known: WeakMap<object, Links> = new WeakMap();
  /** The objects whose children are still to be listed. A queue, since data may be very deep. */
  private readonly unlisted: Set<object> = new Set();

  has(node: object): boolean {
    return this.known.has(node);
  }

  addRoot(root: object): void {
    const links = this.known.get(root) ?? this.admit(root);
    links.root = true;
    this.share(root, links);
    this.settle();
  }

  /** Notes a read, which also finds what a getter returns and what was put in past the view. */
  reached(holder: object, key: unknown, child: object): void {
    const held = this.known.get(holder)?.held;
    if (held && !held.has(child)) this.link(holder, key, child);
    if (held?.has(child)) (this.known.get(child) as Links).home = [holder, key];
    this.settle();
  }

  edited(holder: object, edits: readonly Edit[]): void {
    if (!this.known.has(holder)) return;
    for (const { keys, previous, value } of edits) {
      if (keys.length) {
        this.link(holder, keys[0], value);
        this.settle();
        this.unlink(holder, keys[0], previous as object);
      } else if (Array.isArray(previous)) this.rearranged(holder, previous, value as unknown[]);
      else this.unlisted.add(holder);
    }
    this.settle();
  }

  /** Where a node was last read from, if it is still there. */
  homeOf(node: object): Links['home'] {
    const home = this.known.get(node)?.home;
    return home && this.known.has(home[0]) && childAt(...home) === node ? home : undefined;
  }

  *holdersOf(node: object): Iterable<[holder: object, key: unknown]> {
    for (const holder of [...(this.known.get(node)?.holders ?? [])]) {
      const keysNow = (): unknown[] => this.known.get(holder)?.held.get(node) ?? [];
      const keys = keysNow();
      if (new Set(keys).size < keys.length || keys.some((key) => childAt(holder, key) !== node)) {
        this.unlisted.add(holder);
        this.settle();
      }
      for (const key of keysNow()) yield [holder, key];
    }
  }

  /** Only the elements between the two ends that stayed are looked at. Those after them have moved. */
  private rearranged(list: object, before: readonly unknown[], after: readonly unknown[]): void {
    let [start, x, y] = [0, before.length, after.length];
    while (start < x && start < y && before[start] === after[start]) start++;
    for (; start < x && start < y && before[x - 1] === after[y - 1]; y--) x--;
    for (let at = start; at < y; at++) this.link(list, at, after[at]);
    this.settle();
    for (let at = start; at < x; at++) this.unlink(list, at, before[at] as object);
  }

  private admit(node: object): Links {
    const links: Links = { holders: new Set(), held: new Map(), shared: false };
    this.known.set(node, links);
    this.unlisted.add(node);
    return links;
  }

  private link(holder: object, key: unknown, value: unknown): void {
    if (!viewKindOf(value)) return;
    const child = value as object;
    const { held } = this.known.get(holder) as Links;
    const keys = held.get(child);
    if (keys) {
      keys.push(key);
      return;
    }
    const known = this.known.get(child);
    if (known && !known.holders.has(holder)) {
      if (this.liesBehind(holder, child)) return;
      this.share(child, known);
    }
    (known ?? this.admit(child)).holders.add(holder);
    held.set(child, [key]);
  }

  private unlink(holder: object, key: unknown, child: object): void {
    const held = this.known.get(holder)?.held;
    const keys = held?.get(child);
    keys?.splice(keys.indexOf(key), 1);
    if (keys?.length === 0) {
      held?.delete(child);
      this.release(holder, child);
    }
  }

  private release(holder: object, child: object): void {
    const edges = [[holder, child]];
    for (const [above, node] of edges) {
      const links = this.known.get(node);
      if (!links?.holders.delete(above) || links.holders.size || links.root) continue;
      this.known.delete(node);
      for (const below of links.held.keys()) edges.push([node, below]);
    }
  }

  /** Whether every route to `node` passes `gate`. */
  private liesBehind(node: object, gate: object): boolean {
    for (let at = node; at !== gate; ) {
      const { shared, holders } = this.known.get(at) as Links;
      if (shared) return false;
      [at] = holders;
    }
    return true;
  }

  /** There is now another way in, so the references that were left out below it may be needed. */
  private share(node: object, links: Links): void {
    if (links.shared) return;
    links.shared = true;
    const below = [node];
    for (const each of below) {
      this.unlisted.add(each);
      for (const child of (this.known.get(each) as Links).held.keys()) {
        if (!this.known.get(child)?.shared) below.push(child);
      }
    }
  }

  private settle(): void {
    for (const node of this.unlisted) {
      this.unlisted.delete(node);
      const links = this.known.get(node);
      if (!links) continue;
      const before = links.held;
      links.held = new Map();
      for (const [key, child] of childrenOf(node)) this.link(node, key, child);
      // What a getter returned is not listed, and stays for as long as the getter returns it.
      for (const [child, keys] of before) {
        if (links.held.has(child)) continue;
        if (childAt(node, keys[0]) === child) links.held.set(child, [keys[0]]);
        else this.release(node, child);
      }
    }
  }
}
