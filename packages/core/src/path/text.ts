import { describe, fail } from '../error';
import type { Quoted } from '../types/path';
import { routeOfText } from './cache';
import { isMarker, stepsOfKeys } from './markers';
import { print, quoteString } from './print';

/**
 * The key array of a path that holds only keys and non-negative indexes.
 *
 * @param path Path text.
 * @returns An array of keys.
 * @category Work with paths
 * @example
 * ```ts
 * import { toKeys } from '@pathlens/core';
 *
 * toKeys('rows[0]["a.b"]'); // => ['rows', 0, 'a.b']
 * toKeys('rows[*]'); // throws kind
 * ```
 */
export function toKeys(path: string): (string | number)[] {
  if (typeof path !== 'string') fail('syntax', `Expected path text, found ${describe(path)}`, '');
  const { keys = [], steps } = routeOfText(path);
  const other = steps.find((step) => step.type !== 'keys' && step.text);
  if (other) fail('kind', `'${other.text}' is not a literal key`, path);
  return keys.slice() as (string | number)[];
}

/**
 * The path text of a key array, quoting what needs it. The inverse of `toKeys`.
 *
 * @param keys An array of keys.
 * @returns Path text.
 * @category Work with paths
 * @example
 * ```ts
 * import { formatPath } from '@pathlens/core';
 *
 * formatPath(['rows', 0, 'a.b']); // => 'rows[0]["a.b"]'
 * ```
 */
export function formatPath(keys: readonly unknown[]): string {
  if (!Array.isArray(keys)) fail('syntax', `Expected a key array, found ${describe(keys)}`, '');
  const path = print(stepsOfKeys([...keys]));
  for (const given of keys) {
    const key = isMarker(given) ? given.key : given;
    if (typeof key !== 'string' && typeof key !== 'number') {
      fail('kind', `Path text cannot hold a key of type ${describe(key)}`, path);
    }
  }
  return path;
}

/**
 * Writes a value as path text, so that it can never become path syntax, and keeps its type.
 *
 * @param value A string, a finite number, a boolean or null.
 * @returns Text to put in a path.
 * @category Work with paths
 * @example
 * ```ts
 * import { getAll, quote } from '@pathlens/core';
 *
 * const id = '"][*';
 * getAll([{ id, n: 1 }, { id: 'b', n: 2 }], `[id=${quote(id)}].n`); // => [1]
 * ```
 */
export function quote<V extends string | number | boolean | null>(value: V): Quoted<V>;
export function quote(value: unknown): string {
  if (typeof value === 'string') return quoteString(value);
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return `${value}`;
  const found = typeof value === 'number' ? value : describe(value);
  return fail('syntax', `quote takes a string, finite number, boolean or null, found ${found}`, '');
}
