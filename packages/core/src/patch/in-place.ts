import { absent } from '../absent';
import type { ChildEntry, Insertion } from '../containers/port';
import { sameData } from '../documents/same-data';
import { withElements } from '../walker/elements';
import { spliced } from '../walker/spliced';
import { deepCopy } from '../writers/in-place/deep-copy';
import { align } from './align';
import type { Comparison } from './comparison';
import { Document } from './document';
import { Draft, draftOf, type Finish, settle } from './draft';

// Under `mutate`, a patch edits drafts as it always does. The data is only changed at the very end.

/** A stretch of a list, and the elements that take its place. */
interface Splice {
  readonly start: number;
  readonly removed: number;
  readonly added: readonly unknown[];
}

/** The splices that turn one list into the other, last first. */
function splicesBetween(before: readonly unknown[], after: readonly unknown[]): Splice[] {
  const numbers = new Map<unknown, number>();
  const numberOf = (element: unknown): number => {
    // A Map would take -0 for 0.
    const key = Object.is(element, -0) ? absent : element;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
  const kept = align(Array.from(before, numberOf), Array.from(after, numberOf));
  const splices: Splice[] = [];
  let [start, from] = [0, 0];
  for (const [end, to] of [...kept, [before.length, after.length]]) {
    const added = after.slice(from, to);
    if (end > start || added.length) splices.push({ start, removed: end - start, added });
    [start, from] = [end + 1, to + 1];
  }
  return splices.reverse();
}

/** As `withElements`, but a store hears one splice for a new element, not a change at each index. */
const withSplices: Finish['withElements'] = (node, container, after, run) => {
  if (container.storage !== 'array') return withElements(node, container, after, run);
  const changes: ChildEntry[] = [];
  const insertions: Insertion[] = [];
  for (const { start, removed, added } of splicesBetween(node as unknown[], after).reverse()) {
    for (let at = 0; at < removed; at++) {
      changes.push([start + at, at < added.length ? added[at] : absent]);
    }
    if (added.length > removed) insertions.push([start + removed, added.slice(removed)]);
  }
  return spliced(node, container, changes, insertions, run);
};

/** The data while a patch is applied to it under `mutate`. */
export class DocumentInPlace extends Document {
  /** An object that the data holds twice gets the edits of both places. */
  private readonly drafts: Map<unknown, Draft | undefined> = new Map();

  /** `reading` has containers that copy, for `test` and `copy`. `writing` has those of `mutate`. */
  constructor(
    root: unknown,
    reading: Comparison,
    private readonly writing: Comparison,
  ) {
    super(root, reading);
    // A store may be an instance of a class.
    reading.run.entered = writing.run.entered = root;
  }

  protected override draftOf(value: unknown): Draft | undefined {
    if (!this.drafts.has(value)) this.drafts.set(value, draftOf(value, this.writing.run));
    return this.drafts.get(value);
  }

  protected override toStore(value: unknown, replaced?: unknown): unknown {
    return !(replaced instanceof Draft) && sameData(replaced, value, this.pass.run)
      ? replaced
      : deepCopy(value);
  }

  /** Makes the changes in the data, and returns its root. */
  write(): unknown {
    return settle(this.root, this.writing, { withElements: withSplices, built: new Map() });
  }
}
