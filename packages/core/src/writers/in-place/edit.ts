import type { AnyContainer, ChildEntry, Insertion, Refuse } from '../../containers/port';
import { refusalIn } from '../../walker/access';
import type { Run } from '../../walker/run';

/**
 * An edit of one container that has yet to be made. Under `mutate`, the walk hands it up in the place
 * of a copy, so the edit of a parent holds the edits of its children.
 */
export class Edit {
  /** Set once it is known that the data itself holds `node`, which is then changed in place. */
  isOwned = false;
  /** Set once a later edit of the same write has taken this one into itself. */
  isReplaced = false;
  /** What is shown to a step that looks at the result. It is made when first asked for. */
  standIn: unknown = undefined;

  constructor(
    readonly node: unknown,
    readonly container: AnyContainer,
    readonly changes: readonly ChildEntry[],
    readonly insertions: readonly Insertion[],
    readonly run: Run,
  ) {}

  /** Rejects the edit with an error that names `key`. */
  refusal(key: unknown): Refuse {
    return refusalIn(this.node, key, this.run);
  }

  /** Its changes and insertions, with each value as `convert` gives it. */
  withValues(convert: (value: unknown) => unknown): [ChildEntry[], Insertion[]] {
    return [
      this.changes.map(([key, value]) => [key, convert(value)]),
      this.insertions.map(([index, values]) => [index, values.map(convert)]),
    ];
  }
}
