import { isIndex, type Key, toKey } from '../path/key';
import { type Segments, segmentsOf } from '../path/segments';
import { type Fields, isObject, owns } from '../values/fields';
import { assign } from './assign';
import { isOffLimits, isOrdinary, isReserved } from './guard';
import { inherits, isMethod, ownCopy, stillShares } from './inherited';

export type Customize = (current: unknown, key: never, node: never) => unknown;

/**
 * Whether a write ends at this key of this node, and changes nothing more. It may say so only of a
 * reserved key, since the fast path of `write` passes every other key without asking.
 */
export type Stops = (key: Key, node: Fields) => boolean;

/** Puts `parent` at `key`, or a copy if it is inherited. Returns what the path goes on into, if anything. */
function enter(node: Fields, key: Key, parent: unknown): unknown {
  let own = parent;
  if (inherits(node, key, parent)) {
    // A method counts as missing, so that `valueOf` is a key like any other.
    own = isMethod(key, parent) ? {} : ownCopy(parent as Fields);
    if (!own) return undefined;
  }
  assign(node, key, own);
  const child = node[key];
  // A frozen node refuses the copy, and still shows the inherited value.
  return inherits(node, key, child) ? undefined : child;
}

/** Whether `child`, just read at `key`, is an object of the node's own, which needs no assigning. */
const isOwnObject = (node: Fields, key: Key, child: unknown): child is Fields =>
  // The second read finds out a getter that makes a new object each time.
  isObject(child) && owns(node, key) && node[key] === child && !stillShares(node, child);

/** Writes `value` at the segments from `start` on, with every check. `first` is the node there. */
function writeFrom(
  first: Fields,
  segments: Segments,
  start: number,
  value: unknown,
  customize: Customize | undefined,
  stops: Stops,
): void {
  let node = first;
  let key = toKey(segments[start]);
  for (let at = start; at < segments.length && node != null; at++) {
    if (stops(key, node) || isOffLimits(node, key, at)) return;
    if (at === segments.length - 1) {
      assign(node, key, value);
      return;
    }
    const next = toKey(segments[at + 1]);
    let child = node[key];
    if (customize || !isOwnObject(node, key, child)) {
      let parent = customize?.(child, key as never, node as never);
      if (parent === undefined && isObject(child)) parent = child;
      // The number -0 is an index, although its key is not.
      if (parent === undefined) parent = isIndex(next === '-0' ? segments[at + 1] : next) ? [] : {};
      child = enter(node, key, parent);
    }
    node = child as Fields;
    key = next;
  }
}

/** Writes `value` at `path` in place, making the parents that are missing. */
export function write<T>(
  object: T,
  path: unknown,
  value: unknown,
  customize?: Customize,
  stops: Stops = isReserved,
): T {
  if (!isObject(object)) return object;
  const segments = segmentsOf(path, object);
  let node: Fields = object;
  let at = 0;
  // Fast path: own keys of ordinary objects and arrays need no guard and no new parent.
  for (; !customize && isOrdinary(node); at++) {
    const key = segments[at];
    if (typeof key !== 'string' || isReserved(key)) break;
    if (at === segments.length - 1) {
      assign(node, key, value);
      return object;
    }
    const child: unknown = node[key];
    if (!isOwnObject(node, key, child)) break;
    node = child;
  }
  writeFrom(node, segments, at, value, customize, stops);
  return object;
}
