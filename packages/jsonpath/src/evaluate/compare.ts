import { absent } from '@pathlens/core';
import type { Comparison } from '../syntax/tree';
import { isObject } from './reader';
import type { Scope } from './scope';

function childrenOf(node: unknown, scope: Scope): Map<unknown, unknown> {
  const children = new Map<unknown, unknown>();
  scope.reader.eachChild(node, (child, key) => {
    scope.countVisit();
    children.set(key, child);
  });
  return children;
}

function haveEqualParts(a: object, b: object, scope: Scope, ancestors: unknown[]): boolean {
  const { reader } = scope;
  if (!reader.hasParts(a) || !reader.hasParts(b)) return false;
  if (reader.listLength(a) !== reader.listLength(b)) return false;
  const [ours, theirs] = [childrenOf(a, scope), childrenOf(b, scope)];
  if (ours.size !== theirs.size) return false;
  scope.enter(ancestors, a);
  for (const [key, child] of ours) {
    if (!theirs.has(key) || !isEqual(child, theirs.get(key), scope, ancestors)) return false;
  }
  ancestors.pop();
  return true;
}

const isEqual = (a: unknown, b: unknown, scope: Scope, ancestors?: unknown[]): boolean =>
  a === b || (isObject(a) && isObject(b) && haveEqualParts(a, b, scope, ancestors ?? []));

/** Orders text by code points. JavaScript's `<` would put an emoji before U+E000 to U+FFFF. */
function comesBefore(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1);
}

function isLess(a: unknown, b: unknown): boolean {
  if (typeof a === 'number') return typeof b === 'number' && a < b;
  return typeof a === 'string' && typeof b === 'string' && comesBefore(a, b);
}

/** A side that has no value is `absent`, which equals only itself. */
export const COMPARISONS: Record<Comparison, (a: unknown, b: unknown, scope: Scope) => boolean> = {
  '==': (a, b, scope) => isEqual(a, b, scope),
  '!=': (a, b, scope) => !isEqual(a, b, scope),
  '<': (a, b) => isLess(a, b),
  '>': (a, b) => isLess(b, a),
  '<=': (a, b, scope) => isLess(a, b) || isEqual(a, b, scope),
  '>=': (a, b, scope) => isLess(b, a) || isEqual(a, b, scope),
};

/** The standard's `length()`: the code points of a string, or the number of children. */
export function lengthOf(value: unknown, scope: Scope): unknown {
  if (typeof value === 'string') return [...value].length;
  const length = scope.reader.listLength(value);
  if (length >= 0) return length;
  return scope.reader.hasParts(value) ? childrenOf(value, scope).size : absent;
}
