import { absent } from '../absent';
import { deepCopy } from '../values/deep-copy';
import type { Run } from '../walker/run';
import { sameData } from './same-data';

interface FirstVisit<Edits> {
  readonly edits: Edits;
  readonly result: unknown;
  /** What a copying write gives there, or `absent` until that is needed. */
  copied: unknown;
}

/**
 * Under `mutate`, a patch may reach one object at several places and want something else at each. The
 * first place changes the object. A later one shares that change if it wants the same, and otherwise
 * gets a copy of its own, so that every place ends as in a copying write.
 */
export class Revisits<Edits> {
  private readonly firstVisits = new Map<unknown, FirstVisit<Edits>>();
  /** The nodes that are being edited. A link back to one of them stays a link. */
  private readonly ancestors: unknown[] = [];

  /** `copying` makes the edits in a copy of the node. */
  constructor(
    private readonly copying: (node: never, edits: Edits) => unknown,
    private readonly run: Run,
  ) {}

  /**
   * What stands at this place if the node was edited at an earlier one, or else `absent`,
   * and then `note` must follow.
   */
  resultFor(node: unknown, edits: Edits): unknown {
    const first = this.firstVisits.get(node);
    if (!first) {
      this.ancestors.push(node);
      return absent;
    }
    if (sameData(first.edits, edits, this.run)) return first.result;
    if (first.copied === absent) first.copied = this.copying(node as never, first.edits);
    const copied = this.copying(node as never, edits);
    if (sameData(first.copied, copied, this.run)) return first.result;
    // The copy is deep, since the first place may change the node's children too.
    return deepCopy(copied, this.ancestors);
  }

  note(node: unknown, edits: Edits, result: unknown): void {
    this.ancestors.pop();
    this.firstVisits.set(node, { edits, result, copied: absent });
  }
}
