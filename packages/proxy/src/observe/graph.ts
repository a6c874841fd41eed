import { viewKindOf } from '../data/kind';
import { childAt, childrenOf } from '../data/properties';
import type { Edit } from './edit';

export type Place = readonly [holder: object, key: unknown];

/** What is known of one object in the data. */
interface Links {
  /** The objects that hold it. An object at which a listener starts is also held by the graph. */
  readonly holders: Set<object>;
  /** The objects that it holds, with the keys that they are under. A key may be out of date. */
  held: Map<object, unknown[]>;
  /** Whether it has had a second holder, or is where listeners start. */
  shared?: boolean;
  /** Whether an object inside it refers back to it, by a reference that the graph leaves out. */
  referredBack?: boolean;
  /** Where it was last read from. */
  home?: Place;
}

/**
 * Which objects hold which, so that a write can walk up to its listeners. An object is forgotten
 * when nothing holds it. A reference back to an ancestor, such as a row's `owner`, is left out if
 * the row can only be reached through that ancestor. Following it would lead from each row to all
 * the others.
 */
export class Graph {
  readonly known: WeakMap<object, Links> = new WeakMap();
  /** The objects whose children are still to be listed. A queue, since data may be very deep. */
  private readonly unlisted: Set<object> = new Set();

  addRoot(root: object): void {
    this.hold(this, root);
    this.share(root);
    this.listChildren();
  }

  /**
   * Notes a read. That is how the graph learns of what a getter returns, or was added without a
   * view.
   */
  reached(holder: object, key: unknown, child: object): void {
    const held = this.known.get(holder)?.held;
    if (held && !held.has(child)) this.link(holder, key, child);
    if (held?.has(child)) this.linksOf(child).home = [holder, key];
    this.listChildren();
  }

  edited(holder: object, { keys, previous, value }: Edit): void {
    if (!this.known.has(holder)) return;
    if (keys.length) this.replace(holder, [previous as object], [value as object], keys);
    else if (Array.isArray(previous)) this.replace(holder, previous, value as object[], keys);
    else this.listChildren(holder);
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
      if (right.size < keys().length) this.listChildren(holder);
      for (const key of keys()) yield [holder, key];
    }
  }

  private linksOf(node: object): Links {
    return this.known.get(node) as Links;
  }

  /**
   * Notes that the children `old` have become `now`. They are the child at the key in `only`, or
   * else all the elements of a list. Equal elements at the start and at the end are skipped, and
   * `holdersOf` corrects their indexes when it needs them.
   */
  private replace(holder: object, old: object[], now: object[], only: unknown[]): void {
    const keyAt = (at: number): unknown => (only.length ? only[0] : at);
    let [start, oldEnd, newEnd] = [0, old.length, now.length];
    const bothHaveMore = (): boolean => start < oldEnd && start < newEnd;
    while (bothHaveMore() && old[start] === now[start]) start++;
    while (bothHaveMore() && old[oldEnd - 1] === now[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    for (let at = start; at < newEnd; at++) this.link(holder, keyAt(at), now[at]);
    this.listChildren();
    for (let at = start; at < oldEnd; at++) {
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
      const back = this.isOnlyReachedThrough(holder, child);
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

  /** Whether every route to `node` passes `ancestor`. */
  private isOnlyReachedThrough(node: object, ancestor: object): boolean {
    let at = node;
    while (at !== ancestor && !this.linksOf(at).shared) [at] = this.linksOf(at).holders;
    return at === ancestor;
  }

  /**
   * Notes a second route to `node`. The references that were left out below it may now be needed.
   */
  private share(node: object): void {
    const below = new Set([node]);
    for (const each of below) {
      if (this.linksOf(each).shared) continue;
      this.unlisted.add(each);
      for (const child of this.linksOf(each).held.keys()) below.add(child);
    }
    this.linksOf(node).shared = true;
  }

  /** Lists the children of `changed` again, and those of every object that is not listed yet. */
  private listChildren(changed?: object): void {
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
