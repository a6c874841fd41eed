import type { Fields } from '../values/fields';
import { toKey } from './key';
import type { Segments } from './segments';

/** The value at the end of a path, own or inherited. An empty path has none. */
export const read = (node: unknown, segments: Segments): unknown => {
  for (const segment of segments) node = (node as Fields | undefined)?.[toKey(segment)];
  return segments.length ? node : undefined;
};
