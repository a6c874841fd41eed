import { absent, PathError } from '@pathlens/core';
import { childAt } from '../data/children';
import { matchesAround } from './cursor';
import { changeOf, changesAt, type Edit, type Scope } from './edit';
import { Graph } from './graph';
import { type Listener, Listeners } from './listeners';
import { matchWrite, startsWith } from './match';
import { Site } from './site';

/** How many changes the listeners may make in answer to one write. */
const MAX_ANSWERS = 100_000;

/** Runs every call, also those added meanwhile and past one that throws, then throws the first error. */
function runAll(calls: readonly (() => unknown)[]): void {
  const errors: unknown[] = [];
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** The listeners of one family of views. */
export class Audience {
  readonly graph: Graph = new Graph();
  private readonly byRoot: WeakMap<object, Listeners> = new WeakMap();
  private readonly added: { roots: number; listeners: number } = { roots: 0, listeners: 0 };
  private hearsReads = false;
  /** The calls that are being made. A listener's own write joins the end, so all hear one order. */
  private queue?: (() => unknown)[];
  private answers = 0;

  add(root: object, listener: Listener): void {
    if (!this.byRoot.has(root)) {
      this.byRoot.set(root, new Listeners());
      this.graph.addRoot(root);
      this.added.roots++;
    }
    this.byRoot.get(root)?.add(root, listener, this.added.listeners++);
    this.hearsReads ||= !!listener.onRead;
  }

  read(holder: object, key: unknown, value: unknown): void {
    if (!this.hearsReads) return;
    const site = new Site(this.graph, holder, new Set([key]), true);
    const calls = this.around(site).map(([{ path, onRead }, root]) => () => {
      const keys = [...site.routeFrom(root), key];
      const hears =
        onRead &&
        (path === undefined ||
          matchesAround(site, root, path).some(([head]) => startsWith(keys, head)));
      if (hears) onRead(changeOf(keys, absent, value));
    });
    // What `onRead` itself reads would call it again without end.
    this.hearsReads = false;
    try {
      runAll(calls);
    } finally {
      this.hearsReads = true;
    }
  }

  /** Runs a write, and reports the edits that `compare` finds after it, even if it threw. */
  write<R>(holder: object, scope: Scope, apply: () => R, compare: () => Edit[]): R {
    if (this.queue && ++this.answers > MAX_ANSWERS) {
      throw new PathError(
        'limit',
        `Listeners made over ${MAX_ANSWERS} writes in answer to one`,
        '',
      );
    }
    const site = new Site(this.graph, holder, scope);
    const waiting = this.around(site).flatMap(([listener, root]) => {
      if (!listener.onChange) return [];
      if (listener.path !== undefined)
        return [[listener, matchWrite(site, root, listener.path)] as const];
      const route = site.routeFrom(root);
      return [[listener, (edits: readonly Edit[]) => changesAt(route, edits)] as const];
    });
    try {
      return apply();
    } finally {
      const edits = compare();
      this.graph.edited(holder, edits);
      // Every change is worked out before a listener gets the chance to write again.
      this.tell(
        (edits.length ? waiting : []).flatMap(([{ onChange, signal }, heard]) =>
          heard(edits).map((change) => () => signal?.aborted || onChange?.(change)),
        ),
      );
    }
  }

  /** Runs a write that can touch only these keys. */
  writeKeys<R>(holder: object, keys: readonly unknown[], apply: () => R): R {
    const before = keys.map((key) => childAt(holder, key));
    return this.write(holder, new Set(keys), apply, () =>
      keys
        .map(
          (key, at): Edit => ({ keys: [key], previous: before[at], value: childAt(holder, key) }),
        )
        .filter((edit) => !Object.is(edit.previous, edit.value)),
    );
  }

  /** The listeners above a site, each with its root, in the order in which they were added. */
  private around(site: Site): [Listener, object, number][] {
    const rootsIn = (nodes: Iterable<object>): object[] =>
      [...nodes].filter((node) => this.byRoot.has(node));
    // Fast path: where the route last used passes every root, an object's other holders do not matter.
    const passed = rootsIn(site.homes.keys());
    return (passed.length === this.added.roots ? passed : rootsIn(site.ways.keys()))
      .flatMap((root) =>
        Array.from(
          this.byRoot.get(root)?.near(site, root) ?? [],
          ([listener, order]): [Listener, object, number] => [listener, root, order],
        ),
      )
      .sort((a, b) => a[2] - b[2]);
  }

  private tell(calls: (() => unknown)[]): void {
    if (this.queue) {
      for (const call of calls) this.queue.push(call);
      return;
    }
    [this.queue, this.answers] = [calls, 0];
    try {
      runAll(calls);
    } finally {
      this.queue = undefined;
    }
  }
}
