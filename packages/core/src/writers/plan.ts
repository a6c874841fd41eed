import { absent } from '../absent';
import { fail } from '../error';
import { attempt } from '../values/attempt';
import type { WayBack } from './undo';

/** One change to one object, which has been checked and not yet made. */
export interface Edit {
  readonly node: unknown;
  /** Whether all that it does is delete. */
  readonly onlyDeletes: boolean;
  /** Whether it is one assignment, deletion or splice, which has changed nothing if it fails. */
  readonly isOneStep: boolean;
  make(): void;
  /** Notes how the object is now, so that the edit can be undone. Call it just before `make`. */
  wayBack(): WayBack;
}

/**
 * The edits of a write that must make all of its changes or none, such as a move. They wait until
 * the write has found and checked them all. What cannot be foreseen, such as a setter that throws,
 * is met by taking back the edits that were made.
 */
export class Plan {
  private waiting: Edit[] = [];
  /** The latest of the waiting edits to each object. */
  private readonly latest = new Map<unknown, Edit>();
  private readonly waysBack: WayBack[] = [];

  add(edit: Edit): void {
    this.waiting.push(edit);
    this.latest.set(edit.node, edit);
  }

  isWaitingFor(node: unknown): boolean {
    return this.latest.has(node);
  }

  /**
   * Makes the waiting edits. A value is stored at its new place before it leaves the old one.
   * `isFinal` says that no edit will follow, so nothing can fail after the last of these.
   */
  carryOut(isFinal: boolean): void {
    // A deletion keeps its turn if a later edit to the same object counts on it, as indexes do.
    const goesLast = (edit: Edit): boolean =>
      edit.onlyDeletes && this.latest.get(edit.node) === edit;
    const edits = [
      ...this.waiting.filter((edit) => !goesLast(edit)),
      ...this.waiting.filter(goesLast),
    ];
    this.waiting = [];
    this.latest.clear();
    for (const edit of edits) {
      const needsNoWayBack = isFinal && edit === edits.at(-1) && edit.isOneStep;
      if (needsNoWayBack) edit.make();
      else this.makeWithWayBack(edit);
    }
  }

  private makeWithWayBack(edit: Edit): void {
    const wayBack = edit.wayBack();
    // An edit of several steps may fail halfway, so its way back is needed even if it throws.
    if (!edit.isOneStep) this.waysBack.push(wayBack);
    edit.make();
    if (edit.isOneStep) this.waysBack.push(wayBack);
  }

  /** Takes back the edits that were made, and throws `error`, or one that says what is lost. */
  giveUp(error: unknown, path: string): never {
    const stuck = this.waysBack.reverse().filter(({ restore }) => attempt(restore) === absent);
    if (!stuck.length) throw error;
    const reason =
      'The write failed halfway, and the data could not be put back as it was. ' +
      'The values that it took out are in error.values, and the first failure is in error.cause';
    const values = stuck.flatMap(({ takesOut }) => takesOut);
    return fail('unsupported', reason, path, { cause: error, values });
  }
}
