import { absent } from '@pathlens/core';
import type { Graph } from './graph';
import { Hearing } from './hearing';
import { type Listener, Listeners, listenersOf } from './listeners';
import { hearsRead } from './match';
import type { Node } from './node';
import type { Options } from './options';
import { Queue } from './queue';
import { type Ending, endOnAbort } from './signals';
import { Site } from './site';
import { changeOf, type Watch } from './watch';

/** The listeners of all the views that came from one call of `observe`. */
export class Audience {
  private readonly byRoot: WeakMap<Node, Listeners> = new WeakMap();
  /** How many listeners have ever been added. */
  private added = 0;
  /** How many objects have listeners, and how many listeners have an `onRead`. */
  private roots = 0;
  private readers = 0;
  private reads: Queue | undefined = undefined;

  constructor(private readonly graph: Graph) {}

  get hearsReads(): boolean {
    // What `onRead` itself reads would call it again without end.
    return this.readers > 0 && !this.reads?.isRunning;
  }

  add(root: Node, { path, keys, onChange, onRead, signal }: Options): void {
    if (signal?.aborted) return;
    const listeners = this.byRoot.get(root) ?? new Listeners();
    if (!root.isRoot) {
      this.byRoot.set(root, listeners);
      root.isRoot = true;
      this.roots++;
      if (root !== this.graph.top) this.graph.addRoot(root);
    }
    const ending: Ending = { end: undefined };
    const listener = { path, keys, onChange, onRead, signal, root, order: this.added++, ending };
    const branch = listeners.add(listener);
    if (onRead) this.readers++;
    ending.end = () => this.remove(listener, branch);
    if (signal) endOnAbort(signal, ending);
  }

  /** Prepares each listener that may hear of a write, just before it. */
  hearingsOf({ holder, keys }: Watch): Hearing[] {
    const site = new Site(this.graph, holder, keys);
    return this.around(site).map((listener) => new Hearing(listener, site));
  }

  read(holder: Node, key: unknown, value: unknown): void {
    if (!this.hearsReads) return;
    this.reads ??= new Queue();
    const site = new Site(this.graph, holder, [key]);
    for (const listener of this.around(site)) {
      const { root, path, onRead, signal, ending } = listener;
      if (!onRead) continue;
      const read = changeOf(site.routeFrom(root), { keys: [key], previous: absent, value });
      this.reads.add(() => {
        if (signal?.aborted) ending.end?.();
        else if (path === undefined || hearsRead(site, root, path, read.keys)) onRead(read);
      });
    }
    this.reads.run();
  }

  /** The listeners that may hear of a read or a write, in the order in which they were added. */
  private around(site: Site): readonly Listener[] {
    let passed = 0;
    for (const node of site.homes) if (node.isRoot) passed++;
    // If the route last read passes every object that has listeners, no other is searched for.
    const above = passed === this.roots ? site.homes : site.above();
    return listenersOf(above, this.byRoot, site);
  }

  private remove(listener: Listener, branch: Listeners): void {
    const { root, onRead, ending } = listener;
    ending.end = undefined;
    branch.delete(listener);
    if (onRead) this.readers--;
    if (!this.byRoot.get(root)?.isEmpty()) return;
    this.byRoot.delete(root);
    root.isRoot = false;
    this.roots--;
    this.graph.removeRoot(root);
  }
}
