import { fail } from '../error';
import type { Path } from '../types/path';
import { APPEND, textOf } from './flat-keys';

// The outline of the data that some paths describe. All paths are placed in it before anything is
// built, so their order does not matter and each container is written once.

export type Slot = Leaf | Parent;

export class Leaf {
  /** All the values, once a second one has come. */
  values: unknown[] | undefined = undefined;

  /** `path` is the first path that led here, for errors. */
  constructor(
    readonly path: Path,
    public value: unknown,
  ) {}
}

export class Parent {
  /** An index is filed as its text, so that `a[0]` and `a.0` meet. */
  readonly children: Map<unknown, Slot> = new Map();
  /** The elements from `[]`. */
  appended: Slot[] | undefined = undefined;
  /** A path that spells a child as an index, which makes this a list. */
  indexedBy: Path | undefined = undefined;

  constructor(readonly path: Path) {}
}

/** A flat key can come from anyone, so a message shows only its start. */
export const shown = (path: Path): string => `'${textOf(path).slice(0, 200)}'`;

function refuseBoth(leaf: Path, below: Path): never {
  const reason = `${shown(leaf)} holds a value, but ${shown(below)} needs it to be a parent`;
  return fail('not-a-container', reason, textOf(below));
}

const nameOf = (key: unknown): unknown => (typeof key === 'number' ? `${key}` : key);

/** Whether the keys from `start` on name a field that `row` does not have yet, or add to a list in it. */
function hasRoom(row: Slot, keys: readonly unknown[], start: number): boolean {
  let slot: Slot | undefined = row;
  for (let at = start; at < keys.length; at++) {
    if (slot instanceof Leaf) return false;
    if (keys[at] === APPEND) return at > start && slot.indexedBy !== undefined;
    const isIndex = typeof keys[at] === 'number';
    if (isIndex !== (slot.indexedBy !== undefined)) return false;
    slot = slot.children.get(nameOf(keys[at]));
    if (!slot) return true;
  }
  return false;
}

/** The slot that the key at `at` leads to, if there is one yet. `[]` goes on filling the last row. */
function childAt(parent: Parent, keys: readonly unknown[], at: number): Slot | undefined {
  if (keys[at] !== APPEND) return parent.children.get(nameOf(keys[at]));
  const last = parent.appended?.at(-1);
  return last && hasRoom(last, keys, at + 1) ? last : undefined;
}

function addChild(parent: Parent, key: unknown, child: Slot): void {
  if (key === APPEND) {
    parent.appended ??= [];
    parent.appended.push(child);
  } else parent.children.set(nameOf(key), child);
}

export class Outline {
  root: Slot | undefined = undefined;

  /** `gathers` says that the values of a repeated path make an array. Otherwise the last one stays. */
  constructor(private readonly gathers: boolean) {}

  place(path: Path, keys: readonly unknown[], value: unknown): void {
    let isNew = !this.root;
    this.root ??= keys.length ? new Parent(path) : new Leaf(path, value);
    let slot = this.root;
    for (let at = 0; at < keys.length; at++) {
      if (slot instanceof Leaf) refuseBoth(slot.path, path);
      const key = keys[at];
      if (typeof key === 'number' || key === APPEND) slot.indexedBy ??= path;
      let child = childAt(slot, keys, at);
      isNew = !child;
      if (!child) {
        child = at + 1 < keys.length ? new Parent(path) : new Leaf(path, value);
        addChild(slot, key, child);
      }
      slot = child;
    }
    if (slot instanceof Parent) refuseBoth(path, slot.path);
    if (!isNew) this.repeat(slot, value);
  }

  private repeat(leaf: Leaf, value: unknown): void {
    if (this.gathers) {
      leaf.values ??= [leaf.value];
      leaf.values.push(value);
    } else leaf.value = value;
  }
}
