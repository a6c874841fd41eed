import { absent } from '../absent';
import { type AnyContainer, type ChildEntry, NO_INSERTIONS } from '../containers/port';
import { isWritable, writeThrough } from '../containers/write';
import { describe } from '../error';
import { commit } from './access';
import { failRun, type Run } from './run';

// Lists and sets as plain arrays, and back.

/** The children in order. A hole reads as `undefined`. */
export function elementsOf(node: unknown, container: AnyContainer): readonly unknown[] {
  if (container.storage === 'array') return node as unknown[];
  const elements: unknown[] = [];
  for (const [key, child] of container.entries(node)) {
    elements[container.length ? (key as number) : elements.length] = child;
  }
  if (container.length) elements.length = container.length(node);
  return elements;
}

/** A list or a set that holds `after`, made in one write. It is `node` if that already does. */
export function withElements(
  node: unknown,
  container: AnyContainer,
  after: readonly unknown[],
  run: Run,
): unknown {
  const before = elementsOf(node, container);
  const changes: ChildEntry[] = [];
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    if (index >= after.length) changes.push([index, absent]);
    else if (index >= before.length || !Object.is(before[index], after[index])) {
      changes.push([index, after[index]]);
    }
  }
  if (!changes.length) return node;
  if (container.length || !isWritable(container)) return commit(node, container, changes, run);

  // A set only grows at its end, so it is rewritten from the first difference on. `commit` adds
  // one member a write; here each gets a key of its own, which the set cannot have.
  const from = changes[0][0] as number;
  const removed = before.slice(from).map((member): ChildEntry => [member, absent]);
  const added = after.slice(from).map((member): ChildEntry => [Symbol(), member]);
  const rewritten = [...removed, ...added];
  if (run.editor) return run.editor.edit(node, container, rewritten, NO_INSERTIONS, run);
  return writeThrough(container, node, rewritten, (code, reason) =>
    failRun(run, code, `Cannot write in ${describe(node)}: ${reason}`),
  );
}

/** Whether a value is an object that `for...of` can read. */
export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;
