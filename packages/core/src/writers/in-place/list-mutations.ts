import type { Insertion } from '../../containers/port';
import { countInserted, deleteAt, insertAt } from '../../containers/write/splices';
import { isSame } from '../../walker/run';
import type { Edit } from './edit';
import { type Mutation, refuseIgnored } from './mutation';

/** A mutation that shifts the elements of a list from the index `from` on. */
abstract class ListMutation implements Mutation {
  protected readonly list: unknown[];
  private tail?: unknown[];

  constructor(
    private readonly edit: Edit,
    private readonly from: number,
  ) {
    this.list = edit.node as unknown[];
  }

  /** Makes the change, and says by how much that should change the length. */
  protected abstract shift(): number;
  /** Whether it is one splice, which has changed nothing if it fails. */
  protected abstract isOneSplice(): boolean;
  abstract takesOut(): readonly unknown[];

  make(isOnly: boolean): void {
    const { list, from } = this;
    const { length } = list;
    if (!isOnly || !this.isOneSplice()) this.tail = Array.prototype.slice.call(list, from);
    if (length + this.shift() !== list.length) refuseIgnored(this.edit, from);
  }

  /** Replaces the stretch that differs from what the list held. */
  undo(): void {
    const { list, from, tail } = this;
    if (!tail) return;
    let start = 0;
    let end = tail.length;
    let endNow = list.length - from;
    while (start < end && start < endNow && isSame(tail[start], list[from + start])) start++;
    while (start < end && start < endNow && isSame(tail[end - 1], list[from + endNow - 1])) {
      end--;
      endNow--;
    }
    if (start < endNow) list.splice(from + start, endNow - start);
    if (start < end) insertAt(list, [[from + start, tail.slice(start, end)]]);
    for (let at = start; at < end; at++) if (!(at in tail)) delete list[from + at];
    if (list.length !== from + tail.length) refuseIgnored(this.edit, from);
  }

  protected heldBefore(index: number): unknown {
    return this.tail?.[index - this.from];
  }
}

export class InsertMutation extends ListMutation {
  constructor(
    edit: Edit,
    private readonly insertions: readonly Insertion[],
  ) {
    super(edit, insertions[0][0]);
  }

  protected shift(): number {
    insertAt(this.list, this.insertions);
    return countInserted(this.insertions);
  }

  protected isOneSplice(): boolean {
    return this.insertions.length === 1;
  }

  takesOut(): unknown[] {
    return [];
  }
}

export class DeleteMutation extends ListMutation {
  constructor(
    edit: Edit,
    private readonly indexes: readonly number[],
  ) {
    super(edit, indexes[0]);
  }

  protected shift(): number {
    deleteAt(this.list, this.indexes);
    return -this.indexes.length;
  }

  protected isOneSplice(): boolean {
    return this.indexes.length === 1;
  }

  takesOut(): unknown[] {
    return this.indexes.map((index) => this.heldBefore(index));
  }
}
