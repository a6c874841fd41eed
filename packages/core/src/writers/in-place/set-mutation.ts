import { absent } from '../../absent';
import { hasMember } from '../../containers/built-ins';
import type { ChildEntry } from '../../containers/port';
import { changeMembers, membersAfter, replacesMember } from '../../containers/write/collections';
import type { Edit } from './edit';
import { type Mutation, refuseIgnored } from './mutation';
import { outcomeInSet } from './outcome';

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
export class SetMutation implements Mutation {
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
