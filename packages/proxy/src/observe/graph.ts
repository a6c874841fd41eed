import { viewKindOf } from '../data/kind';
import { eachChild, isStoredAt } from '../data/properties';
import { isObject } from '../data/raw';
import { Node } from './node';
import type { Edit } from './watch';

/**
 * Which objects hold which, so that a write can walk up to its listeners.
 *
 * Each object knows its home, where it was last read from. That is enough until an object moves or
 * turns up in a second place. The graph then indexes all the data, and keeps that index up to date.
 *
 * The index forgets an object that nothing holds. A reference back to an ancestor, such as a row's
 * `owner`, is left out if the row can only be reached through that ancestor. Following it would
 * lead from each row to all the others.
 */
export class Graph {
  /** The object that was observed first. It stays in the index even when it has no listeners. */
  readonly top: Node;
  private readonly nodes: WeakMap<object, Node> = new WeakMap();
  private isIndexed = false;
  /** The objects whose children are still to be listed. A queue, since data may be very deep. */
  private readonly unlisted: Set<Node> = new Set();

  constructor(top: object) {
    this.top = this.nodeFor(top) as Node;
  }

  /** The node of a value that has one already. */
  find(value: unknown): Node | undefined {
    return this.nodes.get(value as object);
  }

  /** The node of a value, unless it is of a kind that has no view. */
  nodeFor(value: unknown): Node | undefined {
    if (!isObject(value)) return undefined;
    let node = this.nodes.get(value);
    if (node) return node;
    const kind = viewKindOf(value);
    if (!kind) return undefined;
    node = new Node(value, kind);
    this.nodes.set(value, node);
    return node;
  }

  /** Whether an object is in the data, as far as the index knows. Without one, whether it was read. */
  knows(value: object): boolean {
    const node = this.find(value);
    return this.isIndexed ? !!node?.holders : !!node;
  }

  index(): void {
    if (this.isIndexed) return;
    this.isIndexed = true;
    this.addRoot(this.top);
  }

  /** Keeps an object in the index while listeners start there, wherever it goes. */
  addRoot(root: Node): void {
    this.index();
    this.admit(root);
    this.share(root);
    this.listChildren();
  }

  /** Forgets an object whose last listener has gone, unless the data holds it. */
  removeRoot(root: Node): void {
    this.forgetIfUnheld(root);
  }

  /**
   * Notes a read. That is how the graph learns of what a getter returns, or was added without a
   * view.
   */
  reached(holder: Node, key: unknown, child: Node): void {
    if (child.home === holder && child.key === key) return;
    const isFirstSight = !this.isIndexed && !child.home && child !== this.top;
    if (!isFirstSight || !isStoredAt(holder.source, key)) {
      this.index();
      if (holder.holders && !holder.held?.has(child)) this.link(holder, key, child);
      this.listChildren();
      if (!holder.held?.has(child)) return;
    }
    child.home = holder;
    child.key = key;
  }

  /** Notes the edit of one key, or of a list as a whole, just after it was made. */
  edited(holder: Node, { keys, previous, value }: Edit): void {
    if (!holder.holders || !(isObject(previous) || isObject(value))) return;
    if (keys.length) this.replace(holder, [previous], [value], keys);
    else if (Array.isArray(previous)) this.replace(holder, previous, value as unknown[], keys);
    else this.relist(holder);
  }

  /** Notes that any child of an object may have changed. */
  relist(holder: Node): void {
    this.unlisted.add(holder);
    this.listChildren();
  }

  /** Visits every place that holds an object. */
  eachPlace(node: Node, visit: (holder: Node, key: unknown) => void): void {
    this.index();
    for (const holder of node.holders ?? []) {
      if (!hasRightKeys(holder, node)) this.relist(holder);
      for (const key of holder.held?.get(node) ?? []) visit(holder, key);
    }
  }

  /**
   * Notes that the children `old` have become `now`. They are the child at the key in `only`, or
   * else all the elements of a list. Equal elements at the start and at the end are skipped, and
   * `eachPlace` corrects their indexes when it needs them.
   */
  private replace(holder: Node, old: unknown[], now: unknown[], only: unknown[]): void {
    const keyAt = (at: number): unknown => (only.length ? only[0] : at);
    let [start, oldEnd, newEnd] = [0, old.length, now.length];
    const bothHaveMore = (): boolean => start < oldEnd && start < newEnd;
    while (bothHaveMore() && old[start] === now[start]) start++;
    while (bothHaveMore() && old[oldEnd - 1] === now[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    for (let at = start; at < newEnd; at++) this.link(holder, keyAt(at), this.nodeFor(now[at]));
    this.listChildren();
    for (let at = start; at < oldEnd; at++) this.unlink(holder, keyAt(at), this.find(old[at]));
  }

  private link(holder: Node, key: unknown, child: Node | undefined): void {
    if (!child) return;
    if (child.holders && !child.holders.has(holder)) {
      const back = isOnlyReachedThrough(holder, child);
      child.referredBack ||= back;
      if (back) return;
      this.share(child);
    }
    this.admit(child).add(holder);
    holder.held ??= new Map();
    if (!holder.held.get(child)?.push(key)) holder.held.set(child, [key]);
    if (child.home && child.home !== holder) return;
    if (child.home && holder.childAt(child.key) === child.source) return;
    child.home = holder;
    child.key = key;
  }

  private unlink(holder: Node, key: unknown, child: Node | undefined): void {
    const keys = child && holder.held?.get(child);
    if (!keys) return;
    const at = keys.indexOf(key);
    // In a list the key may be out of date, and then any other stands for it.
    if (at >= 0 || holder.kind === 'array') keys.splice(at, 1);
    if (!keys.length) this.release(holder, child);
  }

  /** Takes an object into the index if it is not there, and gives its holders. */
  private admit(node: Node): Set<Node> {
    if (!node.holders) {
      node.holders = new Set();
      this.unlisted.add(node);
    }
    return node.holders;
  }

  private release(holder: Node, child: Node): void {
    holder.held?.delete(child);
    leave(holder, child);
    this.forgetIfUnheld(child);
  }

  private forgetIfUnheld(start: Node): void {
    const candidates = [start];
    for (const node of candidates) {
      if (node.holders?.size !== 0 || node.isRoot || node === this.top) continue;
      for (const child of node.held?.keys() ?? []) {
        leave(node, child);
        candidates.push(child);
      }
      node.holders = node.held = undefined;
      node.shared = node.referredBack = false;
    }
  }

  /**
   * Notes a second route to `node`. The references that were left out below it may now be needed.
   */
  private share(node: Node): void {
    const below = new Set([node]);
    for (const each of below) {
      if (each.shared) continue;
      this.unlisted.add(each);
      for (const child of each.held?.keys() ?? []) below.add(child);
    }
    node.shared = true;
  }

  /** Lists the children of every object that is waiting for that. */
  private listChildren(): void {
    if (!this.unlisted.size) return;
    for (const node of this.unlisted) {
      this.unlisted.delete(node);
      if (node.holders) this.listChildrenOf(node);
    }
  }

  private listChildrenOf(node: Node): void {
    const before = node.held;
    node.held = before && new Map();
    eachChild(node.source, (child, key) => this.link(node, key, this.nodeFor(child)));
    // What a getter returned is not listed, and stays for as long as the getter returns it.
    for (const [child, [key]] of before ?? []) {
      if (node.held?.has(child)) continue;
      if (node.childAt(key) === child.source) node.held?.set(child, [key]);
      else this.release(node, child);
    }
  }
}

/** Whether a child is at each key that the index has for it, and none is there twice. */
function hasRightKeys(holder: Node, child: Node): boolean {
  const keys = holder.held?.get(child) ?? [];
  const areDistinct = keys.length < 2 || new Set(keys).size === keys.length;
  return areDistinct && keys.every((key) => holder.childAt(key) === child.source);
}

function leave(holder: Node, child: Node): void {
  child.holders?.delete(holder);
  if (child.home === holder) child.home = child.key = undefined;
}

/** Whether every route to `node` passes `ancestor`. */
function isOnlyReachedThrough(node: Node, ancestor: Node): boolean {
  let at = node;
  while (at !== ancestor && !at.shared) [at] = at.holders as Set<Node>;
  return at === ancestor;
}
