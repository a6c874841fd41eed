import { absent } from '../../absent';
import { copyRecord, isEnumerable, MANY_KEYS } from '../../values/copy';
import { owns } from '../../values/properties';
import { isLiteral } from '../../values/shape';
import type { Fields } from '../built-ins';
import type { ChildEntry } from '../port';
import { SPELLING } from './fields';

// Fast path: an object literal that gains or loses keys is built anew. Engines are slow to add a key to
// what a spread gave, and a small object stays slow after a `delete`.

/** Up to this many changes are searched for in their list. */
const FEW = 16;

/** Whether assignments can build a copy of it. An assignment to `__proto__` would not make a key. */
export const copiesByAssignment = (node: unknown): node is Fields =>
  isLiteral(node) && !Object.hasOwn(node, '__proto__') && !node[SPELLING];

/** Whether an assignment makes this key, whatever `Object.prototype` holds. */
export const isPlainName = (key: unknown): key is string =>
  typeof key === 'string' && !(key in Object.prototype);

/** Gives `copy` the symbol keys of `node`, as a spread would. */
function withSymbols(copy: Fields, node: Fields): Fields {
  for (const key of Object.getOwnPropertySymbols(node)) {
    if (isEnumerable(node, key)) copy[key] = node[key];
  }
  return copy;
}

/** What a spread gives, with each string key as `nameOf` gives it, or left out for `undefined`. */
export function copyNaming(node: Fields, nameOf: (key: string) => string | undefined): Fields {
  const copy: Fields = {};
  for (const key in node) {
    const name = owns(node, key) ? nameOf(key) : undefined;
    if (name !== undefined) copy[name] = node[key];
  }
  return withSymbols(copy, node);
}

/** A copy with the changes, or `undefined` if one is to a hidden key, or to the key of another. */
function copyKeyByKey(node: Fields, changes: readonly ChildEntry[]): Fields | undefined {
  const copy: Fields = {};
  let made = 0;
  for (const key in node) {
    if (!owns(node, key)) continue;
    let at = changes.length - 1;
    while (at >= 0 && changes[at][0] !== key) at--;
    const child = at < 0 ? node[key] : changes[at][1];
    if (child !== absent) copy[key] = child;
    if (at >= 0) made++;
  }
  for (let at = 0; at < changes.length && made < changes.length; at++) {
    const key = changes[at][0];
    if (changes[at][1] === absent || !isPlainName(key) || owns(node, key)) continue;
    copy[key] = changes[at][1];
    made++;
  }
  return made === changes.length ? withSymbols(copy, node) : undefined;
}

/** A copy that lacks one or two keys. A rest pattern is the quickest way for a small object. */
function copyWithout(node: Fields, first: string, second = first): Fields {
  const keys = Object.keys(node);
  if (keys.length <= MANY_KEYS) {
    const { [first]: _, [second]: __, ...rest } = node;
    return rest;
  }
  const copy: Fields = {};
  for (const key of keys) if (key !== first && key !== second) copy[key] = node[key];
  return withSymbols(copy, node);
}

/** A copy of an object literal with the changes, or `undefined` to leave them to the general path. */
export function writeLiteral(node: unknown, changes: readonly ChildEntry[]): Fields | undefined {
  if (changes.length > FEW || !copiesByAssignment(node)) return undefined;
  let first: string | undefined;
  let second: string | undefined;
  for (const change of changes) {
    const key = change[0];
    if (typeof key !== 'string' || key === first || key === second) return undefined;
    const isDeleted = change[1] === absent;
    if (!owns(node, key) || (isDeleted && second !== undefined)) {
      return Object.keys(node).length <= MANY_KEYS ? copyKeyByKey(node, changes) : undefined;
    }
    if (isDeleted && first === undefined) first = key;
    else if (isDeleted) second = key;
  }
  const copy = (
    first === undefined ? copyRecord(node) : copyWithout(node, first, second)
  ) as Fields;
  for (const change of changes) {
    if (change[1] === absent) continue;
    // The copy lacks a key that was hidden, or that a later change has deleted.
    if (!owns(copy, change[0] as string)) return undefined;
    copy[change[0] as string] = change[1];
  }
  return copy;
}
