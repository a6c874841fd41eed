import { absent, PathError } from '@pathlens/core';
import { changeOf, type Watch } from './edit';
import { Graph } from './graph';
import { Listeners } from './listeners';
import { hearsRead, matchWrite } from './match';
import type { Listener, Options } from './options';
import { Site } from './site';

/** How many changes the listeners may make in answer to one write. */
const MOST = 100_000;

type Call = () => unknown;

/** Runs every call, also those added meanwhile and past one that throws, then throws the first error. */
function runAll(calls: readonly Call[], done: () => void): void {
  const errors: unknown[] = [];
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      errors.push(error);
    }
  }
  done();
  if (errors.length) throw errors[0];
}

/** The listeners of one family of views. */
export class Audience {
  readonly graph: Graph = new Graph();
  private readonly byRoot: WeakMap<object, Listeners> = new WeakMap();
  private readonly added: { roots: number; listeners: number } = { roots: 0, listeners: 0 };
  private hearsReads = false;
  /** The calls that are being made. A listener's own write joins the end, so all hear one order. */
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
    runAll(calls, () => Object.assign(this, { hearsReads: true }));
  }

  /** Runs a write, and reports the edits that its watch finds after it, even if it threw. */
  write<R>(watch: Watch, apply: () => R): R {
    const { round } = this;
    if (round && ++round.writes > MOST) {
      throw new PathError('limit', `Listeners made over ${MOST} writes in answer to one`, '');
    }
    const site = new Site(this.graph, watch.holder, watch.scope);
    const waiting = this.around(site).filter(({ onChange }) => onChange);
    const hearings = waiting.map((listener) => matchWrite(site, listener));
    try {
      return apply();
    } finally {
      const edits = watch.edits();
      for (const edit of edits) this.graph.edited(watch.holder, edit);
      // Every change is worked out before a listener gets the chance to write again.
      const calls = round?.calls ?? [];
      for (const [at, { onChange, signal }] of edits.length ? waiting.entries() : []) {
        for (const it of hearings[at](edits)) calls.push(() => signal?.aborted || onChange?.(it));
      }
      if (!round) {
        this.round = { calls, writes: 0 };
        runAll(calls, () => Object.assign(this, { round: undefined }));
      }
    }
  }

  /** The listeners above a site, in the order in which they were added. */
  private around(site: Site): Listener[] {
    // Fast path: where the route last used passes every root, an object's other holders do not matter.
    const passed = [...site.known.keys()].filter((node) => this.byRoot.has(node));
    return (passed.length === this.added.roots ? passed : [...site.ways.keys()])
      .flatMap((node) => [...(this.byRoot.get(node)?.near(site, node) ?? [])])
      .sort((a, b) => a.order - b.order);
  }
}
