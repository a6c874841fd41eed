import { absent } from '../absent';
import type { Fields } from '../containers/built-ins';
import type { Route } from '../path/route';
import { copyList, copyRecord, isOrdinaryArray } from '../values/copy';
import { owns } from '../values/properties';
import { isLiteral } from '../values/shape';
import { isIndex } from './access';
import { type Containers, isSame } from './run';

// The fast write replaces the value at a key that an object literal or an array already has. It
// saves finding a container and building a list of changes. This file says where it is allowed,
// for `set` and its relatives, `batch`, `mutate` and compiled code alike.

/** The keys of a plain write that the fast write may serve. */
export const fastKeys = (containers: Containers, route: Route): readonly unknown[] | undefined =>
  containers.length || containers.editor ? undefined : route.keysWherePresent;

/** Whether it is an object literal that a spread copies rightly. A React element has hidden fields. */
export const copiesBySpread = (node: unknown): node is Fields =>
  isLiteral(node) && !owns(node, '$$typeof');

/**
 * `copiesBySpread(node)` as source text. The engine folds it to a constant only where each place
 * in generated code has its own copy; a call of the shared function takes many times as long.
 */
export const COPIES_BY_SPREAD = `typeof node === 'object' && node !== null &&
  !('$$typeof' in node) &&
  node[Symbol.toStringTag] === undefined && Object.getPrototypeOf(node) === Object.prototype`;

/** Whether the fast write may replace the child at this key. */
export const allowsFastWrite = (node: unknown, key: unknown): node is Fields =>
  (typeof key === 'string'
    ? key !== '__proto__' && copiesBySpread(node)
    : isOrdinaryArray(node) && isIndex(key)) && owns(node as Fields, key as string);

export function copyWith(node: Fields, key: string, child: unknown): Fields {
  const copy = (typeof key === 'string' ? copyRecord(node) : copyList(node as never)) as Fields;
  copy[key] = child;
  return copy;
}

/**
 * `node` with `value` at the keys, where `store` makes the change at each level. It gives `absent`,
 * with nothing changed, if any level does not allow the fast write.
 */
export function fastSet(
  node: unknown,
  keys: readonly unknown[],
  value: unknown,
  store: typeof copyWith,
  at = 0,
): unknown {
  if (at === keys.length) return value;
  const key = keys[at] as string;
  if (!allowsFastWrite(node, key)) return absent;
  const child = node[key];
  const result = fastSet(child, keys, value, store, at + 1);
  if (result === absent) return absent;
  return isSame(result, child) ? node : store(node, key, result);
}
