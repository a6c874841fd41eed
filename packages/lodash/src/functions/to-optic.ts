import { type Optional, optic, when } from '@pathlens/core';
import { isIndex } from '../path/key';
import { keysOf } from '../path/segments';
import type { PropertyPath } from '../types/path';

/**
 * The optic of `@pathlens/core` for a lodash path, in which `*` and `-1` are plain keys.
 *
 * It sees no data, so it always splits `p.q`. Write a key with a dot as `['p.q']`.
 *
 * @param path A path: text, or an array of keys.
 * @returns An optic, which any operation takes in place of a path.
 * @category Work with paths
 * @example
 * ```ts
 * import { set } from '@pathlens/core';
 * import { toOptic } from '@pathlens/lodash';
 *
 * set({}, toOptic('rows.0.*'), 1); // => { rows: [{ '*': 1 }] }
 * ```
 */
export function toOptic<S = unknown, A = unknown>(path: PropertyPath): Optional<S, A> {
  // In core it takes a number to make a missing parent an array.
  const keys: unknown[] = keysOf(path).map((key) => (isIndex(key) ? Number(key) : key));
  // In lodash an empty array leads nowhere; in core it would be the root.
  const found: unknown = keys.length > 0 ? optic().at(keys) : when(() => false);
  return found as Optional<S, A>;
}
