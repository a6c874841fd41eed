import { type Options, startPass } from '../documents/pass';
import { describe, fail } from '../error';
import type { Path } from '../types/path';
import { branchOf, containerOf, isKeyed } from '../walker/access';
import { elementsOf, isIterable } from '../walker/elements';
import { assemble } from './assemble';
import { choose } from './choose';

interface EntriesOptions extends Options {
  /** What a path that comes several times gives: its `'last'` value (the default), or an `'array'`. */
  readonly repeated?: 'last' | 'array';
}

/**
 * Nests an object whose keys are paths. The inverse of `flatten`.
 *
 * A path holds only keys and indexes: a wildcard or a filter is a `kind` error.
 *
 * The keys may come in any order. `[0]` makes an array, and `.0` makes an object. Gaps in an array
 * are filled with `undefined`, and a huge index such as `a[99999999]` is a `limit` error.
 *
 * Where two keys conflict, the message names both. `a` beside `a.b` is a `not-a-container` error,
 * and `a[0]` beside `a.b` is `out-of-range`.
 *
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
  const container = branchOf(flat, pass.run);
  // A FormData or a URLSearchParams has no keys of its own to list.
  const entered = container ?? (isIterable(flat) ? undefined : containerOf(flat, pass.run));
  if (entered && isKeyed(entered)) return assemble(entered.entries(flat), pass);
  const fix = isIterable(flat) ? ': use fromEntries for pairs' : '';
  return fail('syntax', `unflatten takes an object of paths, found ${describe(flat)}${fix}`, '');
}

/**
 * Builds nested data from `[path, value]` pairs. A path is a key array, or text that holds only
 * keys, indexes, and `[]` or `[+]` to append.
 *
 * Where a path comes twice, the last value wins. With the option `repeated: 'array'`, its values
 * are collected in an array instead.
 *
 * @example
 * ```ts
 * import { fromEntries } from '@pathlens/core/tree';
 *
 * fromEntries([[['user', 'zip'], 'bad'], ['user.age', 'low']]);
 * // => { user: { zip: 'bad', age: 'low' } }
 * fromEntries(new URLSearchParams('tags[0]=a&page.size=5'));
 * // => { tags: ['a'], page: { size: '5' } }
 * ```
 */
export function fromEntries(
  pairs: Iterable<readonly [path: Path, value: unknown] | readonly unknown[]>,
  options?: EntriesOptions,
): unknown {
  const pass = startPass(options);
  const gathers =
    choose("fromEntries's repeated", options?.repeated, ['last', 'array']) === 'array';
  const reading = { appends: true, gathers };
  if (isIterable(pairs)) return assemble(pairs, pass, reading);
  const container = branchOf(pairs, pass.run);
  if (container && !isKeyed(container))
    return assemble(elementsOf(pairs, container), pass, reading);
  return fail('syntax', `fromEntries takes [path, value] pairs, found ${describe(pairs)}`, '');
}
