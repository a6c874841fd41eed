import { absent } from '../absent';
import { arrays } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Insertion, Refuse } from '../containers/port';
import { writeThrough } from '../containers/write';
import { ascending, editCopy, MOST_SPLICES, runsOf, shiftedBy } from '../containers/write/splices';
import { copiesBySlice, copyList } from '../values/copy';
import { expectWritable, refusalIn } from './access';
import { elementsOf } from './elements';
import type { Run } from './run';

// An edit of a list may insert as well as change and delete. This is apart from `commit`, so that
// `set` does not bundle it.

/** The edit as changes alone, for a container that only knows `write`. */
function asChanges(
  list: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
  insertions: readonly Insertion[],
): ChildEntry[] {
  const length = container.length?.(list) as number;
  const isAppend = !changes.length && insertions[0][0] === length;
  if (isAppend) return insertions[0][1].map((value, at) => [length + at, value]);
  const before = elementsOf(list, container);
  const after = editCopy([...before], changes, insertions);
  const result: ChildEntry[] = [];
  for (let index = 0; index < Math.max(length, after.length); index++) {
    if (index >= after.length) result.push([index, absent]);
    else if (index >= length || !Object.is(before[index], after[index])) {
      result.push([index, after[index]]);
    }
  }
  return result;
}

/** Makes the edit with the container's own `splice`. */
function bySplices(
  list: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
  insertions: readonly Insertion[],
  refuse: Refuse,
): unknown {
  const replacements = changes.filter(([, element]) => element !== absent);
  const deleted = changes.filter(([, element]) => element === absent).map(([at]) => at as number);
  let result = replacements.length ? writeThrough(container, list, replacements, refuse) : list;
  for (let at = insertions.length; at--; ) {
    result = container.splice?.(result, insertions[at][0], 0, insertions[at][1]);
  }
  for (const { start, count } of runsOf(shiftedBy(insertions, deleted.sort(ascending))).reverse()) {
    result = container.splice?.(result, start, count, []);
  }
  return result;
}

/** A copy of any container with an edit in it. */
export function editedCopy(
  node: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
  insertions: readonly Insertion[],
  run: Run,
): unknown {
  // Fast path: `concat` makes an array of the right length at once, where a copy would have to grow.
  const array = node as unknown[];
  const isAppend = container === arrays && !changes.length && insertions[0]?.[0] === array.length;
  if (isAppend && copiesBySlice(array)) {
    // On a frozen array, `concat` takes ten times as long as it does with a copy made first.
    return (Object.isExtensible(array) ? array : copyList(array)).concat(insertions[0][1]);
  }
  const refuse = refusalIn(node, (insertions[0] ?? changes[0])?.[0], run);
  if (!insertions.length) return writeThrough(container, node, changes, refuse);
  if (container.storage === 'array') {
    return editCopy(writeThrough(container, node, [], refuse) as unknown[], changes, insertions);
  }
  if (container.splice && changes.length + insertions.length <= MOST_SPLICES) {
    return bySplices(node, container, changes, insertions, refuse);
  }
  const rewritten = asChanges(node, container, changes, insertions);
  return rewritten.length ? writeThrough(container, node, rewritten, refuse) : node;
}

/**
 * As `commit`, for an edit of a list that may also insert. Every index counts from before the edit:
 * a change names an element that is there, and the insertions are ascending and not empty.
 */
export function spliced(
  list: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
  insertions: readonly Insertion[],
  run: Run,
): unknown {
  if (!changes.length && !insertions.length) return list;
  expectWritable(list, container, (insertions[0] ?? changes[0])[0], run);
  return run.editor
    ? run.editor.edit(list, container, changes, insertions, run)
    : editedCopy(list, container, changes, insertions, run);
}
