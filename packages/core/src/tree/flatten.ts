import { type Fields, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { ascend, descend, type Options, startPass } from '../documents/pass';
import { MAX_CHARACTERS } from '../path/limits';
import { printKey } from '../path/print';
import { branchOf, holds } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { failRun } from '../walker/run';

/** Whether path text can name each of a container's children. */
function hasSpelledKeys(node: unknown, container: AnyContainer): boolean {
  if (container.length || container === objects) return true;
  if (container.members) return false;
  for (const [key] of container.entries(node)) {
    const isWholeNumber = Number.isSafeInteger(key) && !holds(node, container, `${key}`);
    if (typeof key !== 'string' && !isWholeNumber) return false;
  }
  return true;
}

function pathBelow(path: string, key: unknown, container: AnyContainer): string {
  // A Map's 7 is written as a key: as an index, it would come back as an array of eight.
  const segment = container.length ? `[${key}]` : printKey(`${key}`);
  return path && segment[0] !== '[' ? `${path}.${segment}` : path + segment;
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
 * @param data The data. It is not changed.
 * @param options `operations` from an adapter, to enter its collections.
 * @returns An object with a key for each path.
 * @category Change the shape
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
  // With no prototype while it is filled, `__proto__` is a key like any other.
  const flat: Fields = Object.create(null);

  /** Returns whether the node has any child. */
  function visitChildren(node: unknown, container: AnyContainer, path: string): boolean {
    let hasChild = false;
    eachChild(node, container, (child, key) => {
      if (!hasChild) descend(pass, node);
      hasChild = true;
      pass.keys.push(key);
      visit(child, pathBelow(path, key, container));
      pass.keys.pop();
      return true;
    });
    if (hasChild) ascend(pass);
    return hasChild;
  }

  function visit(node: unknown, path: string): void {
    if (path.length > MAX_CHARACTERS) {
      failRun(pass.run, 'limit', `Over ${MAX_CHARACTERS} characters`);
    }
    const container = branchOf(node, pass.run);
    if (container && hasSpelledKeys(node, container) && visitChildren(node, container, path))
      return;
    // No entries at all already stands for an empty object.
    if (path || container !== objects) flat[path] = node;
  }

  visit(data, '');
  return Object.setPrototypeOf(flat, Object.prototype);
}
