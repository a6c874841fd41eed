import { isDeepStrictEqual } from 'node:util';
import type { Tree } from '../data/shapes';

// What every contender must give, worked out with no library.

export function valueAt(source: Tree, keys: string[]): number {
  return keys.reduce<Tree | number>((node, key) => (node as Tree)[key], source) as number;
}

export function withValue(source: Tree, [key, ...rest]: string[], value: number): Tree {
  return { ...source, [key]: rest.length ? withValue(source[key] as Tree, rest, value) : value };
}

/** Unlike `assert`, this builds no diff, which would take minutes for a million rows. */
export function mustEqual(actual: unknown, expected: unknown, what: string): void {
  if (!isDeepStrictEqual(actual, expected)) throw new Error(`Unequal results: ${what}`);
}
