import { absent } from '../absent';
import { builtInFor } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import { writeThrough } from '../containers/write';
import { attempt } from '../values/attempt';
import { isBuiltInOrPrototype } from '../values/properties';

// `mutate` copies an inherited object or a default into the data before it writes there. A later
// write will change that copy and what is inside it in place, so the copy has to be a deep one.

const childrenOf = (container: AnyContainer, node: unknown): unknown[] =>
  Array.from(container.entries(node), ([, child]) => child);

/**
 * A copy of `node` with the changes, in which each object or collection that it held is a deep copy.
 * `copies` has those made so far, so that an object that stands twice is copied once.
 */
export function detach(
  container: AnyContainer,
  node: unknown,
  changes: readonly ChildEntry[],
  refuse: Refuse,
  copies: Map<unknown, unknown> = new Map(),
): unknown {
  const deep = (value: unknown): unknown => {
    if (typeof value !== 'object' || !value || isBuiltInOrPrototype(value)) return value;
    const inner = builtInFor(value);
    if (inner.leaf) return value;
    if (!copies.has(value)) {
      // Until its copy is made, a value stands for itself, so a cycle leads back to the original.
      copies.set(value, value);
      const copy = attempt(() => detach(inner, value, [], refuse, copies));
      // What cannot be copied stays shared, as an instance does.
      if (copy !== absent) copies.set(value, copy);
    }
    return copies.get(value);
  };
  const oldChildren = new Set(childrenOf(container, node));
  const copy = writeThrough(container, node, changes, refuse);
  const deepCopies = [...container.entries(copy)]
    .filter(([, child]) => oldChildren.has(child) && deep(child) !== child)
    .map(([key, child]): ChildEntry => [key, deep(child)]);
  return deepCopies.length ? writeThrough(container, copy, deepCopies, refuse) : copy;
}
