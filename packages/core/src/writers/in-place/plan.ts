import { absent } from '../../absent';
import { hasMember, objects } from '../../containers/built-ins';
import type { ChildEntry, Insertion } from '../../containers/port';
import { ascending, shiftedBy } from '../../containers/write/splices';
import { NEW_MEMBER } from '../../path/step';
import { deepCopy } from '../../values/deep-copy';
import { childOf, inheritsData } from '../../walker/access';
import { isSame } from '../../walker/run';
import type { Agreement } from './agreement';
import { Edit } from './edit';
import { KeyMutation } from './key-mutation';
import { DeleteMutation, InsertMutation } from './list-mutations';
import type { Mutation } from './mutation';
import { heldAt } from './ownership';
import { expectChangeable, expectResizable } from './refusals';
import { SetMutation } from './set-mutation';
import type { StoredValues } from './stored-values';

// Turns the owned edits of a write into mutations, before any is made. An object that has several
// edits gets what each of them wants, and gets it once.

/** What an edit wants at a key whose child stays, although it may be changed inside. */
const STAYS: unique symbol = /* @__PURE__ */ Symbol();

/** What a write inserts into one list and deletes from it, by the indexes from before. */
interface Shifts {
  readonly edit: Edit;
  readonly insertions: Insertion[];
  readonly deleted: number[];
}

export class Plan {
  private readonly assignments: Mutation[] = [];
  private readonly deletions: Mutation[] = [];
  private lists?: Map<unknown, Shifts>;
  private sets?: Map<unknown, { edit: Edit; changes: ChildEntry[] }>;

  constructor(
    private readonly values: StoredValues,
    private readonly agreement: Agreement | undefined,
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
      if (insertions.length > 1) insertions.sort((a, b) => a[0] - b[0]);
      if (deleted.length > 1) deleted.sort(ascending);
      if (insertions.length) mutations.push(new InsertMutation(edit, insertions));
      if (deleted.length) shrinking.push(new DeleteMutation(edit, shiftedBy(insertions, deleted)));
    }
    for (const { edit, changes } of this.sets?.values() ?? []) {
      const adds = changes.some(([, member]) => member !== absent);
      (adds ? mutations : shrinking).push(new SetMutation(edit, changes));
    }
    return shrinking.length || this.deletions.length
      ? mutations.concat(shrinking, this.deletions)
      : mutations;
  }

  private addKey(edit: Edit, key: unknown, result: unknown): void {
    const { node, container } = edit;
    const before = heldAt(edit, key);
    // The usual case on the way down: the child itself is changed, and stays where it is.
    const stays = result instanceof Edit && result.isOwned && result.node === before;
    let value = stays ? before : this.values.of(result, edit.run);
    if (this.agreement?.isRepeat(edit, key, isSame(value, before) ? STAYS : value)) return;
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
    const { agreement } = this;
    const { length } = edit.node as unknown[];
    const deleted: number[] = [];
    const appended: unknown[] = [];
    for (const change of edit.changes) {
      const index = change[0] as number;
      if (index >= length) appended[index - length] = change[1];
      else if (change[1] !== absent) this.addKey(edit, index, change[1]);
      else if (!agreement?.isRepeat(edit, index, absent)) deleted.push(index);
    }
    const insertions: Insertion[] = [];
    const given = appended.length
      ? [...edit.insertions, [length, appended] as const]
      : edit.insertions;
    for (const [index, results] of given) {
      const values = results.map((result) => this.values.of(result, edit.run));
      if (!agreement?.isRepeat(edit, `before ${index}`, values, index))
        insertions.push([index, values]);
    }
    if (!insertions.length && !deleted.length) return;
    expectResizable(edit, deleted[0] ?? insertions[0][0]);
    this.lists ??= new Map();
    const known = this.lists.get(edit.node);
    if (!known) this.lists.set(edit.node, { edit, insertions, deleted });
    else {
      for (const insertion of insertions) known.insertions.push(insertion);
      for (const index of deleted) known.deleted.push(index);
    }
  }

  private addSet(edit: Edit): void {
    const { agreement } = this;
    const real: ChildEntry[] = [];
    const additions: ChildEntry[] = [];
    for (const [key, result] of new Map(edit.changes)) {
      const member = this.values.of(result, edit.run);
      const stays = isSame(key, member);
      if (!hasMember(edit.node as Set<unknown>, key)) additions.push([key, member]);
      else if (!agreement?.isRepeat(edit, key, stays ? STAYS : member) && !stays)
        real.push([key, member]);
    }
    const added = additions.map(([, member]) => member);
    const isAdding = added.length && !agreement?.isRepeat(edit, NEW_MEMBER, added);
    const changes = isAdding ? real.concat(additions) : real;
    if (!changes.length) return;
    expectChangeable(edit, changes[0][0], changes[0][1]);
    this.sets ??= new Map();
    const known = this.sets.get(edit.node);
    if (known) for (const change of changes) known.changes.push(change);
    else this.sets.set(edit.node, { edit, changes });
  }
}
