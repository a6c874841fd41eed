import type { Key } from '../path/key';
import type { Segments } from '../path/segments';
import { type Fields, isObject, owns } from '../values/fields';
import { isOrdinary, isReserved } from './guard';
import { stillShares } from './inherited';

/** Whether `child`, just read at `key`, is an object of the node's own, which needs no assigning. */
export const isOwnObject = (node: Fields, key: Key, child: unknown): child is Fields =>
  // The second read finds out a getter that makes a new object each time.
  isObject(child) && owns(node, key) && node[key] === child && !stillShares(node, child);

/**
 * The object that holds the last key, if the path to it has only own keys of ordinary objects and
 * arrays. Fast path: a write there needs no guard, no copy and no new parent.
 */
export function ordinaryParent(object: unknown, segments: Segments): Fields | undefined {
  let node = object;
  for (let at = 0; isOrdinary(node); at++) {
    const key = segments[at];
    if (typeof key !== 'string' || isReserved(key)) break;
    if (at === segments.length - 1) return node;
    const child: unknown = node[key];
    if (!isOwnObject(node, key, child)) break;
    node = child;
  }
  return undefined;
}
