import { absent } from '../absent';
import { arrays } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { sameData } from '../documents/same-data';
import { fail } from '../error';
import { withInserted } from '../operations/positions';
import { commit } from '../walker/access';
import { withElements } from '../walker/elements';
import type { Run } from '../walker/run';
import { detach } from '../writers/detach';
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

/** Each splice shifts all that comes after it, so past this many a list is rewritten by index. */
const MOST_SPLICES = 16;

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

function splice(list: unknown[], container: AnyContainer, edit: Splice, run: Run): void {
  const { start, removed, added } = edit;
  const changes = Array.from(
    { length: removed },
    (_, at): ChildEntry => [start + at, at < added.length ? added[at] : absent],
  );
  if (removed) commit(list, container, changes, run);
  if (added.length > removed) {
    withInserted(list, container, [start + removed], added.slice(removed), run);
  }
}

/** As `withElements`, but a store hears one splice for a new element, not a change at each index. */
const withSplices: Finish['withElements'] = (node, container, after, run) => {
  if (container.storage === 'array' && run.containers.inPlace?.willChange(node)) {
    const splices = splicesBetween(node as unknown[], after);
    if (splices.length <= MOST_SPLICES) {
      for (const edit of splices) splice(node as unknown[], container, edit, run);
      return node;
    }
  }
  return withElements(node, container, after, run);
};

/** A deep copy, so that a later write in place cannot reach into the patch or a copied value. */
function copyOf(value: unknown): unknown {
  const copies = detach(arrays, [value], [], (code, reason) => fail(code, reason, ''));
  return (copies as unknown[])[0];
}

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
      : copyOf(value);
  }

  /** Makes the changes in the data, and returns its root. */
  write(): unknown {
    return settle(this.root, this.writing, { withElements: withSplices, built: new Map() });
  }
}
