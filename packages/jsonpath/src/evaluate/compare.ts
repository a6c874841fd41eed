import { absent } from '@pathlens/core';
import type { Comparison } from '../syntax/tree';
import { isObject } from './reader';
import type { Scope } from './scope';

type Children = ReadonlyMap<unknown, unknown>;

/** An object with more children than this is listed once in a run, since each row may meet it. */
const FEW = 32;
/** Reading this many characters of a string counts as one visit. */
const CHARACTERS_IN_A_VISIT = 32;

const newListings = (): Map<unknown, Children> => new Map();

function childrenOf(node: unknown, scope: Scope): Children {
  const listings = scope.once(newListings);
  const known = listings.get(node);
  if (known) return known;
  const children = new Map<unknown, unknown>();
  scope.reader.eachChild(node, (child, key) => children.set(key, child));
  scope.countVisits(1 + children.size);
  if (children.size > FEW) listings.set(node, children);
  return children;
}

const countCharacters = (count: number, scope: Scope): void =>
  scope.countVisits(Math.floor(count / CHARACTERS_IN_A_VISIT));

function haveEqualParts(a: object, b: object, scope: Scope, ancestors: unknown[]): boolean {
  const { reader } = scope;
  if (!reader.hasParts(a) || !reader.hasParts(b)) return false;
  if (reader.listLength(a) !== reader.listLength(b)) return false;
  const [ours, theirs] = [childrenOf(a, scope), childrenOf(b, scope)];
  if (ours.size !== theirs.size) return false;
  scope.enter(ancestors, a);
  for (const [key, child] of ours) {
    scope.countVisits(1);
    if (!theirs.has(key) || !isEqual(child, theirs.get(key), scope, ancestors)) return false;
  }
  ancestors.pop();
  return true;
}

const isEqual = (a: unknown, b: unknown, scope: Scope, ancestors?: unknown[]): boolean =>
  a === b || (isObject(a) && isObject(b) && haveEqualParts(a, b, scope, ancestors ?? []));

/** Orders text by code points. JavaScript's `<` would put an emoji before U+E000 to U+FFFF. */
function comesBefore(a: string, b: string, scope: Scope): boolean {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  countCharacters(at, scope);
  return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1);
}

function isLess(a: unknown, b: unknown, scope: Scope): boolean {
  if (typeof a === 'number') return typeof b === 'number' && a < b;
  return typeof a === 'string' && typeof b === 'string' && comesBefore(a, b, scope);
}

/** A side that has no value is `absent`, which equals only itself. */
export const COMPARISONS: Record<Comparison, (a: unknown, b: unknown, scope: Scope) => boolean> = {
  '==': (a, b, scope) => isEqual(a, b, scope),
  '!=': (a, b, scope) => !isEqual(a, b, scope),
  '<': (a, b, scope) => isLess(a, b, scope),
  '>': (a, b, scope) => isLess(b, a, scope),
  '<=': (a, b, scope) => isLess(a, b, scope) || isEqual(a, b, scope),
  '>=': (a, b, scope) => isLess(b, a, scope) || isEqual(a, b, scope),
};

function codePointsIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++)
    at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

/** The standard's `length()`: the code points of a string, or the number of children. */
export function lengthOf(value: unknown, scope: Scope): unknown {
  if (typeof value === 'string') {
    countCharacters(value.length, scope);
    return codePointsIn(value);
  }
  const length = scope.reader.listLength(value);
  if (length >= 0) return length;
  return scope.reader.hasParts(value) ? childrenOf(value, scope).size : absent;
}
