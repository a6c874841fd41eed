import type { Operations, Target } from '@pathlens/core';
import { leadingKeys } from '@pathlens/core/adapter';
import { chain, hasManyFoci, type Table, tableOf } from '../table';
import { isPlain } from '../values';
import { withServedKeys } from './served-keys';

type Selector = (state: unknown) => unknown;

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
function stableReader(target: Target, table: Table): Selector {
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

/**
 * A selector for a target. It does not search again while the part of the state that holds all the
 * foci is the same object, if `cannotChange` says that this part is never changed in place.
 */
export function selectorOf(
  target: Target,
  operations: Operations | undefined,
  cannotChange: (part: object) => boolean,
): Selector {
  const table = tableOf(operations);
  const read = stableReader(target, table);
  // An optic may run a user's function, whose result need not follow from the state.
  if (typeof target !== 'string' || !hasManyFoci(target)) return read;
  const toPart = chain(leadingKeys(target).keys);
  let searched: unknown;
  let found: unknown;
  return (state) => {
    const part = table.get(state, toPart);
    if (searched !== undefined && part === searched) return found;
    found = read(state);
    searched = Object(part) === part && cannotChange(part as object) ? part : undefined;
    return found;
  };
}
