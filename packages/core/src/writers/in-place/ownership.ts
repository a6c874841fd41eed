import { absent } from '../../absent';
import { type Fields, objects } from '../../containers/built-ins';
import { isBuiltInOrPrototype, owns } from '../../values/properties';
import { isElement, isLiteral } from '../../values/shape';
import { childOf, inheritsData } from '../../walker/access';
import { Edit } from './edit';
import type { StandIns } from './stand-ins';

// Which edits are made in place. The data *owns* its root, and each object that an owned one really
// holds. It does not own what is inherited, what a getter or a user's optic makes, what is built in,
// or anything inside a user's collection. An edit of those gives a copy, which its parent then stores.

/** The child that the edited node itself holds at a key, or `absent`. */
export function heldAt({ node, container }: Edit, key: unknown): unknown {
  if (container.storage === 'fields' && typeof key === 'string' && owns(node as Fields, key)) {
    return (node as Fields)[key];
  }
  return inheritsData(node, container, key) ? absent : childOf(node, container, key);
}

/** Fast path: a literal without these marks is no prototype, which saves three descriptors. */
const isOrdinaryLiteral = (node: unknown): boolean =>
  isLiteral(node) &&
  !owns(node, 'constructor') &&
  node[Symbol.iterator] === undefined &&
  node[Symbol.asyncIterator] === undefined;

/** Whether the node is of a kind that can take this edit in place. */
function canTake({ node, container, changes, insertions }: Edit): boolean {
  if (container === objects && isOrdinaryLiteral(node)) return true;
  if (!container.storage || isBuiltInOrPrototype(node as object)) return false;
  if (container.storage !== 'typed') return !isElement(node as object);
  // A typed array cannot grow, shrink or change its type.
  const list = node as unknown[];
  return (
    !insertions.length &&
    changes.every(([at, value]) => (at as number) < list.length && typeof value === typeof list[0])
  );
}

/** Marks the edits of what the data owns, and lists them, each child's before its parent's. */
export function ownedEdits(data: unknown, result: unknown, standIns: StandIns | undefined): Edit[] {
  const owned: Edit[] = [];

  function own(edit: Edit): void {
    if (edit.isOwned || edit.isReplaced || !canTake(edit)) return;
    edit.isOwned = true;
    for (const change of edit.changes) {
      if (standIns || change[1] instanceof Edit) ownChild(heldAt(edit, change[0]), change[1]);
    }
    owned.push(edit);
  }

  /** `held` is owned, and the write gives `result` for its place. */
  function ownChild(held: unknown, result: unknown): void {
    if (result instanceof Edit && result.node === held) own(result);
    // Once a step has looked at an edit, its stand-in may be anywhere in the result.
    if (standIns && typeof held === 'object')
      for (const edit of standIns.takeEditsOf(held)) own(edit);
  }

  ownChild(data, result);
  return owned;
}
