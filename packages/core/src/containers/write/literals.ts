import { absent } from '../../absent';
import { copyRecord, isEnumerable } from '../../values/copy';
import { isLiteral } from '../../values/shape';
import type { Fields } from '../built-ins';
import type { ChildEntry } from '../port';
import { SPELLING } from './fields';

// Fast path: an object literal is written by assignment, which saves a descriptor for each key. A key
// is deleted by leaving it out of the copy, since engines make an object slow after a `delete`.

/** Up to this many keys to leave out are searched for in a list. */
const FEW = 8;

/** What a spread gives, with each string key as `nameOf` gives it, or left out for `undefined`. */
export function copyNaming(node: Fields, nameOf: (key: string) => string | undefined): Fields {
  const copy: Fields = {};
  for (const key of Object.keys(node)) {
    const name = nameOf(key);
    if (name !== undefined) copy[name] = node[key];
  }
  for (const key of Object.getOwnPropertySymbols(node)) {
    if (isEnumerable(node, key)) copy[key] = node[key];
  }
  return copy;
}

/** Whether assignments can build a copy of it. An assignment to `__proto__` would not make a key. */
export const copiesByAssignment = (node: unknown): node is Fields =>
  isLiteral(node) && !Object.hasOwn(node, '__proto__') && !node[SPELLING];

/** A copy of an object literal with the changes, or `undefined` to leave them to the general path. */
export function writeLiteral(node: unknown, changes: readonly ChildEntry[]): Fields | undefined {
  if (!copiesByAssignment(node)) return undefined;
  const deleted: string[] = [];
  for (let at = 0; at < changes.length; at++) {
    const key = changes[at][0];
    if (typeof key !== 'string' || key in Object.prototype) return undefined;
    if (changes[at][1] !== absent) continue;
    const isFirstChange = changes.findIndex((change) => change[0] === key) === at;
    if (deleted.length === FEW || !isFirstChange || !isEnumerable(node, key)) return undefined;
    deleted.push(key);
  }
  const copy = deleted.length
    ? copyNaming(node, (key) => (deleted.includes(key) ? undefined : key))
    : (copyRecord(node) as Fields);
  for (const change of changes) if (change[1] !== absent) copy[change[0] as string] = change[1];
  return copy;
}
