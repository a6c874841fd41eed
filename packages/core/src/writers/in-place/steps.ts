import { absent } from '../../absent';
import { type Fields, hasMember } from '../../containers/built-ins';
import type { ChildEntry, Insertion } from '../../containers/port';
import { changeMembers, membersAfter, replacesMember } from '../../containers/write/collections';
import { countInserted, deleteAt, insertAt } from '../../containers/write/splices';
import { attempt } from '../../values/attempt';
import { define } from '../../values/copy';
import { isSame } from '../../walker/run';
import type { Edit } from './edit';
import { looksAlike, outcomeInSet, tookValue } from './outcome';
import { heldAt } from './ownership';

// How `mutate` changes one object, list, Map or Set: by assignment, `delete`, `splice` and the
// collection's own methods, which is what a store can observe.

/** One change to one object. */
export interface Step {
  /** Makes the change, and throws if the object did not take it. `isOnly` spares it a way back. */
  make(isOnly: boolean): void;
  /** Puts back whatever `make` has changed, even if that failed halfway. */
  undo(): void;
  /** The values that it takes out of the object. */
  takesOut(): readonly unknown[];
}

const refuseIgnored = (edit: Edit, key: unknown): never =>
  edit.refusal(key)('unsupported', 'it did not take the change');

function store(edit: Edit, key: unknown, value: unknown): void {
  const node = edit.node as Fields;
  const name = key as PropertyKey;
  let isStored = true;
  if (edit.container.storage === 'map') (edit.node as Map<unknown, unknown>).set(key, value);
  else if (key !== '__proto__' || Object.hasOwn(node, name))
    isStored = Reflect.set(node, name, value);
  // An assignment would change the prototype. A draft takes no such key, and throws.
  else isStored = attempt(() => define(node, name, value)) !== absent;
  if (!isStored) edit.refusal(key)('unsupported', 'it cannot be assigned');
}

function deleteKey({ node, container }: Edit, key: unknown): void {
  if (container.storage === 'map') {
    (node as Map<unknown, unknown>).delete(key);
    return;
  }
  const fields = node as Fields;
  const name = key as PropertyKey;
  // A setter stores its value elsewhere, where `toJSON` would still find it, so that is cleared first.
  if ('toJSON' in fields) Object.getOwnPropertyDescriptor(node, name)?.set?.call(node, undefined);
  delete fields[name];
}

/** Stores a value at a key, or deletes the key if the value is `absent`. Nothing shifts. */
export class KeyStep implements Step {
  private isMade = false;

  /** `before` is what the key holds now. `relocates` says that the value comes from another place. */
  constructor(
    readonly edit: Edit,
    readonly key: unknown,
    readonly value: unknown,
    readonly before: unknown,
    private readonly relocates: boolean,
  ) {}

  make(): void {
    if (!this.put(this.value, this.before, this.relocates)) refuseIgnored(this.edit, this.key);
    this.isMade = true;
  }

  undo(): void {
    const now = heldAt(this.edit, this.key);
    // A getter may give a new value each time, even after a change that had no effect.
    const isAsBefore = (this.isMade ? isSame : looksAlike)(now, this.before);
    if (!isAsBefore && !this.put(this.before, now, true)) refuseIgnored(this.edit, this.key);
  }

  takesOut(): unknown[] {
    return this.before === absent ? [] : [this.before];
  }

  /** Says whether the object took the change. */
  private put(value: unknown, before: unknown, exactly: boolean): boolean {
    const { edit, key } = this;
    const { node, container } = edit;
    if (value === absent) {
      deleteKey(edit, key);
      return container.storage === 'map'
        ? !(node as Map<unknown, unknown>).has(key)
        : !Object.hasOwn(node as object, key as PropertyKey);
    }
    const size = container.storage === 'map' ? (node as Map<unknown, unknown>).size : undefined;
    store(edit, key, value);
    // A Map that has grown took the change, even if it stores the key in a form of its own.
    if (size !== undefined && (node as Map<unknown, unknown>).size > size) return true;
    if (heldAt(edit, key) === value) return true;
    return tookValue(container, node as object, key, value, before, exactly);
  }
}

/** A step that shifts the elements of a list from the index `from` on. */
abstract class ListStep implements Step {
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

export class InsertStep extends ListStep {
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

export class DeleteStep extends ListStep {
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

/** Makes `set` hold these members. Those behind the first difference are taken out and put back. */
function holdInOrder(set: Set<unknown>, members: readonly unknown[]): void {
  let placed = 0;
  for (const member of [...set]) {
    if (Object.is(member, members[placed])) placed++;
    else set.delete(member);
  }
  for (const member of members.slice(placed)) set.add(member);
}

/** Whether a member is deleted and added again, which is how a Set's order is changed. */
function movesMember(changes: readonly ChildEntry[]): boolean {
  const deleted = new Set(changes.filter(([, member]) => member === absent).map(([key]) => key));
  return changes.some(([, member]) => deleted.has(member));
}

/** All the changes to a Set. A member that replaces another takes its place in the order. */
export class SetStep implements Step {
  private readonly set: Set<unknown>;
  private before?: unknown[];

  constructor(
    private readonly edit: Edit,
    private readonly changes: readonly ChildEntry[],
  ) {
    this.set = edit.node as Set<unknown>;
  }

  make(isOnly: boolean): void {
    const { set, changes } = this;
    const reorders = replacesMember(set, changes) || movesMember(changes);
    if (!isOnly || reorders || changes.length > 1) this.before = [...set];
    const isDone = outcomeInSet(set, changes);
    if (reorders) holdInOrder(set, [...membersAfter(set, changes)]);
    else {
      const real = changes.filter(([, member]) => !hasMember(set, member));
      changeMembers(set, real);
    }
    if (!isDone()) refuseIgnored(this.edit, changes[0][0]);
  }

  undo(): void {
    if (!this.before) return;
    holdInOrder(this.set, this.before);
    if (this.set.size !== this.before.length) refuseIgnored(this.edit, this.changes[0][0]);
  }

  takesOut(): unknown[] {
    const before = new Set(this.before);
    return this.changes.map(([key]) => key).filter((key) => before.has(key));
  }
}
