import { toPath } from '../functions/to-path';
import { nestedKeys } from '../path/cache';
import { toKey } from '../path/key';
import { keysOf, settle } from '../path/segments';
import type { PropertyPath } from '../types/path';
import { type Fields, isObject, owns } from '../values/fields';
import { isCallable, isPlain, tagOf } from '../values/tag';
import { isOffLimits } from '../write/guard';
import { belongsToPrototype, reachesProtected } from '../write/reach';
import { clone } from './clone';

function isError(value: Fields): boolean {
  const tag = tagOf(value);
  return (
    tag === 'Error' ||
    tag === 'DOMException' ||
    (typeof value === 'object' &&
      typeof value.message === 'string' &&
      typeof value.name === 'string' &&
      !isPlain(value))
  );
}

/** What lodash/fp leaves uncopied, and so writes into. */
const isKept = (value: unknown): boolean =>
  isObject(value) && (isCallable(value) || isError(value) || tagOf(value) === 'WeakMap');

/** Copies the root and every value on the path, the last too. A primitive on the way is boxed. */
function copyAlong(object: unknown, segments: readonly unknown[]): object {
  const root = clone(Object(object)) as Fields;
  let node: unknown = root;
  for (let at = 0; at < segments.length && isObject(node); at++) {
    const key = toKey(segments[at]);
    if (isOffLimits(node, key, at)) break;
    const child = node[key];
    if (child == null || (key === '__proto__' && !owns(node, key))) break;
    // A function's prototype would be replaced by its copy.
    if (key === 'prototype' && typeof node === 'function') break;
    if (!isKept(child)) {
      Reflect.set(node, key, clone(at === segments.length - 1 ? child : Object(child)));
    }
    const next = node[key];
    if (belongsToPrototype(node, key, next)) break;
    node = next;
  }
  return root;
}

/** Runs a function that writes in place on a copy of `object`, and returns that copy. */
export function onCopy(
  object: unknown,
  path: unknown,
  change: (copy: object, path: PropertyPath) => unknown,
): object {
  const settled = settle(path) as PropertyPath;
  const copy = copyAlong(
    object,
    (typeof settled === 'string' && nestedKeys(settled)) || toPath(settled),
  );
  if (!reachesProtected(object, copy, keysOf(settled, copy))) change(copy, settled);
  return copy;
}
