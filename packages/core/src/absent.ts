/**
 * Stands for "no value here", which is not the same as `undefined`.
 *
 * A `prism` or an `optional` returns it to miss, and a `Container` receives it to delete a child.
 *
 * @category Make your own optic
 * @example
 * ```ts
 * import { absent, getAll, prism } from '@pathlens/core';
 *
 * const digits = prism(
 *   (text: string) => (/^\d+$/.test(text) ? Number(text) : absent),
 *   String,
 * );
 * getAll('42', digits); // => [42]
 * getAll('n/a', digits); // => []
 * ```
 */
export const absent: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.absent');

/** Whether a default stands in for this node. */
export const isUnset = (node: unknown): boolean => node === undefined || node === absent;

/** Whether a write would have to create this parent. */
export const isMissing = (node: unknown): boolean => node == null || node === absent;
