import { absent, PathError } from '@pathlens/core';
import { changeOf, type Watch } from './edit';
import { Graph } from './graph';
import { Listeners } from './listeners';
import { hearsRead, matchWrite } from './match';
import type { Listener, Options } from './options';
import { Site } from './site';

/** How many changes the listeners may make in answer to one write. */
const MAX_ANSWERS = 100_000;

type Call = () => unknown;

/** Runs every call, also those added meanwhile and past one that throws, and returns the errors. */
function runAll(calls: readonly Call[]): unknown[] {
  const errors: unknown[] = [];
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

/** The listeners of all the views that came from one call of `observe`. */
export class Audience {
  readonly graph: Graph = new Graph();
  private readonly byRoot: WeakMap<object, Listeners> = new WeakMap();
  private readonly added: { roots: number; listeners: number } = { roots: 0, listeners: 0 };
  private hearsReads = false;
  /**
   * The listener calls that are under way. Those for a listener's own write are added at the end,
   * so that every listener hears the changes in the same order.
   */
  private round?: { readonly calls: Call[]; writes: number };

  add(root: object, options: Options): void {
    if (!this.byRoot.has(root)) {
      this.byRoot.set(root, new Listeners());
      this.graph.addRoot(root);
      this.added.roots++;
    }
    this.byRoot.get(root)?.add({ ...options, root, order: this.added.listeners++ });
    this.hearsReads ||= !!options.onRead;
  }

  read(holder: object, key: unknown, value: unknown): void {
    if (!this.hearsReads) return;
    const site = new Site(this.graph, holder, new Set([key]));
    const calls = this.around(site).map((listener) => () => {
      const { root, onRead } = listener;
      const read = changeOf(site.routeFrom(root), { keys: [key], previous: absent, value });
      if (onRead && hearsRead(site, listener, read.keys)) onRead(read);
    });
    // What `onRead` itself reads would call it again without end.
    this.hearsReads = false;
    const errors = runAll(calls);
    this.hearsReads = true;
    if (errors.length) throw errors[0];
  }

  /** Runs a write, and reports the edits that its watch finds after it, even if it threw. */
  write<R>(watch: Watch, apply: () => R): R {
    const { round } = this;
    if (round && ++round.writes > MAX_ANSWERS) {
      throw new PathError('limit', `Listeners made over ${MAX_ANSWERS} writes in a row`, '');
    }
    const site = new Site(this.graph, watch.holder, watch.scope);
    const listeners = this.around(site).filter(({ onChange }) => onChange);
    const waiting = listeners.map((listener) => [listener, matchWrite(site, listener)] as const);
    try {
      return apply();
    } finally {
      const edits = watch.edits();
      for (const edit of edits) this.graph.edited(watch.holder, edit);
      // Every change is worked out before a listener gets the chance to write again.
      const calls = round?.calls ?? [];
      for (const [{ onChange, signal }, heard] of edits.length ? waiting : []) {
        for (const change of heard(edits)) calls.push(() => signal?.aborted || onChange?.(change));
      }
      if (!round) this.tell(calls);
    }
  }

  private tell(calls: Call[]): void {
    this.round = { calls, writes: 0 };
    const errors = runAll(calls);
    this.round = undefined;
    if (errors.length) throw errors[0];
  }

  /** The listeners above a site, in the order in which they were added. */
  private around(site: Site): Listener[] {
    // Fast path: if the route last read passes every object that has listeners, no other is
    // searched for.
    const passed = [...site.known.keys()].filter((node) => this.byRoot.has(node));
    return (passed.length === this.added.roots ? passed : [...site.ways.keys()])
      .flatMap((node) => [...(this.byRoot.get(node)?.near(site, node) ?? [])])
      .sort((a, b) => a.order - b.order);
  }
}
