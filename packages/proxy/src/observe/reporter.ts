import { tagOf } from '@pathlens/core/adapter';
import type { Audience } from './audience';
import type { Graph } from './graph';
import type { Hearing, IsNews } from './hearing';
import type { Node } from './node';
import { newPlaces } from './places';
import { Queue } from './queue';
import { ContentsWatch, type Watch, watchWhole } from './watch';

/** A write that has begun. */
interface Open {
  readonly watch: Watch;
  readonly hearings: readonly Hearing[];
}

/** Runs writes, and tells the listeners what they changed. */
export class Reporter {
  private readonly queue: Queue = new Queue();
  /** For each call under way that bypasses the views, the objects that it was given. */
  private readonly bypassing: Set<readonly Node[]> = new Set();
  /** A write that has begun, for each object that such a call can reach. */
  private readonly open: Map<Node, Open> = new Map();

  constructor(
    private readonly graph: Graph,
    private readonly audience: Audience,
  ) {}

  /** Runs a write, and reports the edits that its watch finds after it, even if it threw. */
  write<R>(watch: Watch, apply: () => R): R {
    this.queue.countWrite();
    const { holder } = watch;
    // What a bypassing call has done to this object came first, and must not include this write.
    const wasOpen = this.open.size > 0 && this.open.has(holder);
    if (wasOpen) this.close([holder]);
    const hearings = this.audience.hearingsOf(watch);
    try {
      return apply();
    } finally {
      const edits = watch.edits();
      for (const edit of edits) this.graph.edited(holder, edit);
      if (edits.length) for (const hearing of hearings) hearing.tell(edits, this.queue);
      if (wasOpen && this.bypassing.size) this.openFrom([holder]);
      this.queue.run();
    }
  }

  /**
   * Runs a call that writes to the data itself and so passes no view, such as a method that uses
   * private fields. Its changes are found by comparing all that it can reach from `starts`, when it
   * returns or when its promise settles.
   */
  bypass(starts: readonly Node[], call: () => unknown): unknown {
    this.queue.countWrite();
    this.bypassing.add(starts);
    this.openFrom(starts);
    let result: unknown;
    try {
      result = call();
    } finally {
      if (tagOf(result) !== 'Promise') this.bypassing.delete(starts);
      this.catchUp();
    }
    if (!this.bypassing.has(starts)) return result;
    return (result as Promise<unknown>).finally(() => {
      this.bypassing.delete(starts);
      this.catchUp();
    });
  }

  /** Reports what bypassing calls have done so far, and goes on watching for those still running. */
  private catchUp(): void {
    // Children come first, since their keys are those from before a parent moved them.
    this.close([...this.open.keys()].reverse());
    for (const starts of this.bypassing) this.openFrom(starts);
    this.queue.run();
  }

  private openFrom(starts: readonly Node[]): void {
    const waiting = [...starts];
    const wait = (child: unknown): void => {
      const below = this.graph.nodeFor(child);
      if (below) waiting.push(below);
    };
    for (const node of waiting) {
      if (this.open.has(node)) continue;
      const watch = node.kind === 'date' ? watchWhole(node) : new ContentsWatch(node);
      this.open.set(node, { watch, hearings: this.audience.hearingsOf(watch) });
      if (watch instanceof ContentsWatch) watch.eachChild(wait);
      // The index also knows what getters have returned.
      for (const below of node.held?.keys() ?? []) waiting.push(below);
    }
  }

  private close(nodes: readonly Node[]): void {
    const writes = nodes.map((node) => this.open.get(node) as Open);
    const edits = writes.map(({ watch }) => watch.edits());
    nodes.forEach((node, at) => {
      this.open.delete(node);
      if (edits[at].length) this.graph.relist(node);
    });
    // A path's match can be below several of the objects that changed.
    const isNew = newPlaces();
    const isNews: IsNews = (listener, keys) => isNew([listener, ...keys]);
    writes.forEach(({ hearings }, at) => {
      if (!edits[at].length) return;
      for (const hearing of hearings) hearing.tell(edits[at], this.queue, isNews);
    });
  }
}
