import type { Change } from '../types/events';
import type { Audience } from './audience';
import type { Graph } from './graph';
import type { Listener } from './listeners';
import { type Hearing, hearingOf } from './match';
import type { Call } from './queue';
import { Site } from './site';
import type { Edit, Watch } from './watch';

/** One write to one object, from just before it until its changes are known. */
export class Write {
  private readonly listeners: Listener[];
  private readonly hearings: (Hearing | undefined)[];

  constructor(
    readonly watch: Watch,
    graph: Graph,
    audience: Audience,
  ) {
    const site = new Site(graph, watch.holder, watch.keys);
    this.listeners = audience.around(site);
    this.hearings = this.listeners.map((listener) => listener.onChange && begin(site, listener));
  }

  /**
   * Adds a call for each change that a listener hears and that `isNews`. Every change is worked out
   * here, before a listener gets the chance to write again.
   */
  addCalls(
    calls: Call[],
    edits: readonly Edit[],
    isNews?: (listener: Listener, change: Change) => boolean,
  ): void {
    if (!edits.length) return;
    this.listeners.forEach((listener, at) => {
      const { onChange, signal } = listener;
      try {
        for (const change of this.hearings[at]?.(edits) ?? []) {
          if (isNews && !isNews(listener, change)) continue;
          calls.push(() => signal?.aborted || onChange?.(change));
        }
      } catch (error) {
        calls.push(throwing(error));
      }
    });
  }
}

const throwing = (error: unknown) => (): never => {
  throw error;
};

/** A path that fails on the data counts as a listener that throws: the write and the others go on. */
function begin(site: Site, listener: Listener): Hearing {
  try {
    return hearingOf(site, listener);
  } catch (error) {
    return throwing(error);
  }
}
