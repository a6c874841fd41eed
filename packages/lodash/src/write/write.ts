import { isIndex, type Key, toKey } from '../path/key';
import { type Segments, segmentsOf } from '../path/segments';
import { type Fields, isObject } from '../values/fields';
import { assign } from './assign';
import { isOffLimits, isOrdinary, isReserved } from './guard';
import { inherits, isMethod, ownCopy } from './inherited';
import { isOwnObject, ordinaryParent } from './ordinary';
import { refuse } from './refuse';

export type Customize = (current: unknown, key: never, node: never) => unknown;

/**
 * Whether a write ends at this key of this node, and changes nothing more. It may say so only of a
 * reserved key, since the fast path of `write` passes every other key without asking.
 */
export type Stops = (key: Key, node: Fields) => boolean;

const SHARED = 'it is inherited, and a copy cannot take its place; pass it as the object';

/** Puts `parent` at `key`, or a copy if it is inherited. Returns what the path goes on into, if anything. */
function enter(node: Fields, key: Key, parent: unknown): unknown {
  let own = parent;
  if (inherits(node, key, parent)) {
    // A method counts as missing, so that `valueOf` is a key like any other.
    own = isMethod(key, parent) ? {} : (ownCopy(parent as Fields) ?? refuse(key, SHARED));
  }
  assign(node, key, own);
  const child = node[key];
  if (!inherits(node, key, child)) return child;
  // A frozen node takes no copy, and still shows the inherited value.
  return isMethod(key, child) ? undefined : refuse(key, SHARED);
}

/** Writes `value` at the segments, with every check. */
function writeChecked(
  object: Fields,
  segments: Segments,
  value: unknown,
  customize: Customize | undefined,
  stops: Stops,
): void {
  let node = object;
  let key = toKey(segments[0]);
  for (let at = 0; at < segments.length && node != null; at++) {
    if (stops(key, node)) return;
    if (!isOrdinary(node) && isOffLimits(node, key, at)) {
      refuse(key, 'that would change a prototype or a built-in');
    }
    if (at === segments.length - 1) {
      assign(node, key, value);
      return;
    }
    const next = toKey(segments[at + 1]);
    let child = node[key];
    let parent = customize?.(child, key as never, node as never);
    if (parent === undefined && isObject(child)) parent = child;
    if (parent !== child || !isOwnObject(node, key, child)) {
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
  const parent = !customize && ordinaryParent(object, segments);
  if (parent) assign(parent, segments[segments.length - 1] as string, value);
  else writeChecked(object, segments, value, customize, stops);
  return object;
}
