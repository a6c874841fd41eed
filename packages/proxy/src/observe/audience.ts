import { absent } from '@pathlens/core';
import type { Graph } from './graph';
import { type Listener, Listeners } from './listeners';
import { hearsRead } from './match';
import type { Node } from './node';
import type { Options } from './options';
import { runAll } from './queue';
import { type Ending, endOnAbort } from './signals';
import { Site } from './site';
import { changeOf } from './watch';

/** The listeners of all the views that came from one call of `observe`. */
export class Audience {
  /** How many listeners have ever been added. */
  private added = 0;
  /** How many objects have listeners, and how many listeners have an `onRead`. */
  private roots = 0;
  private readers = 0;
  private isTellingOfRead = false;

  constructor(private readonly graph: Graph) {}

  get hearsReads(): boolean {
    return this.readers > 0 && !this.isTellingOfRead;
  }

  add(root: Node, { path, onChange, onRead, signal }: Options): void {
    if (signal?.aborted) return;
    if (!root.listeners) {
      root.listeners = new Listeners();
      this.roots++;
      if (root !== this.graph.top) this.graph.addRoot(root);
    }
    const ending: Ending = { end: undefined };
    const listener = { path, onChange, onRead, signal, root, order: this.added++, ending };
    const branch = root.listeners.add(listener);
    if (onRead) this.readers++;
    ending.end = () => this.remove(listener, branch);
    if (signal) endOnAbort(signal, ending);
  }

  /** The listeners that may hear of a read or a write, in the order in which they were added. */
  around(site: Site): Listener[] {
    let passed = 0;
    for (const node of site.homes) if (node.listeners) passed++;
    const listeners: Listener[] = [];
    // If the route last read passes every object that has listeners, no other is searched for.
    for (const node of passed === this.roots ? site.homes : site.above()) {
      node.listeners?.collect(listeners, site, node);
    }
    return listeners.length > 1 ? listeners.sort((a, b) => a.order - b.order) : listeners;
  }

  read(holder: Node, key: unknown, value: unknown): void {
    if (!this.hearsReads) return;
    const site = new Site(this.graph, holder, [key]);
    const calls = this.around(site).map((listener) => () => {
      const { root, onRead, signal } = listener;
      if (!onRead || signal?.aborted) return;
      const read = changeOf(site.routeFrom(root), { keys: [key], previous: absent, value });
      if (hearsRead(site, listener, read.keys)) onRead(read);
    });
    // What `onRead` itself reads would call it again without end.
    this.isTellingOfRead = true;
    try {
      runAll(calls);
    } finally {
      this.isTellingOfRead = false;
    }
  }

  private remove(listener: Listener, branch: Listeners): void {
    const { root, onRead, ending } = listener;
    ending.end = undefined;
    branch.delete(listener);
    if (onRead) this.readers--;
    if (!root.listeners?.isEmpty()) return;
    root.listeners = undefined;
    this.roots--;
    this.graph.removeRoot(root);
  }
}
