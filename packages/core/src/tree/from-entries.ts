import { type Options, startPass } from '../documents/pass';
import { describe, fail } from '../error';
import type { Path } from '../types/path';
import { branchOf, isKeyed } from '../walker/access';
import { elementsOf, isIterable } from '../walker/elements';
import type { Run } from '../walker/run';
import { assemble } from './assemble';
import { choose } from './choose';
import { formKeys, keysOf } from './flat-keys';
import { Outline } from './slots';

interface EntriesOptions extends Options {
  /** What a path that comes several times gives: an `'array'` (the default), or its `'last'` value. */
  readonly repeated?: 'array' | 'last';
}

function listed(pairs: unknown, run: Run): Iterable<unknown> {
  if (isIterable(pairs)) return pairs;
  const container = branchOf(pairs, run);
  if (container && !isKeyed(container)) return elementsOf(pairs, container);
  return fail('syntax', `fromEntries takes [path, value] pairs, found ${describe(pairs)}`, '');
}

/**
 * Builds nested data from `[path, value]` pairs, such as the fields of a form.
 *
 * A path is a key array, or text that holds only keys, indexes, and `[]` or `[+]` to append. A key in
 * brackets needs no quotes, as in `user[first name]`. A wildcard, a filter, `?.` or `!` is a `kind`
 * error. An empty name is the key `''`.
 *
 * The values of a path that comes several times are collected in an array. With the option
 * `repeated: 'last'`, only the last one is kept.
 *
 * `rows[][name]` fills the last row, and starts a new one when that already has a `name`.
 *
 * Gaps and conflicts are treated as in `unflatten`.
 *
 * @param pairs Pairs of a path and a value, such as a FormData.
 * @param options `repeated`, and `operations` from an adapter, to build its collections.
 * @returns New data.
 * @category Change the shape
 * @example
 * ```ts
 * import { fromEntries } from '@pathlens/core/tree';
 *
 * fromEntries([[['user', 'zip'], 'bad'], ['user.age', 'low']]);
 * // => { user: { zip: 'bad', age: 'low' } }
 * fromEntries(new URLSearchParams('pet=cat&pet=dog&page[size]=5'));
 * // => { pet: ['cat', 'dog'], page: { size: '5' } }
 * ```
 */
export function fromEntries(
  pairs: Iterable<readonly [path: Path, value: unknown] | readonly unknown[]>,
  options?: EntriesOptions,
): unknown {
  const pass = startPass(options);
  const repeated = choose("fromEntries's repeated", options?.repeated, ['array', 'last']);
  const outline = new Outline(repeated === 'array');
  let index = 0;
  for (const pair of listed(pairs, pass.run)) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      const found = Array.isArray(pair) ? `an array of ${pair.length}` : describe(pair);
      fail('syntax', `Entry ${index} is not a [path, value] pair: found ${found}`, '');
    }
    outline.place(pair[0], keysOf(pair[0], formKeys), pair[1]);
    index++;
  }
  return assemble(outline, pass);
}
