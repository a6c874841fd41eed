import type { Key } from '../path/key';
import { type Fields, isObject, owns } from '../values/fields';
import { isRefusedByLodash, nodesAlong } from './erase';
import { isMethod } from './inherited';
import { replaceChild, writableCopy } from './writable-copy';

/** Whether a step leads out of the data, to a prototype or a method. */
const leavesData = (node: Fields, key: Key): boolean =>
  !owns(node, key) && (key === '__proto__' || isMethod(key, node[key]));

/**
 * Deletes a path below `root`, which is a copy. `copies` holds the other objects that may be changed.
 * Any object on the way that is not among them is copied first, and added.
 */
export function leaveOut(root: Fields, keys: readonly Key[], copies: Set<unknown>): void {
  const last = keys.length - 1;
  const nodes = nodesAlong(root, keys);
  if (!nodes?.every(isObject) || !owns(nodes[last], keys[last])) return;
  if (isRefusedByLodash(root, keys) || nodes.some((node, at) => leavesData(node, keys[at]))) return;

  let parent = root;
  for (let at = 0; at < last; at++) {
    let child = nodes[at + 1];
    if (!copies.has(child)) {
      child = writableCopy(child, keys[at]) as Fields;
      copies.add(child);
      replaceChild(parent, keys[at], nodes[at + 1], child);
    }
    parent = child;
  }
  Reflect.deleteProperty(parent, keys[last]);
}
