import { compare, type Diff, type Difference } from './compare';
import { type CompareOptions, startComparison } from './comparison';
import { Fingerprints } from './fingerprints';
import { asElement } from './json';
import type { PatchOperation } from './operation';
import { toPointer } from './pointer';
import { idsBy } from './row-ids';
import { surelyEqual } from './surely-equal';

interface DiffOptions<Row> extends CompareOptions {
  /**
   * What tells the rows of a list apart: the name of a field (`'id'` by default), or a function that
   * gives a row's id. With `false`, elements are matched by their content alone.
   */
  readonly key?: string | ((row: Row) => unknown) | false;
}

function asOperation({ op, keys, value, from = [] }: Difference): PatchOperation {
  const path = toPointer(keys);
  if (op === 'move') return { op, from: toPointer(from), path };
  return op === 'remove' ? { op, path } : { op, path, value };
}

/**
 * A JSON Patch (RFC 6902) that turns `before` into `after`.
 *
 * It never enters a subtree that both share. The values in the patch are those of `after`, not copies.
 *
 * Where every element of two lists is an object with an `id` of its own, the rows are paired by it, and
 * those that changed places get the fewest `move` operations. An id is a string, a number or a bigint.
 * The option `key` names another field, or is a function, which is given the objects of every list.
 *
 * Other elements are matched by their content, so inserting or removing one is one operation. With
 * many edits in such a list, the time stays close to linear, and the patch is short but not always
 * the shortest.
 *
 * An Immutable.js Set has no order, so a changed one is replaced whole. So is an OrderedMap whose
 * keys were reordered.
 *
 * @param before The old data.
 * @param after The new data.
 * @param options `key` for the ids of rows, `equals` for class instances, and `operations` from an adapter.
 * @returns An array of JSON Patch operations.
 * @category Compare and patch
 * @example
 * ```ts
 * import { diff } from '@pathlens/core/patch';
 *
 * diff({ xs: [1, 2, 3] }, { xs: [1, 3] }); // => [{ op: 'remove', path: '/xs/1' }]
 *
 * const [a, b, c] = [{ sku: 'a' }, { sku: 'b' }, { sku: 'c' }];
 * diff([a, b, c], [c, a, b], { key: 'sku' });
 * // => [{ op: 'move', from: '/2', path: '/0' }]
 * ```
 */
export function diff<Row extends object = Record<string, unknown>>(
  before: unknown,
  after: unknown,
  options?: DiffOptions<Row>,
): PatchOperation[] {
  const pass = startComparison(options);
  const state: Diff = {
    pass,
    idOf: idsBy(options?.key ?? 'id', pass.run),
    same: (a, b) => surelyEqual(a, b, pass),
    fingerprints: new Fingerprints(pass),
    trees: undefined,
    found: [],
  };
  compare(asElement(before), asElement(after), state);
  return state.found.map(asOperation);
}
