import { absent } from '../absent';
import type { AnyContainer, ChildEntry, Insertion } from '../containers/port';
import { childOf } from '../walker/access';
import { elementsOf, withElements } from '../walker/elements';
import { isSame } from '../walker/run';
import { spliced } from '../walker/spliced';
import { Draft, type Settling, settleAt } from './draft';
import { indexOf } from './pointer';
import { Rope } from './rope';

/**
 * The draft of a list or a set. Each element has a slot: its index in the data, or for an added one a
 * number above those. Edits go by slot, so a patch costs as much as its edits, however long the list is.
 */
export class ListDraft extends Draft<number> {
  /** The slots in their order. */
  private readonly slots: Rope;
  /** A set has no indexes of its own. */
  private readonly members: readonly unknown[] | undefined;
  private readonly oldLength: number;
  private nextSlot: number;

  constructor(node: unknown, container: AnyContainer) {
    super(node, container);
    this.members = container.length ? undefined : elementsOf(node, container);
    this.oldLength = this.members?.length ?? (container.length?.(node) as number);
    this.nextSlot = this.oldLength;
    this.slots = new Rope(this.oldLength);
  }

  get length(): number {
    return this.slots.length;
  }

  /** The element of the data at an index. A hole reads as `undefined`. */
  private oldAt(index: number): unknown {
    const element = this.members ? this.members[index] : childOf(this.node, this.container, index);
    return element === absent ? undefined : element;
  }

  private inSlot(slot: number): unknown {
    return this.edits.has(slot) ? this.edits.get(slot) : this.oldAt(slot);
  }

  get(token: string): unknown {
    const index = indexOf(token);
    return index < this.length ? this.inSlot(this.slots.at(index)) : absent;
  }

  set(token: string, value: unknown): void {
    const index = Number(token);
    this.edits.set(this.slots.at(index), value);
    if (value === absent) this.slots.remove(index);
  }

  add(token: string, value: unknown): boolean {
    const index = token === '-' ? this.length : indexOf(token);
    const fits = index <= this.length;
    if (fits) {
      this.edits.set(this.nextSlot, value);
      this.slots.insert(index, this.nextSlot++);
    }
    return fits;
  }

  build(pass: Settling): unknown {
    if (this.members) return withElements(this.node, this.container, this.elements(pass), pass.run);
    const hasAdded = this.nextSlot > this.oldLength;
    if (hasAdded && this.isBackAsItWas()) return this.node;
    const changes: ChildEntry[] = [];
    for (const [slot, edit] of this.edits) {
      if (slot >= this.oldLength) continue;
      const old = this.oldAt(slot);
      const element = settleAt(slot, edit, old, pass);
      if (!isSame(element, old)) changes.push([slot, element]);
    }
    return spliced(
      this.node,
      this.container,
      changes,
      hasAdded ? this.insertions(pass) : [],
      pass.run,
    );
  }

  /** The added elements, each run of them before the index in the data at which it stands. */
  private insertions(pass: Settling): Insertion[] {
    const insertions: [number, unknown[]][] = [];
    let index = 0;
    for (const { start, size } of this.slots.stretches()) {
      if (!size) continue;
      if (start < this.oldLength) index = start + size;
      else {
        if (insertions.at(-1)?.[0] !== index) insertions.push([index, []]);
        insertions.at(-1)?.[1].push(settleAt(index, this.edits.get(start), absent, pass));
      }
    }
    return insertions;
  }

  private elements(pass: Settling): unknown[] {
    return Array.from({ length: this.length }, (_, index) =>
      settleAt(index, this.inSlot(this.slots.at(index)), absent, pass),
    );
  }

  /** Whether the edits cancel out, as when an element is moved and then moved back. */
  private isBackAsItWas(): boolean {
    if (this.length !== this.oldLength) return false;
    for (const [slot, edit] of this.edits) {
      if (slot < this.oldLength && edit !== absent && !isSame(edit, this.oldAt(slot))) return false;
    }
    let index = 0;
    for (const { start, size } of this.slots.stretches()) {
      const hasShifted = start !== index || start >= this.oldLength;
      for (let at = 0; hasShifted && at < size; at++) {
        if (!isSame(this.inSlot(start + at), this.oldAt(index + at))) return false;
      }
      index += size;
    }
    return true;
  }
}
