import type { Fields } from '../values/fields';
import { isList } from '../values/tag';
import { isIndex, type Key, toKey } from './key';
import type { Segments } from './segments';

function isHole(node: unknown, key: Key): boolean {
  const { length } = node as ArrayLike<unknown>;
  return Number.isSafeInteger(length) && isIndex(key) && Number(key) < length && isList(node);
}

/** Whether every step passes `holds`. A hole in an array counts, as the last step only. */
export function exists(
  object: unknown,
  segments: Segments,
  holds: (node: object, key: Key) => boolean,
): boolean {
  let node = object;
  for (let at = 0; at < segments.length; at++) {
    const key = toKey(segments[at]);
    if (node == null) return false;
    if (!holds(Object(node), key)) return at === segments.length - 1 && isHole(node, key);
    node = (node as Fields)[key];
  }
  return segments.length > 0;
}
