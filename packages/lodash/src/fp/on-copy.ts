import { toPath } from '../functions/to-path';
import { nestedKeys } from '../path/cache';
import { type Key, toKey } from '../path/key';
import { settle } from '../path/segments';
import type { PropertyPath } from '../types/path';
import { type Fields, isObject, owns } from '../values/fields';
import { isCallable, isPlain, isRecord, tagOf } from '../values/tag';
import { assign } from '../write/assign';
import { isReserved } from '../write/guard';
import { isMethod } from '../write/inherited';
import { replaceChild, writableCopy } from '../write/writable-copy';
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

/** What lodash/fp's own way of copying would turn into an empty object. */
const defeatsClone = (value: unknown): value is object =>
  isObject(value) &&
  !isRecord(value) &&
  !Array.isArray(value) &&
  (isCallable(value) || isError(value) || tagOf(value) === 'WeakMap');

/** Whether no write goes on through this key: it leads to a prototype or a method. */
function endsPath(node: Fields, key: Key, child: unknown): boolean {
  if (typeof node === 'function' && isReserved(key)) return true;
  const mayBeCode = key === '__proto__' || isMethod(key, child);
  return mayBeCode && !owns(node, key);
}

/** Copies the root and every value on the path. A primitive on the way is boxed. */
function copyAlong(object: unknown, segments: readonly unknown[]): object {
  const root = clone(Object(object)) as Fields;
  let node: unknown = root;
  for (let at = 0; at < segments.length && isObject(node); at++) {
    const key = toKey(segments[at]);
    const child = node[key];
    if (child == null || endsPath(node, key, child)) break;
    if (at === segments.length - 1) {
      // As in lodash, an updater is given a copy.
      if (!defeatsClone(child)) assign(node, key, clone(child));
      break;
    }
    const copy = defeatsClone(child) ? writableCopy(child, key) : (clone(Object(child)) as object);
    assign(node, key, copy);
    // A getter with no setter would lead back into the input.
    if (node[key] !== copy && isObject(child)) replaceChild(node, key, child, copy);
    node = node[key];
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
  change(copy, settled);
  return copy;
}
