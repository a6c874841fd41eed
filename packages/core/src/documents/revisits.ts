import { absent } from '../absent';
import { builtInFor } from '../containers/built-ins';
import { copyAmong } from '../values/deep-copy';
import type { Run } from '../walker/run';
import { containersIfSame, sameData } from '../walker/same-data';
import { editedCopy } from '../walker/spliced';

/** What `merge` and `applyPatch` ask and report on their way through the data, under `mutate`. */
export interface Visits<Edits> {
  /** What stands at this place if an earlier one has settled that, or else `absent`. */
  resultFor(node: unknown, edits: Edits): unknown;
  /** Reports what the edits made of a node. */
  note(node: unknown, edits: Edits, result: unknown): void;
  /** Whether `old` can stay in the place for which the patch has `value`. */
  keeps(old: unknown, value: unknown): boolean;
}

/** What a copying write gives at one place, and the containers that it entered or made there. */
interface Copied {
  readonly result: unknown;
  readonly reached: Set<unknown>;
}

interface FirstVisit<Edits> {
  /** It is `absent` for a node that is only held still. */
  readonly edits: Edits | typeof absent;
  readonly result: unknown;
  /** It is made when a later place first needs it. */
  copied: Copied | undefined;
}

/**
 * Under `mutate`, a patch may reach one object at several places and want something else at each. The
 * first place keeps the object. A later one shares it if it wants the same, and otherwise gets a copy
 * of its own, so that every place ends as in a copying write.
 */
export class Revisits<Edits> implements Visits<Edits> {
  private readonly firstVisits = new Map<unknown, FirstVisit<Edits>>();

  /** `copying` makes the edits in a copy of the node, and reports its way to `visits`. */
  constructor(
    private readonly copying: (node: never, edits: Edits, visits: Visits<Edits>) => unknown,
    private readonly run: Run,
  ) {}

  resultFor(node: unknown, edits: Edits): unknown {
    const first = this.firstVisits.get(node);
    if (!first) return absent;
    if (sameData(first.edits, edits, this.run)) return first.result;
    first.copied ??= this.copy(node, first.edits);
    const { result, reached } = first.copied;
    const wanted = this.copy(node, edits);
    const reachedOnlyHere = [...wanted.reached].filter((part) => !reached.has(part));
    const canShare = sameData(result, wanted.result, this.run) && this.holdStill(reachedOnlyHere);
    if (canShare) return first.result;
    // What neither place reaches, such as a link to another row, stays the same object.
    return copyAmong(
      wanted.result,
      (part) => reached.has(part) || wanted.reached.has(part),
      (part) => editedCopy(part, builtInFor(part), [], [], this.run) as object,
    );
  }

  note(node: unknown, edits: Edits | typeof absent, result: unknown): void {
    this.firstVisits.set(node, { edits, result, copied: undefined });
  }

  /** An equal value stays, so that a store has nothing to report, unless another place changes it. */
  keeps(old: unknown, value: unknown): boolean {
    const parts = containersIfSame(old, value, this.run);
    return !!parts && this.holdStill(parts);
  }

  /** Keeps later places from changing these nodes, unless an earlier one has changed any of them. */
  private holdStill(nodes: readonly unknown[]): boolean {
    for (const node of nodes) {
      const first = this.firstVisits.get(node);
      if (first && first.result !== node) return false;
    }
    for (const node of nodes) this.note(node, absent, node);
    return true;
  }

  private copy(node: unknown, edits: Edits | typeof absent): Copied {
    const reached = new Set<unknown>();
    if (edits === absent) return { result: node, reached };
    const result = this.copying(node as never, edits as Edits, {
      resultFor: () => absent,
      note: (entered, _, made) => reached.add(entered).add(made),
      keeps: (old, value) => {
        for (const part of containersIfSame(old, value, this.run) ?? []) reached.add(part);
        return false;
      },
    });
    return { result, reached };
  }
}
