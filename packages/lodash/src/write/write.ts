import { isIndex, toKey } from '../path/key';
import { segmentsOf } from '../path/segments';
import { type Fields, isObject, owns } from '../values/fields';
import { assign } from './assign';
import { inherits, isOffLimits, isReserved } from './guard';

export type Customize = (current: unknown, key: never, node: never) => unknown;

/** Reads as `shared` does, but takes writes without passing them on. A method counts as missing. */
const standIn = (shared: unknown): unknown => {
  if (Array.isArray(shared)) return shared.map(standIn);
  if (typeof shared === 'function') return {};
  return isObject(shared) ? { __proto__: shared } : shared;
};

/** Writes `value` at `path` in place, making the parents that are missing. */
export const write = <T>(object: T, path: unknown, value: unknown, customize?: Customize): T => {
  if (isObject(object)) {
    const segments = segmentsOf(path, object);
    let node: Fields = object;
    let key = toKey(segments[0]);
    let at = 0;
    while (
      at < segments.length &&
      node != null &&
      !isReserved(key) &&
      !isOffLimits(node, key, at)
    ) {
      if (++at === segments.length) assign(node, key, value);
      else {
        const next = toKey(segments[at]);
        let child = node[key];
        // Fast path: an own object is not assigned again, unless a getter makes one for each read.
        if (customize || !isObject(child) || !owns(node, key) || node[key] !== child) {
          let made = customize?.(child, key as never, node as never);
          if (made === undefined) {
            // The number -0 is an index, although its key is not.
            made = isObject(child)
              ? child
              : isIndex(next === '-0' ? String(segments[at]) : next)
                ? []
                : {};
          }
          if (inherits(node, key, made)) made = standIn(made);
          assign(node, key, made);
          child = node[key];
          // A frozen node refuses the stand-in.
          if (inherits(node, key, child)) break;
        }
        node = child as Fields;
        key = next;
      }
    }
  }
  return object;
};
