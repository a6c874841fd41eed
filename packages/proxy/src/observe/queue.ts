import { PathError } from '@pathlens/core';

/** How many changes the listeners may make in answer to one write. */
const MAX_ANSWERS = 100_000;

export type Call = () => unknown;

/** Runs every call, also those added meanwhile and past one that throws. Then throws the first error. */
export function runAll(calls: readonly Call[]): void {
  let errors: unknown[] | undefined;
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      errors ??= [error];
    }
  }
  if (errors) throw errors[0];
}

/**
 * The calls of listeners that are under way. Those for a listener's own write are added at the end,
 * so that every listener hears the changes in the same order.
 */
export class Queue {
  private calls: Call[] | undefined = undefined;
  private answers = 0;

  /** Stops listeners that go on writing without end. */
  countWrite(): void {
    if (this.calls && ++this.answers > MAX_ANSWERS) {
      throw new PathError('limit', `Listeners made over ${MAX_ANSWERS} writes in a row`, '');
    }
  }

  run(calls: Call[]): void {
    if (this.calls) {
      for (const call of calls) this.calls.push(call);
      return;
    }
    this.calls = calls;
    this.answers = 0;
    try {
      runAll(calls);
    } finally {
      this.calls = undefined;
    }
  }
}
