import { viewKindOf } from '../data/kind';
import { childAt, childrenOf } from '../data/properties';
import type { Edit } from './edit';

export type Place = readonly [holder: object, key: unknown];

/** What is known of one object in the data. */
interface Links {
  /** The graph itself holds those at which listeners start. */
  readonly holders: Set<object>;
  /** The objects that it holds, each with its keys. A key is checked when it is used. */
  held: Map<object, unknown[]>;
  /** Whether it has had a second holder, or is where listeners start. */
  shared?: boolean;
  /** Whether a reference to it has been left out. */
  referredBack?: boolean;
  /** Where it was last read from. */
  home?: Place;
}

/**
 * Which objects hold which, so that a write can walk up to its listeners. An object is dropped with
 * its last holder. A child's reference to an object that it can only be reached through is left
 * out: no route needs it, and it would lead from every row to all of its siblings.
 */
export class Graph {
  readonly known: WeakMap<object, Links> = new WeakMap();
  /** The objects whose children are still to be listed. A queue, since data may be very deep. */
  private readonly unlisted: Set<object> = new Set();

  addRoot(root: object): void {
    this.hold(this, root);
    this.share(root);
    this.settle();
  }

  /** Notes a read, which also finds what a getter returns and what was put in past the view. */
  reached(holder: object, key: unknown, child: object): void {
    const held = this.known.get(holder)?.held;
    if (held && !held.has(child)) this.link(holder, key, child);
    if (held?.has(child)) this.linksOf(child).home = [holder, key];
    this.settle();
  }

  edited(holder: object, { keys, previous, value }: Edit): void {
    if (!this.known.has(holder)) return;
    if (keys.length) this.replace(holder, [previous as object], [value as object], keys);
    else if (Array.isArray(previous)) this.replace(holder, previous, value as object[], keys);
    else this.settle(holder);
  }

  /** Where a node was last read from, if it is still there. */
  homeOf(node: object): Place | undefined {
    const home = this.known.get(node)?.home;
    return home && this.known.has(home[0]) && childAt(...home) === node ? home : undefined;
  }

  *holdersOf(node: object): Iterable<Place> {
    for (const holder of [...(this.known.get(node)?.holders ?? [])]) {
      const keys = (): unknown[] => this.known.get(holder)?.held.get(node) ?? [];
      const right = new Set(keys().filter((key) => childAt(holder, key) === node));
      if (right.size < keys().length) this.settle(holder);
      for (const key of keys()) yield [holder, key];
    }
  }

  private linksOf(node: object): Links {
    return this.known.get(node) as Links;
  }

  /** Only the children between the two ends that stayed are looked at. Those after them have moved. */
  private replace(holder: object, old: object[], now: object[], only: unknown[]): void {
    const keyAt = (at: number): unknown => (only.length ? only[0] : at);
    let [start, x, y] = [0, old.length, now.length];
    while (start < x && start < y && old[start] === now[start]) start++;
    for (; start < x && start < y && old[x - 1] === now[y - 1]; y--) x--;
    for (let at = start; at < y; at++) this.link(holder, keyAt(at), now[at]);
    this.settle();
    for (let at = start; at < x; at++) {
      const keys = this.known.get(holder)?.held.get(old[at]);
      keys?.splice(keys.indexOf(keyAt(at)), 1);
      if (keys?.length === 0) this.release(holder, old[at]);
    }
  }

  private link(holder: object, key: unknown, child: object): void {
    if (!viewKindOf(child)) return;
    const { held } = this.linksOf(holder);
    const known = this.known.get(child);
    if (known && !known.holders.has(holder)) {
      const back = this.liesBehind(holder, child);
      known.referredBack ||= back;
      if (back) return;
      this.share(child);
    }
    this.hold(holder, child);
    if (!held.get(child)?.push(key)) held.set(child, [key]);
  }

  private hold(holder: object, child: object): void {
    if (this.known.get(child)?.holders.add(holder)) return;
    this.known.set(child, { holders: new Set([holder]), held: new Map() });
    this.unlisted.add(child);
  }

  private release(holder: object, child: object): void {
    this.known.get(holder)?.held.delete(child);
    const edges = [[holder, child]];
    for (const [above, node] of edges) {
      const links = this.known.get(node);
      if (!links?.holders.delete(above) || links.holders.size) continue;
      this.known.delete(node);
      for (const below of links.held.keys()) edges.push([node, below]);
    }
  }

  /** Whether every route to `node` passes `gate`. */
  private liesBehind(node: object, gate: object): boolean {
    let at = node;
    while (at !== gate && !this.linksOf(at).shared) [at] = this.linksOf(at).holders;
    return at === gate;
  }

  /** There is now another way in, so the references that were left out below it may be needed. */
  private share(node: object): void {
    const below = new Set([node]);
    for (const each of below) {
      if (this.linksOf(each).shared) continue;
      this.unlisted.add(each);
      for (const child of this.linksOf(each).held.keys()) below.add(child);
    }
    this.linksOf(node).shared = true;
  }

  /** Lists the children of each object that waits for it, and of one more. */
  private settle(changed?: object): void {
    for (const node of changed ? this.unlisted.add(changed) : this.unlisted) {
      this.unlisted.delete(node);
      const links = this.known.get(node);
      if (!links) continue;
      const before = links.held;
      links.held = new Map();
      for (const [key, child] of childrenOf(node)) this.link(node, key, child as object);
      // What a getter returned is not listed, and stays for as long as the getter returns it.
      for (const [child, [key]] of before) {
        if (links.held.has(child)) continue;
        if (childAt(node, key) === child) links.held.set(child, [key]);
        else this.release(node, child);
      }
    }
  }
}
