import { objects } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { ascend, descend, type Options, startPass } from '../documents/pass';
import { MAX_CHARACTERS } from '../path/limits';
import { printKey } from '../path/print';
import { define } from '../values/copy';
import { branchOf, holds } from '../walker/access';
import { failRun } from '../walker/run';

/** The children under keys that path text can hold, or none if one of the keys has no such text. */
function spelledChildren(node: unknown, container: AnyContainer): ChildEntry[] {
  if (container.members) return [];
  const children = [...container.entries(node)];
  if (container.length || container === objects) return children;
  const spelled = (key: unknown): boolean =>
    typeof key === 'string' || (Number.isSafeInteger(key) && !holds(node, container, `${key}`));
  // A Map's 7 is written as a key: as an index, it would come back as an array of eight.
  return children.every(([key]) => spelled(key))
    ? children.map(([key, child]) => [`${key}`, child])
    : [];
}

/**
 * Every leaf and every empty container under its path. The inverse of `unflatten`.
 *
 * - An empty object or array, a Date and any other class instance are kept as one value.
 * - A Map with string or integer keys is entered, and `unflatten` gives it back as an object.
 * - A Set, or a Map with other keys, is kept as one value, since path text cannot name its
 *   children.
 * - Data that is itself one value, such as `5`, gives `{ '': 5 }`. Only `{}` gives `{}`.
 *
 * @example
 * ```ts
 * import { flatten } from '@pathlens/core/tree';
 *
 * flatten({ a: { b: 1 }, t: [{ x: 2 }], e: {} });
 * // => { 'a.b': 1, 't[0].x': 2, e: {} }
 * ```
 */
export function flatten(data: unknown, options?: Options): Record<string, unknown> {
  const pass = startPass(options);
  const flat: Record<string, unknown> = {};

  function visit(node: unknown, path: string): void {
    if (path.length > MAX_CHARACTERS)
      failRun(pass.run, 'limit', `Over ${MAX_CHARACTERS} characters`);
    const container = branchOf(node, pass.run);
    const children = container ? spelledChildren(node, container) : [];
    if (!children.length) {
      // No entries at all already stands for an empty object.
      if (path || container !== objects) define(flat, path, node);
      return;
    }
    descend(pass, node);
    for (const [key, child] of children) {
      const segment = printKey(key);
      pass.keys.push(key);
      visit(child, path && segment[0] !== '[' ? `${path}.${segment}` : path + segment);
      pass.keys.pop();
    }
    ascend(pass, node);
  }

  visit(data, '');
  return flat;
}
