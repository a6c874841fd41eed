import { isIndex, type Key, toKey } from '../path/key';
import { segmentsOf } from '../path/segments';
import { type Fields, isObject, owns } from '../values/fields';
import { assign } from './assign';
import { isOffLimits, isReserved } from './guard';
import { inherits, ownCopy, stillShares } from './inherited';

export type Customize = (current: unknown, key: never, node: never) => unknown;

/** Writes `value` at `path` in place, making the parents that are missing. It ends at a key that `stops`. */
export const write = <T>(
  object: T,
  path: unknown,
  value: unknown,
  customize?: Customize,
  stops: (key: Key, node: Fields) => boolean = isReserved,
): T => {
  if (isObject(object)) {
    const segments = segmentsOf(path, object);
    let node: Fields = object;
    let key = toKey(segments[0]);
    let at = 0;
    while (
      at < segments.length &&
      node != null &&
      !stops(key, node) &&
      !isOffLimits(node, key, at)
    ) {
      if (++at === segments.length) assign(node, key, value);
      else {
        const next = toKey(segments[at]);
        let child = node[key];
        // Fast path: an own object is not assigned again, unless a getter makes one for each read.
        if (
          customize ||
          !isObject(child) ||
          !owns(node, key) ||
          node[key] !== child ||
          stillShares(node, key, child)
        ) {
          let made = customize?.(child, key as never, node as never);
          if (made === undefined) {
            // The number -0 is an index, although its key is not.
            made = isObject(child) ? child : isIndex(next === '-0' ? segments[at] : next) ? [] : {};
          }
          if (inherits(node, key, made)) {
            // A method counts as missing, so that `valueOf` is a key like any other.
            made = typeof made === 'function' ? {} : ownCopy(made as Fields);
            if (!made) break;
          }
          assign(node, key, made);
          child = node[key];
          // A frozen node refuses the copy.
          if (inherits(node, key, child)) break;
        }
        node = child as Fields;
        key = next;
      }
    }
  }
  return object;
};
