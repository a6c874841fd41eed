import { leadingKeys } from '@pathlens/core/adapter';
import type { Node } from './node';
import type { Options } from './options';
import type { Ending } from './signals';
import type { Site } from './site';

export interface Listener extends Options {
  /** The object at which its keys start. */
  readonly root: Node;
  /** Its turn among the listeners that hear one change. */
  readonly order: number;
  /** Removes it. */
  readonly ending: Ending;
}

/** `7` and `'7'` reach the same child. */
const nameOf = (key: unknown): unknown => (typeof key === 'number' ? `${key}` : key);

/**
 * The keys that every match of a path starts with. They end before a getter, a length or an index
 * from the end, since a write to another key can change what those give.
 */
function fixedKeys({ root, path, keys }: Listener): string[] {
  const fixed: string[] = [];
  let object = root.source;
  for (const given of path === undefined ? [] : (keys ?? leadingKeys(path).keys)) {
    const key = nameOf(given);
    if (typeof key !== 'string' || key === 'length' || key[0] === '-') break;
    const own = Object.getOwnPropertyDescriptor(object, key);
    if (own ? !('value' in own) : key in object) break;
    fixed.push(key);
    object = Object(own?.value);
  }
  return fixed;
}

/** The listeners on one object, filed under their paths' first keys, so that a write meets few. */
export class Listeners {
  private here: Set<Listener> | undefined = undefined;
  /** `here` as a list, which is kept until it changes. */
  private list: readonly Listener[] | undefined = undefined;
  private below: Map<unknown, Listeners> | undefined = undefined;

  constructor(
    private readonly above?: Listeners,
    private readonly key?: string,
  ) {}

  isEmpty(): boolean {
    return !this.here?.size && !this.below?.size;
  }

  /** Files a listener, and returns the branch that has it. */
  add(listener: Listener): Listeners {
    let branch: Listeners = this;
    for (const key of fixedKeys(listener)) {
      branch.below ??= new Map();
      const next = branch.below.get(key) ?? new Listeners(branch, key);
      branch.below.set(key, next);
      branch = next;
    }
    branch.here ??= new Set();
    branch.here.add(listener);
    branch.list = undefined;
    return branch;
  }

  /** Takes a listener from this branch, and the branch from its parent if nothing else is in it. */
  delete(listener: Listener): void {
    this.here?.delete(listener);
    this.list = undefined;
    for (let branch: Listeners = this; branch.above && branch.isEmpty(); branch = branch.above) {
      branch.above.below?.delete(branch.key);
    }
  }

  /**
   * Visits the listeners that may hear of a read or write, a branch at a time, when their paths have
   * led as far as `node`. With no `node`, it visits all of them.
   */
  eachNear(site: Site, node: Node | undefined, visit: (some: readonly Listener[]) => void): void {
    const { here, below } = this;
    if (here?.size) {
      this.list ??= [...here];
      visit(this.list);
    }
    if (!below?.size) return;
    const steps = node && site.stepsFrom(node);
    // Any path below may come back to this node, by a reference that the index leaves out.
    if (!steps || node.referredBack) {
      for (const branch of below.values()) branch.eachNear(site, undefined, visit);
    } else {
      for (const [key, child] of steps) below.get(nameOf(key))?.eachNear(site, child, visit);
    }
  }
}

/** The listeners of some objects that may hear of a read or write, in the order of adding. */
export function listenersOf(
  nodes: readonly Node[],
  byRoot: WeakMap<Node, Listeners>,
  site: Site,
): readonly Listener[] {
  // Most writes meet one branch, whose own list then serves.
  let first: readonly Listener[] | undefined;
  let others: (readonly Listener[])[] | undefined;
  const note = (some: readonly Listener[]): void => {
    if (!first) first = some;
    else if (!others?.push(some)) others = [some];
  };
  for (const node of nodes) if (node.isRoot) byRoot.get(node)?.eachNear(site, node, note);
  if (!others) return first ?? [];
  return [first ?? [], ...others].flat().sort((a, b) => a.order - b.order);
}
