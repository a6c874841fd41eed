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
// can do so by adding keys or elements, or by storing one value at many places, which the next write
// then has to visit and copy once for each. Both are counted against one limit. A write with one match
// adds no more than it was given, and is not counted.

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
  // The next four are about the running write.
  private addedBefore = 0;
  /** How many values it has met again at another place. */
  private repeated = 0;
  private edited?: Set<unknown>;
  private sizes?: Map<unknown, number>;

  /** `given` lists the data and the writers' arguments. `inPlace` says that those grow as well. */
  constructor(
    private readonly given: () => unknown[],
    private readonly inPlace: boolean,
  ) {}

  startWrite(): void {
    this.addedBefore = this.added;
    this.repeated = 0;
    this.edited = this.sizes = undefined;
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
    this.edited ??= new Set();
    const { size } = this.edited;
    const isRepeat = this.edited.add(node).size === size;
    if (isRepeat) this.repeated += container.length?.(node) ?? Object.keys(node as object).length;
    this.check(run);
  }

  /** Notes that a search stores one result at yet another place. */
  noteShared(value: unknown, run: Run): void {
    if (!run.route.steps.some((step) => step.descents)) return;
    this.sizes ??= new Map();
    this.repeated += sizeOf(value, this.sizes, run);
    this.check(run);
  }

  private check(run: Run): void {
    const growth = this.added + this.repeated;
    if (growth <= this.allowed) return;
    // The data is measured only now, so that a usual list of writers never pays for it.
    if (!this.isMeasured) {
      const size = sizeOf(this.given(), new Map(), run) - (this.inPlace ? this.addedBefore : 0);
      this.allowed += MAX_GROWTH_PER_VALUE * Math.max(size, 0);
      this.isMeasured = true;
    }
    if (growth > this.allowed) {
      failRun(run, 'limit', `The writers would add over ${this.allowed} values to the data`);
    }
  }
}
