import type { Key } from '../path/key';
import { type Fields, owns } from '../values/fields';
import { assign } from './assign';
import { isOffLimits, isReserved } from './guard';
import { inherits, ownCopy } from './inherited';
import { ordinaryParent } from './ordinary';

/** The nodes from `object` to the one that holds the last of `keys`, if the path gets that far. */
export function nodesAlong(object: unknown, keys: readonly Key[]): Fields[] | undefined {
  const nodes = [object as Fields];
  for (let at = 0; at < keys.length - 1; at++) {
    const child = nodes[at][keys[at]];
    if (child == null) return undefined;
    nodes.push(child as Fields);
  }
  return nodes;
}

/** Whether a path starts at or enters a built-in or a prototype. */
const entersOffLimits = (nodes: readonly Fields[], keys: readonly Key[]): boolean =>
  nodes.some(
    (node, at) =>
      isOffLimits(node, keys[at], at) || (keys[at] === '__proto__' && !owns(node, keys[at])),
  );

/** Whether lodash declines to delete at this path, because of a reserved key. */
export const isRefusedByLodash = (object: unknown, keys: readonly Key[]): boolean =>
  keys.some((key, at) =>
    key === '__proto__' ? !owns(object, key) : at < keys.length - 1 && isReserved(key),
  );

/** Deletes the last of `keys` in place, from a copy of what is inherited. Returns false if refused. */
export function erase(object: unknown, keys: readonly Key[]): boolean {
  const last = keys.length - 1;
  if (last < 0) return true;
  const parent = ordinaryParent(object, keys);
  if (parent) return Reflect.deleteProperty(parent, keys[last]);
  if (isRefusedByLodash(object, keys)) return false;
  const nodes = nodesAlong(object, keys);
  if (!nodes) return true;
  const isAbsent = (): boolean => !owns(nodes[last], keys[last]);
  if (entersOffLimits(nodes, keys)) return isAbsent();
  for (let at = 0; at < last; at++) {
    if (!inherits(nodes[at], keys[at], nodes[at + 1])) continue;
    if (isAbsent()) return true;
    const copy = ownCopy(nodes[at + 1]);
    if (!copy) return false;
    assign(nodes[at], keys[at], copy);
    // A frozen node refuses the copy.
    if (nodes[at][keys[at]] === nodes[at + 1]) return false;
    nodes[at + 1] = copy;
  }
  return Reflect.deleteProperty(Object(nodes[last]), keys[last]);
}
