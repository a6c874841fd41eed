import { absent } from '../../absent';
import { copyRecord, isEnumerable, MANY_KEYS } from '../../values/copy';
import { isLiteral } from '../../values/shape';
import type { Fields } from '../built-ins';
import type { ChildEntry } from '../port';
import { SPELLING } from './fields';

// Fast path: an object literal that gains or loses keys is built key by key. Engines are slow to add a
// key to what a spread gave, and an object stays slow after a `delete`.

/** Up to this many keys to leave out are searched for in a list. */
const FEW = 8;

/** Whether assignments can build a copy of it. An assignment to `__proto__` would not make a key. */
export const copiesByAssignment = (node: unknown): node is Fields =>
  isLiteral(node) && !Object.hasOwn(node, '__proto__') && !node[SPELLING];

/** What a spread gives, with each string key as `nameOf` gives it, or left out for `undefined`. */
export function copyNaming(node: Fields, nameOf: (key: string) => string | undefined): Fields {
  const copy: Fields = {};
  for (const key in node) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in such a loop, engines make this form free
    const name = Object.prototype.hasOwnProperty.call(node, key) ? nameOf(key) : undefined;
    if (name !== undefined) copy[name] = node[key];
  }
  for (const key of Object.getOwnPropertySymbols(node)) {
    if (isEnumerable(node, key)) copy[key] = node[key];
  }
  return copy;
}

/** A copy of an object literal with the changes, or `undefined` to leave them to the general path. */
export function writeLiteral(node: unknown, changes: readonly ChildEntry[]): Fields | undefined {
  if (!copiesByAssignment(node)) return undefined;
  const deleted: string[] = [];
  let adds = false;
  for (const change of changes) {
    const key = change[0];
    if (typeof key !== 'string' || key in Object.prototype) return undefined;
    adds ||= !Object.hasOwn(node, key);
    if (change[1] !== absent) continue;
    const isFirstChange = changes.find((each) => each[0] === key) === change;
    if (deleted.length === FEW || !isFirstChange || !isEnumerable(node, key)) return undefined;
    deleted.push(key);
  }
  const copy =
    deleted.length || (adds && Object.keys(node).length <= MANY_KEYS)
      ? copyNaming(node, (key) => (deleted.includes(key) ? undefined : key))
      : (copyRecord(node) as Fields);
  for (const change of changes) if (change[1] !== absent) copy[change[0] as string] = change[1];
  return copy;
}
