import type { Operations, Target } from '@pathlens/core';
import { hasManyFoci, tableOf } from '../table';
import { isPlain } from '../values';
import { withServedKeys } from './served-keys';

type Fields = Record<string, unknown>;

/** Ends the comparison of a built value that refers to itself. */
const MAX_LEVELS = 100;

const sameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

const sameShape = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b);

/**
 * Whether `next` holds the same parts of the state as `last`. `again` is a second reading of the
 * same state: where it differs from `next`, the optic built that value, as `struct` does, and its
 * identity says nothing.
 */
function sameParts(last: unknown, next: unknown, again: unknown, level = 0): boolean {
  if (Object.is(last, next)) return true;
  if (Object.is(next, again) || level > MAX_LEVELS) return false;
  if (!sameShape(next, last) || !sameShape(next, again)) return false;
  const [a, b, c] = [last, next, again] as Fields[];
  const keys = Object.keys(b);
  return (
    sameItems(keys, Object.keys(a)) &&
    keys.every((key) => sameParts(a[key], b[key], c[key], level + 1))
  );
}

/** Reads a target, and returns its last result again for as long as the foci are the same. */
export function selectorOf(target: Target, operations?: Operations): (state: unknown) => unknown {
  const table = tableOf(operations);
  const many = hasManyFoci(target);
  const read = (state: unknown): unknown =>
    many ? table.getAll(state, target) : table.get(state, target);
  const isPath = typeof target === 'string' || Array.isArray(target);
  const readPath = (state: unknown): unknown => {
    const found = read(state);
    const isMiss = many ? !(found as unknown[]).length : found === undefined;
    const whole = isMiss ? withServedKeys(state, read) : state;
    return whole === state ? found : read(whole);
  };
  if (isPath && !many) return readPath;

  let last: unknown;
  return (given) => {
    // An optic can hide a miss, as `withDefault` does, so it is asked before it is read.
    const state = isPath ? given : withServedKeys(given, read);
    const next = isPath ? readPath(state) : read(state);
    const same =
      Object.is(last, next) ||
      (many && last !== undefined && sameItems(last as unknown[], next as unknown[])) ||
      (!isPath && sameParts(last, next, read(state)));
    if (!same) last = next;
    return last;
  };
}
