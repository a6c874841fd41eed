import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { childOf } from '../walker/access';
import { elementsOf } from '../walker/elements';

/**
 * A view of a list with some indexes left out and `extra` elements at its end. It copies nothing,
 * so finding an index in it costs no more in a long list than in a short one.
 */
export class Remainder {
  private readonly kept: number;
  readonly length: number;

  constructor(
    private readonly list: unknown,
    private readonly container: AnyContainer | undefined,
    private readonly gone: number[],
    private readonly extra: readonly unknown[],
  ) {
    gone.sort((a, b) => a - b);
    this.kept = (container?.length?.(list) ?? 0) - gone.length;
    this.length = this.kept + extra.length;
  }

  at(index: number): unknown {
    if (index >= this.length) return absent;
    if (!this.container || index >= this.kept) return this.extra[index - this.kept];
    let inList = index;
    for (const goneIndex of this.gone) if (goneIndex <= inList) inList++;
    const element = childOf(this.list, this.container, inList);
    // A hole is a position too.
    return element === absent ? undefined : element;
  }

  entries(): Iterable<ChildEntry> {
    const gone = new Set(this.gone);
    const elements = this.container ? Array.from(elementsOf(this.list, this.container)) : [];
    return [...elements.filter((_, index) => !gone.has(index)), ...this.extra].entries();
  }
}

export const remainders: AnyContainer<Remainder> = {
  is: (value) => value instanceof Remainder,
  length: (remainder) => remainder.length,
  get: (remainder, index) => remainder.at(index as number),
  entries: (remainder) => remainder.entries(),
};
