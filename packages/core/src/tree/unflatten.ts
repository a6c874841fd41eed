import { type Options, startPass } from '../documents/pass';
import { describe, fail } from '../error';
import type { Path } from '../types/path';
import { branchOf, containerOf, isKeyed } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { isIterable } from '../walker/elements';
import { assemble } from './assemble';
import { flatKeys, keysOf } from './flat-keys';
import { Outline } from './slots';

/**
 * Nests an object whose keys are paths. The inverse of `flatten`.
 *
 * A path holds only keys and indexes: a wildcard, a filter, `?.` or `!` is a `kind` error.
 *
 * The keys may come in any order. `[0]` makes an array, and `.0` makes an object. Gaps in an array
 * are filled with `undefined`, and a huge index such as `a[99999999]` is a `limit` error.
 *
 * Where two keys conflict, the message names both. `a` beside `a.b` is a `not-a-container` error,
 * and `a[0]` beside `a.b` is `out-of-range`.
 *
 * @param flat An object whose keys are paths.
 * @param options `operations` from an adapter, to build its collections.
 * @returns New data.
 * @category Change the shape
 * @example
 * ```ts
 * import { unflatten } from '@pathlens/core/tree';
 *
 * unflatten({ 'a.b': 1, 't[0].x': 2 }); // => { a: { b: 1 }, t: [{ x: 2 }] }
 * unflatten({ a: 1, 'a.b': 2 }); // throws not-a-container
 * ```
 */
export function unflatten(flat: object, options?: Options): unknown {
  const pass = startPass(options);
  // A FormData or a URLSearchParams has no keys of its own to list.
  const container =
    branchOf(flat, pass.run) ?? (isIterable(flat) ? undefined : containerOf(flat, pass.run));
  if (!container || !isKeyed(container)) {
    const fix = isIterable(flat) ? ': use fromEntries for pairs' : '';
    return fail('syntax', `unflatten takes an object of paths, found ${describe(flat)}${fix}`, '');
  }

  const outline = new Outline(false);
  eachChild(flat, container, (value, path) => {
    outline.place(path as Path, keysOf(path, flatKeys), value);
    return true;
  });
  return assemble(outline, pass);
}
