import { arrays } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import type { Pass } from '../documents/pass';
import { describe, fail } from '../error';
import { routeOf } from '../optic/target';
import { MAX_PADDING } from '../path/limits';
import { pathOf } from '../path/route';
import { slotAfterLast } from '../path/step';
import { toKeys } from '../path/text';
import type { Path } from '../types/path';
import { commit, containerOf, orCreated, ownKey } from '../walker/access';
import type { Run } from '../walker/run';
import { rootParent } from '../walker/run';

// Builds data from paths and values. All paths are placed before anything is built, so their
// order does not matter and each container is written once.

/** A leaf with its value, or a parent with its children. */
interface Slot {
  /** The first path that led here. */
  readonly path: Path;
  values?: unknown[];
  readonly children?: Map<unknown, Slot>;
  /** A path that spells a child as an index, which makes this a list. */
  indexedBy?: Path;
}

const textOf = (path: Path): string => (typeof path === 'string' ? path : pathOf(routeOf(path)));

/** A flat key can come from anyone, so a message shows only its start. */
const shown = (path: Path): string => `'${textOf(path).slice(0, 200)}'`;

/** How pairs are read. */
export interface Reading {
  /** Whether `[]` and `[+]` add an element, as in a form's names. */
  readonly appends?: boolean;
  /** Whether the values of a repeated path make an array, where otherwise the last stays. */
  readonly gathers?: boolean;
}

/** A key that no other path has, for an element after all those that have an index. */
class Appended {}

/** A quoted key, which may hold `[]` as text, or `[]` itself. */
const EMPTY_BRACKETS = /\[ *(["'])(?:\\.|(?!\1)[^\\])*\1|\[\]/gs;

function formKeys(name: string): unknown[] {
  const path = name.replace(EMPTY_BRACKETS, (found) => (found === '[]' ? '[+]' : found));
  return routeOf(path).steps.flatMap((step) => {
    if (step.type === 'keys') return step.keys;
    if (step.type === 'pick' && step.choose === slotAfterLast) return [new Appended()];
    return fail('kind', `'${step.text}' is not a literal key`, name);
  });
}

function keysOf(path: unknown, { appends }: Reading): readonly unknown[] {
  if (typeof path === 'string') return appends ? formKeys(path) : toKeys(path);
  if (Array.isArray(path)) return routeOf(path).keys ?? [];
  return fail('syntax', `Expected a path or a key array, found ${describe(path)}`, '');
}

function refuseBoth(leaf: Path, below: Path): never {
  const reason = `${shown(leaf)} holds a value, but ${shown(below)} needs it to be a parent`;
  return fail('not-a-container', reason, textOf(below));
}

/** Places one value, and returns the root, which the first path creates. */
function place(root: Slot | undefined, path: Path, value: unknown, reading: Reading): Slot {
  const keys = keysOf(path, reading);
  const slotAt = (depth: number): Slot =>
    depth < keys.length ? { path, children: new Map() } : { path };
  const top = root ?? slotAt(0);
  let slot = top;
  for (const [depth, key] of keys.entries()) {
    if (!slot.children) return refuseBoth(slot.path, path);
    if (typeof key === 'number' || key instanceof Appended) slot.indexedBy ??= path;
    const name = typeof key === 'number' ? `${key}` : key;
    const child = slot.children.get(name) ?? slotAt(depth + 1);
    slot.children.set(name, child);
    slot = child;
  }
  if (slot.children) refuseBoth(path, slot.path);
  if (reading.gathers && slot.values) slot.values.push(value);
  else slot.values = [value];
  return top;
}

/** A list's children by index, with `undefined` where none was given. */
function inOrder(
  children: ReadonlyMap<unknown, Slot>,
  indexedBy: Path,
  run: Run,
): (Slot | undefined)[] {
  const elements = new Map<number, Slot>();
  let length = 0;
  const appended: Slot[] = [];
  for (const [name, child] of children) {
    if (name instanceof Appended) {
      appended.push(child);
      continue;
    }
    const index = ownKey([], arrays, name);
    if (typeof index !== 'number' || index < 0) {
      const reason = `${shown(indexedBy)} makes a list, in which ${shown(child.path)} is no index`;
      return fail('out-of-range', reason, textOf(child.path));
    }
    elements.set(index, child);
    length = Math.max(length, index + 1);
  }
  run.padded += length - elements.size;
  if (run.padded > MAX_PADDING) {
    const last = elements.get(length - 1) as Slot;
    fail('limit', `Over ${MAX_PADDING} slots of padding`, textOf(last.path));
  }
  return [...Array.from({ length }, (_, index) => elements.get(index)), ...appended];
}

function build(slot: Slot | undefined, parent: AnyContainer | undefined, pass: Pass): unknown {
  if (!slot?.children) return slot?.values?.length === 1 ? slot.values[0] : slot?.values;
  const { children, indexedBy } = slot;
  const empty = orCreated(undefined, indexedBy ? 0 : '', parent);
  const container = containerOf(empty, pass.run);
  const changes: ChildEntry[] = [];
  for (const [key, child] of indexedBy
    ? inOrder(children, indexedBy, pass.run).entries()
    : children) {
    pass.keys.push(key);
    changes.push([key, build(child, container, pass)]);
    pass.keys.pop();
  }
  return changes.length ? commit(empty, container, changes, pass.run) : empty;
}

/** The data that has each value at its path. No pairs make an empty object. */
export function assemble(pairs: Iterable<unknown>, pass: Pass, reading: Reading = {}): unknown {
  let root: Slot | undefined;
  let index = 0;
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      const found = Array.isArray(pair) ? `an array of ${pair.length}` : describe(pair);
      fail('syntax', `Entry ${index} is not a [path, value] pair: found ${found}`, '');
    }
    root = place(root, pair[0], pair[1], reading);
    index++;
  }
  const parent = rootParent(undefined, pass.run.containers);
  return build(root ?? { path: '', children: new Map() }, parent, pass);
}
