import type { Key } from '../path/key';
import { type Fields, isObject, owns } from '../values/fields';
import { entersOffLimits, nodesAlong } from './erase';
import { isReserved } from './guard';
import { standInFor } from './stand-in';

// `unset` refuses an inherited value that it cannot copy. `omit` must not, because its result would
// still hold the key that was to be left out. So it makes do with a stand-in.

function withoutKey(node: object, key: Key): object {
  const copy = standInFor(node);
  Reflect.deleteProperty(copy, key);
  return copy;
}

function withChild(node: object, key: Key, value: object): object {
  const copy = standInFor(node);
  Reflect.defineProperty(copy, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  return copy;
}

/** Removes a path of two or more keys from `root`, and changes none of the objects below `root`. */
export function leaveOut(root: Fields, keys: readonly Key[]): void {
  const last = keys.length - 1;
  const nodes = nodesAlong(root, keys);
  const isThere = nodes?.every(isObject) && owns(nodes[last], keys[last]);
  if (!nodes || !isThere) return;
  const isForbidden = keys.slice(0, last).some(isReserved) || entersOffLimits(nodes, keys);
  if (isForbidden) return;

  let child = withoutKey(nodes[last], keys[last]);
  for (let at = last - 1; at > 0; at--) child = withChild(nodes[at], keys[at], child);
  root[keys[0]] = child;
}
