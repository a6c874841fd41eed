import { absent } from '../absent';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import { writeThrough } from '../containers/write';
import { fail } from '../error';
import type { Call } from '../operations/writer';
import { pathOf } from '../path/route';
import type { Containers, InPlace } from '../walker/run';
import { changeInPlace, fitsTyped, insertInPlace } from './change';
import { detach } from './detach';
import { overriding, type Tables, tableFor } from './overriding';
import { Ownership } from './ownership';
import { type Edit, Plan } from './plan';
import { expectChangeable } from './refusals';
import { wayBackFor, wayBackForTail } from './undo';

const NO_ROOT = 'mutate cannot replace the root: write without it, and keep the result';

const isDeletion = ([, child]: ChildEntry): boolean => child === absent;

function editOf(
  container: AnyContainer,
  node: object,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): Edit {
  return {
    node,
    onlyDeletes: changes.every(isDeletion),
    make: () => changeInPlace(container, node, changes, refuse),
    isOneStep: changes.length === 1,
    wayBack: () => wayBackFor(container, node, changes, refuse),
  };
}

/**
 * Runs calls on one piece of data, with containers that change in place whatever the data owns.
 * Anything else is copied, and the copy is then assigned to its holder.
 */
export class InPlaceWrites implements InPlace {
  private readonly tables: Tables = new Map();
  // These three are made anew for each call. Only a write that is all or nothing has a plan.
  private ownership!: Ownership;
  /** The length that each list had before this call first changed it. */
  private lengthsBefore!: Map<unknown, number>;
  private plan?: Plan;

  constructor(private readonly data: unknown) {}

  run({ traits, operation, containers, route, argument }: Call): void {
    this.ownership = new Ownership(this.data);
    this.lengthsBefore = new Map();
    this.plan = traits.allOrNothing ? new Plan() : undefined;
    try {
      const result = operation(this.table(containers), this.data, route, argument);
      if (!Object.is(result, this.data)) fail('kind', NO_ROOT, pathOf(route));
      this.plan?.carryOut(true);
    } catch (error) {
      this.plan?.giveUp(error, pathOf(route));
      throw error;
    }
  }

  // The walker calls the next four. `InPlace` in walker/run.ts says what for.

  willChange(node: unknown): boolean {
    return this.ownership.isOwned(node);
  }

  noteDefault(value: unknown): void {
    this.ownership.borrow(value);
  }

  catchUp(): void {
    this.plan?.carryOut(false);
  }

  hasResized(list: unknown): boolean {
    const before = this.lengthsBefore.get(list);
    return before !== undefined && before !== this.upToDate(list as unknown[]).length;
  }

  /** Containers that read as `containers` do, but write in place. They are made once for all calls. */
  private table(containers: Containers): Containers {
    return tableFor(this.tables, containers, () =>
      Object.assign(
        overriding(containers, (each) => this.overrides(each)),
        { inPlace: this },
      ),
    );
  }

  /** Gives `node`, after making any waiting change to it, so that a read shows what was written. */
  private upToDate<T>(node: T): T {
    if (this.plan?.isWaitingFor(node)) this.catchUp();
    return node;
  }

  /** Gives `child`, after telling `ownership` where it was read. */
  private noted(container: AnyContainer, node: unknown, key: unknown, child: unknown): unknown {
    this.ownership.noteRead(container, node, key, child);
    return child;
  }

  private *entries(container: AnyContainer, node: unknown): Iterable<ChildEntry> {
    for (const [key, child] of container.entries(this.upToDate(node))) {
      yield [key, this.noted(container, node, key, child)];
    }
  }

  private overrides(container: AnyContainer): Partial<AnyContainer> {
    const { storage, has, length } = container;
    // Only the built-in kinds have a `storage`. A user's container goes on making copies.
    if (!storage) return {};
    return {
      has: has && ((node, key) => has(this.upToDate(node), key)),
      length: length && ((node) => length(this.upToDate(node))),
      get: (node, key) => this.noted(container, node, key, container.get(this.upToDate(node), key)),
      entries: (node) => this.entries(container, node),
      write: (node, changes, refuse) => this.write(container, node as object, changes, refuse),
      insertInPlace: (list, ...rest) =>
        storage === 'array' && this.insert(container, list as unknown[], ...rest),
    };
  }

  /** Gives `node` if it is changed in place, or else a changed copy for its holder to store. */
  private write(
    container: AnyContainer,
    node: object,
    changes: readonly ChildEntry[],
    refuse: Refuse,
  ): unknown {
    if (!this.willChange(node) && this.ownership.isBorrowed(node)) {
      return detach(container, node, changes, refuse);
    }
    const fits = container.storage !== 'typed' || fitsTyped(node as unknown[], changes);
    if (!this.willChange(node) || !fits) return writeThrough(container, node, changes, refuse);
    expectChangeable(container, node, changes, refuse);
    this.makeOrPlan(editOf(container, node, changes, refuse));
    return node;
  }

  /** Inserts in place if the data owns the list, and says whether it does. */
  private insert(
    container: AnyContainer,
    list: unknown[],
    indexes: readonly number[],
    values: readonly unknown[],
    refuse: Refuse,
  ): boolean {
    if (!this.willChange(list)) return false;
    // An insertion assigns the elements from the first index on, and adds one at the end.
    const ends = [indexes[0], list.length].map((index): ChildEntry => [index, values[0]]);
    expectChangeable(container, list, ends, refuse);
    this.makeOrPlan({
      node: list,
      onlyDeletes: false,
      isOneStep: indexes.length === 1,
      make: () => insertInPlace(list, indexes, values, refuse),
      wayBack: () => wayBackForTail(container, list, indexes[0], [], refuse),
    });
    return true;
  }

  private makeOrPlan(edit: Edit): void {
    const { node } = edit;
    if (Array.isArray(node) && !this.lengthsBefore.has(node)) {
      this.lengthsBefore.set(node, node.length);
    }
    if (this.plan) this.plan.add(edit);
    else edit.make();
  }
}
