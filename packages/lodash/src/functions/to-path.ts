import { nestedKeys } from '../path/cache';
import { isSymbol, toKey } from '../path/key';
import { tokenize } from '../path/tokenize';
import type { Loose } from '../types/loose';

/** A symbol stays as it is, even in a box, although lodash declares strings. */
const keyOrSymbol = (segment: unknown): string =>
  (isSymbol(segment) ? segment : toKey(segment)) as string;

/**
 * The keys of a path, in a new array.
 *
 * @param value A path: text, or an array of keys.
 * @returns An array of keys.
 * @category Work with paths
 * @example
 * ```ts
 * import { toPath } from '@pathlens/lodash';
 *
 * toPath('a[0]["x.y"]'); // => ['a', '0', 'x.y']
 * ```
 */
export function toPath(value: Loose): string[] {
  if (Array.isArray(value)) return Array.from(value, keyOrSymbol);
  if (value == null) return [];
  const key = keyOrSymbol(value);
  if (typeof key !== 'string') return [key];
  const cached = nestedKeys(key) as readonly string[] | undefined;
  if (cached) return cached.slice();
  return /^\w+$/.test(key) ? [key] : tokenize(key);
}
