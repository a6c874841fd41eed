import { arrays } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import type { Pass } from '../documents/pass';
import { fail } from '../error';
import { MAX_PADDING } from '../path/limits';
import type { Path } from '../types/path';
import { commit, containerOf, orCreated, ownKey } from '../walker/access';
import { type Run, rootParent } from '../walker/run';
import { textOf } from './flat-keys';
import { Leaf, type Outline, Parent, type Slot, shown } from './slots';

// Builds the data that an outline describes.

/** A list's children by index, with a gap where none was given. */
function inOrder({ children, appended }: Parent, indexedBy: Path, run: Run): (Slot | undefined)[] {
  const elements: (Slot | undefined)[] = [];
  const longest = children.size + MAX_PADDING - run.padded;
  for (const [name, child] of children) {
    const index = ownKey([], arrays, name);
    if (typeof index !== 'number' || index < 0) {
      const reason = `${shown(indexedBy)} makes a list, in which ${shown(child.path)} is no index`;
      return fail('out-of-range', reason, textOf(child.path));
    }
    if (index >= longest) fail('limit', `Over ${MAX_PADDING} slots of padding`, textOf(child.path));
    elements[index] = child;
  }
  run.padded += elements.length - children.size;
  return appended ? elements.concat(appended) : elements;
}

function build(slot: Slot | undefined, parent: AnyContainer | undefined, pass: Pass): unknown {
  if (!slot || slot instanceof Leaf) return slot?.values ?? slot?.value;
  const { indexedBy } = slot;
  const empty = orCreated(undefined, indexedBy ? 0 : '', parent);
  const container = containerOf(empty, pass.run);
  const changes: ChildEntry[] = [];
  const children = indexedBy ? inOrder(slot, indexedBy, pass.run) : slot.children;
  for (const [key, child] of children.entries()) {
    pass.keys.push(key);
    changes.push([key, build(child, container, pass)]);
    pass.keys.pop();
  }
  return changes.length ? commit(empty, container, changes, pass.run) : empty;
}

/** The data that has each value at its path. An empty outline makes an empty object. */
export const assemble = ({ root }: Outline, pass: Pass): unknown =>
  build(root ?? new Parent(''), rootParent(undefined, pass.run.containers), pass);
