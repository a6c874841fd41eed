import type { Change } from '../types/events';
import type { Listener } from './listeners';
import { type Matching, matchWrite } from './match';
import type { Queue } from './queue';
import { hearsByKeys } from './shortcut';
import type { Site } from './site';
import { changeOf, type Edit } from './watch';

/** Whether a listener has not yet been told of a change at these keys. */
export type IsNews = (listener: Listener, keys: readonly unknown[]) => boolean;

const hearNothing: Matching = () => [];

const throwing = (error: unknown) => (): never => {
  throw error;
};

/**
 * What one listener hears of one write. It is made before the write. A path that fails on the data
 * counts as a listener that throws: the write and the other listeners go on.
 */
export class Hearing {
  private readonly route: unknown[];
  /** With none, every edit is heard as it is. */
  private readonly matching: Matching | undefined = undefined;

  constructor(
    private readonly listener: Listener,
    site: Site,
  ) {
    const { root, path, keys, onChange } = listener;
    this.route = site.routeFrom(root);
    if (!onChange || path === undefined) return;
    try {
      const hears = keys && hearsByKeys(keys, site, root);
      if (hears === undefined) this.matching = matchWrite(site, root, path, this.route);
      else if (!hears) this.matching = hearNothing;
    } catch (error) {
      this.matching = throwing(error);
    }
  }

  /** Queues the listener's calls. Each change is worked out here, before a listener can write again. */
  tell(edits: readonly Edit[], queue: Queue, isNews?: IsNews): void {
    if (!this.listener.onChange) return;
    if (!this.matching) {
      for (const edit of edits) this.add(changeOf(this.route, edit), queue, isNews);
      return;
    }
    try {
      for (const change of this.matching(edits)) this.add(change, queue, isNews);
    } catch (error) {
      queue.add(throwing(error));
    }
  }

  private add(change: Change, queue: Queue, isNews?: IsNews): void {
    const { listener } = this;
    if (isNews && !isNews(listener, change.keys)) return;
    const { signal, onChange, ending } = listener;
    queue.add(() => (signal?.aborted ? ending.end?.() : onChange?.(change)));
  }
}
