import { absent } from '../../absent';
import { objects } from '../../containers/built-ins';
import type { ChildEntry, Insertion } from '../../containers/port';
import { ascending, shiftedBy } from '../../containers/write/splices';
import { deepCopy } from '../../values/deep-copy';
import { childOf, inheritsData } from '../../walker/access';
import { isSame } from '../../walker/run';
import { Edit } from './edit';
import { KeyMutation } from './key-mutation';
import { DeleteMutation, InsertMutation } from './list-mutations';
import type { Mutation } from './mutation';
import { heldAt } from './ownership';
import { expectChangeable, expectResizable } from './refusals';
import { SetMutation } from './set-mutation';
import type { StoredValues } from './stored-values';

// Turns the owned edits of a write into mutations, before any is made. A write may reach one object by
// several ways, and then has several edits of it. Those of a list or a Set are united here, and
// `carryOut` drops a second mutation for the same key.

/** What a write inserts into one list and deletes from it, by the indexes from before. */
interface Shifts {
  readonly edit: Edit;
  insertions: readonly Insertion[];
  deleted: readonly number[];
}

/** Where both insert at one index, the longer run of values is kept, so that it is added once. */
function unite(known: Shifts, { insertions, deleted }: Shifts): void {
  const byIndex = new Map(known.insertions);
  for (const [index, values] of insertions) {
    if (values.length > (byIndex.get(index)?.length ?? 0)) byIndex.set(index, values);
  }
  known.insertions = [...byIndex].sort((a, b) => a[0] - b[0]);
  known.deleted = [...new Set([...known.deleted, ...deleted])].sort(ascending);
}

export class Plan {
  private readonly assignments: Mutation[] = [];
  private readonly deletions: Mutation[] = [];
  private lists?: Map<unknown, Shifts>;
  private sets?: Map<unknown, { edit: Edit; changes: Map<unknown, unknown> }>;

  constructor(
    private readonly values: StoredValues,
    private readonly relocates: boolean,
  ) {}

  add(edit: Edit): void {
    const { container, changes } = edit;
    if (container.members) this.addSet(edit);
    else if (container.length) this.addList(edit);
    else if (changes.length === 1) this.addKey(edit, changes[0][0], changes[0][1]);
    // A key that is deleted and written again, to keep an order, need not be touched.
    else for (const [key, value] of new Map(changes)) this.addKey(edit, key, value);
  }

  /**
   * The mutations in the order in which they are made. Assignments come first, since they count on the
   * indexes from before. A value is stored at its new place before it leaves the old one.
   */
  mutations(): Mutation[] {
    const mutations = this.assignments;
    const shrinking: Mutation[] = [];
    for (const { edit, insertions, deleted } of this.lists?.values() ?? []) {
      if (insertions.length) mutations.push(new InsertMutation(edit, insertions));
      if (deleted.length) shrinking.push(new DeleteMutation(edit, shiftedBy(insertions, deleted)));
    }
    for (const { edit, changes } of this.sets?.values() ?? []) {
      const adds = [...changes.values()].some((member) => member !== absent);
      (adds ? mutations : shrinking).push(new SetMutation(edit, [...changes]));
    }
    return shrinking.length || this.deletions.length
      ? mutations.concat(shrinking, this.deletions)
      : mutations;
  }

  private addKey(edit: Edit, key: unknown, result: unknown): void {
    const { node, container } = edit;
    const before = heldAt(edit, key);
    // The usual case on the way down: the child itself is changed, and stays where it is.
    if (result instanceof Edit && result.isOwned && result.node === before) return;
    let value = this.values.of(result, edit.run);
    if (before === absent && value !== absent && inheritsData(node, container, key)) {
      // The write has made its value from an inherited object, whose insides others use too.
      const isMadeFromIt = value !== result || value === childOf(node, container, key);
      if (isMadeFromIt) value = deepCopy(value);
    }
    const isReplacing = before !== absent && value !== absent;
    if (isReplacing && isSame(value, before)) return;
    // Replacing a value in a literal or a list is simply tried, which saves its descriptor.
    if (!isReplacing || !(container === objects || container.length)) {
      expectChangeable(edit, key, value);
    }
    if (isSame(value, before)) return;
    const mutation = new KeyMutation(edit, key, value, before, this.relocates);
    (value === absent ? this.deletions : this.assignments).push(mutation);
  }

  private addList(edit: Edit): void {
    const { length } = edit.node as unknown[];
    const deleted: number[] = [];
    const appended: unknown[] = [];
    for (const change of edit.changes) {
      const index = change[0] as number;
      if (index >= length) appended[index - length] = this.values.of(change[1], edit.run);
      else if (change[1] === absent) deleted.push(index);
      else this.addKey(edit, index, change[1]);
    }
    const insertions = this.insertionsOf(edit);
    if (appended.length) insertions.push([length, appended]);
    if (!insertions.length && !deleted.length) return;
    expectResizable(edit, deleted[0] ?? insertions[0][0]);
    const shifts = { edit, insertions, deleted: deleted.sort(ascending) };
    this.lists ??= new Map();
    const known = this.lists.get(edit.node);
    if (known) unite(known, shifts);
    else this.lists.set(edit.node, shifts);
  }

  private insertionsOf({ insertions, run }: Edit): Insertion[] {
    return insertions.map(([index, values]) => [
      index,
      values.map((value) => this.values.of(value, run)),
    ]);
  }

  private addSet(edit: Edit): void {
    const real = [...new Map(edit.changes)]
      .map(([key, result]): ChildEntry => [key, this.values.of(result, edit.run)])
      .filter(([key, member]) => !isSame(key, member));
    if (!real.length) return;
    expectChangeable(edit, real[0][0], real[0][1]);
    this.sets ??= new Map();
    const known = this.sets.get(edit.node) ?? { edit, changes: new Map() };
    this.sets.set(edit.node, known);
    for (const [key, member] of real) if (!known.changes.has(key)) known.changes.set(key, member);
  }
}
