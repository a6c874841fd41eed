import type { Fields } from '../values/fields';
import { toKey } from './key';
import type { Segments } from './segments';

/** The value at the end of a path, own or inherited. An empty path has none. */
export const read = (object: unknown, segments: Segments): unknown => {
  let node = object;
  for (let at = 0; at < segments.length && node != null; ) {
    node = (node as Fields)[toKey(segments[at++])];
    if (at === segments.length) return node;
  }
  return undefined;
};
