import { absent } from '../absent';
import { builtInFor } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Insertion } from '../containers/port';
import { isWritable } from '../containers/write';
import { countInserted } from '../containers/write/splices';
import { MAX_GROWTH, MAX_GROWTH_PER_VALUE, MAX_LEVELS } from '../path/limits';
import { MANY } from '../path/step';
import { isObject } from '../values/shape';
import { holds } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { failRun, type Run } from '../walker/run';

// A write with many matches can double the data, so a short list of them could fill the memory. It
// can add keys or elements, which are counted over the whole list. Or it can store one value at many
// places, which costs little until a later write goes through each of them. So no write may go through
// many more values than the list was given. A write with one match adds only what it was given.

/** How many values it holds at any depth. One that stands at several places counts for each. */
function sizeOf(value: unknown, sizes: Map<unknown, number>, run: Run, depth = 0): number {
  if (!isObject(value) || depth > MAX_LEVELS) return 1;
  const known = sizes.get(value);
  if (known) return known;
  const container = run.containers.find((each) => each.is(value)) ?? builtInFor(value);
  // A read-only list may be endless.
  if (!isWritable(container) || container.storage === 'typed') return 1;
  // A link back to it, from inside, counts as one.
  sizes.set(value, 1);
  let size = 1;
  eachChild(value, container, (child) => {
    size += sizeOf(child, sizes, run, depth + 1);
    return true;
  });
  sizes.set(value, size);
  return size;
}

/** How many children it has. */
function widthOf(node: unknown, container: AnyContainer): number {
  if (container.storage === 'fields') return Object.keys(node as object).length;
  if (!isWritable(container)) return 0;
  return container.length?.(node) ?? (node as { size?: number }).size ?? 1;
}

function countNew(node: unknown, container: AnyContainer, changes: readonly ChildEntry[]): number {
  const length = container.length?.(node);
  let count = 0;
  for (const change of changes) {
    const isThere =
      length === undefined ? holds(node, container, change[0]) : (change[0] as number) < length;
    if (!isThere && change[1] !== absent) count++;
  }
  return count;
}

/** Keeps a list of writers within the limit on growth. */
export class Growth {
  /** What the writers so far have added. */
  private added = 0;
  private allowed = MAX_GROWTH;
  private isMeasured = false;
  // The next three are about the running write.
  private addedBefore = 0;
  /** How many values it has gone through or copied. */
  private touched = 0;
  private sizes?: Map<unknown, number>;

  /** `given` lists the data and the writers' arguments. `inPlace` says that those grow as well. */
  constructor(
    private readonly given: () => unknown[],
    private readonly inPlace: boolean,
  ) {}

  startWrite(): void {
    this.addedBefore = this.added;
    this.touched = 0;
    this.sizes = undefined;
  }

  noteEdit(
    node: unknown,
    container: AnyContainer,
    changes: readonly ChildEntry[],
    insertions: readonly Insertion[],
    run: Run,
  ): void {
    if (!(run.route.traits & MANY)) return;
    this.added += countInserted(insertions) + countNew(node, container, changes);
    this.noteVisit(node, container, run);
  }

  noteVisit(node: unknown, container: AnyContainer, run: Run): void {
    this.touched += widthOf(node, container);
    this.check(run);
  }

  /** Notes that a search stores one result at yet another place. */
  noteShared(value: unknown, run: Run): void {
    if (!run.route.steps.some((step) => step.descents)) return;
    this.sizes ??= new Map();
    this.touched += sizeOf(value, this.sizes, run);
    this.check(run);
  }

  private check(run: Run): void {
    const growth = Math.max(this.added, this.touched);
    if (growth <= this.allowed) return;
    // The data is measured only now, so that a usual list of writers never pays for it.
    if (!this.isMeasured) {
      const size = sizeOf(this.given(), new Map(), run) - (this.inPlace ? this.addedBefore : 0);
      this.allowed += MAX_GROWTH_PER_VALUE * Math.max(size, 0);
      this.isMeasured = true;
    }
    if (growth > this.allowed) {
      failRun(run, 'limit', `The writers would make the data grow by over ${this.allowed} values`);
    }
  }
}
