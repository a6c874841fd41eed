import { PathError } from '@pathlens/core';

/** How many changes the listeners may make in answer to one write. */
const MAX_ANSWERS = 100_000;

interface Call {
  readonly run: () => unknown;
  next: Call | undefined;
}

/**
 * The calls of listeners that are still to be made. Those for a listener's own write are added at
 * the end, so that every listener hears the changes in the same order.
 */
export class Queue {
  isRunning = false;
  private first: Call | undefined = undefined;
  private last: Call | undefined = undefined;
  private answers = 0;

  /** Stops listeners that go on writing without end. */
  countWrite(): void {
    if (this.isRunning && ++this.answers > MAX_ANSWERS) {
      throw new PathError('limit', `Listeners made over ${MAX_ANSWERS} writes in a row`, '');
    }
  }

  add(run: () => unknown): void {
    const call: Call = { run, next: undefined };
    if (this.last) this.last.next = call;
    else this.first = call;
    this.last = call;
  }

  /** Makes every call, also past one that throws, unless that is under way. Then throws the first error. */
  run(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    this.answers = 0;
    let errors: unknown[] | undefined;
    for (; this.first; this.first = this.first.next) {
      try {
        this.first.run();
      } catch (error) {
        errors ??= [error];
      }
    }
    this.last = undefined;
    this.isRunning = false;
    if (errors) throw errors[0];
  }
}
