import { toKeys } from '@pathlens/core';
import { isPath, type Listener } from './options';
import type { Site } from './site';

/** The plain keys that a path starts with: `a.b[*].c` gives `a` and `b`. */
function firstKeys(path: string): readonly unknown[] {
  try {
    return Array.isArray(path) ? path : toKeys(path);
  } catch {
    return firstKeys(path.slice(0, Math.max(path.search(/(\??\.|\[)[^.[]*$/), 0)));
  }
}

/** `7` and `'7'` reach the same child. */
const nameOf = (key: unknown): unknown => (typeof key === 'number' ? `${key}` : key);

/**
 * The keys that every match of a path starts with. They end before a getter, a length or an index
 * from the end, since a write to another key can change what those give.
 */
function* fixedKeys({ root, path }: Listener): Iterable<string> {
  let node = root;
  for (const key of isPath(path) ? firstKeys(path).map(nameOf) : []) {
    if (typeof key !== 'string' || key === 'length' || key[0] === '-') return;
    const own = Object.getOwnPropertyDescriptor(node, key);
    if (own ? !('value' in own) : key in node) return;
    yield key;
    node = Object(own?.value);
  }
}

/** The listeners on one object, filed under their paths' first keys, so that a write meets few. */
export class Listeners {
  private readonly here: Set<Listener> = new Set();
  private readonly below: Map<unknown, Listeners> = new Map();

  add(listener: Listener): void {
    let branch: Listeners = this;
    for (const key of fixedKeys(listener)) {
      const next = branch.below.get(key) ?? new Listeners();
      branch.below.set(key, next);
      branch = next;
    }
    branch.here.add(listener);
  }

  /**
   * The listeners that may hear of a read or write, when their paths have led as far as `node`.
   * With no `node`, it gives all of them.
   */
  *near(site: Site, node?: object): Iterable<Listener> {
    for (const listener of this.here) {
      if (listener.signal?.aborted) this.here.delete(listener);
      else yield listener;
    }
    // Any path below may come back to this node, by a reference that the graph leaves out.
    const narrows = node && this.below.size && !site.graph.known.get(node)?.referredBack;
    const steps = narrows ? site.stepsFrom(node) : undefined;
    for (const key of (steps ?? this.below).keys()) {
      yield* this.below.get(nameOf(key))?.near(site, steps?.get(key)) ?? [];
    }
  }
}
