import { absent, isMissing } from '../absent';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import { isWritable, writeThrough } from '../containers/write';
import { describe } from '../error';
import { MAX_PADDING } from '../path/limits';
import { printKey } from '../path/print';
import { NEW_MEMBER } from '../path/step';
import { descriptorOf } from '../values/properties';
import { failRun, type Run } from './run';

// One level of reading and writing: the rules that hold for every container live here.

export { branchOf, containerOf } from './container-of';

/** `node`, or a new one where it is missing: an empty list if `key` is a number, else an object. */
export function orCreated(node: unknown, key: unknown, parent?: AnyContainer): unknown {
  if (!isMissing(node)) return node;
  const list = typeof key === 'number';
  return parent?.create?.(list) ?? (list ? [] : {});
}

export const holdsProperties = (container: AnyContainer): boolean => container.storage === 'fields';

/** Whether a container's children have names, unlike those of a list or a set. */
export const isKeyed = (container: AnyContainer): boolean =>
  !container.length && !container.members;

export const isIndex = (key: unknown): key is number =>
  Number.isInteger(key) && (key as number) >= 0;

export const holds = (node: unknown, container: AnyContainer, key: unknown): boolean =>
  container.has?.(node, key) ?? container.get(node, key) !== absent;

/** The key as the container holds it: `'0'` is a list's `0`, and a map's `7` may be `'7'`. */
export function ownKey(node: unknown, container: AnyContainer, key: unknown): unknown {
  const numeric = typeof key === 'number';
  // Digits and `-` come before character 58, so a name is spared the regular expression.
  if (
    container.members ||
    !(numeric || (typeof key === 'string' && key.charCodeAt(0) < 58 && /^-?\d+$/.test(key)))
  ) {
    return key;
  }
  // The same key in its other type. Text such as `'07'` has no such twin.
  const twin = numeric ? `${key}` : `${+key}` === key ? +key : key;
  if (container.length) return numeric ? key : twin;
  if (holdsProperties(container)) return `${key}`;
  return !holds(node, container, key) && holds(node, container, twin) ? twin : key;
}

/** The child at a key from `ownKey`, or `absent`. */
export function childOf(node: unknown, container: AnyContainer, key: unknown): unknown {
  if (container.length && !isIndex(key)) return key === 'length' ? container.length(node) : absent;
  return !container.has || container.has(node, key) ? container.get(node, key) : absent;
}

/**
 * Whether the child at a key is data of a prototype, such as a class's default. Writing the same
 * value there is a change, since it gives the object a field of its own.
 */
export const inheritsData = (
  node: unknown,
  container: AnyContainer | undefined,
  key: unknown,
): boolean =>
  container?.storage === 'fields' &&
  !Object.hasOwn(node as object, key as PropertyKey) &&
  !!container.has?.(node, key) &&
  !descriptorOf(node as object, key as PropertyKey)?.get;

/**
 * Whether a visit's `result` has to be stored in the place of `child`. It has if it differs, or if
 * the visit wrote an inherited value again. `run.lastWritten` tells that, so clear it beforehand.
 */
export const isChange = (
  node: unknown,
  container: AnyContainer | undefined,
  key: unknown,
  child: unknown,
  result: unknown,
  run: Run,
): boolean =>
  !Object.is(result, child) ||
  (child !== absent && Object.is(run.lastWritten, child) && inheritsData(node, container, key));

/**
 * As `commit`, for the results of visits, which under `modifyAsync` may still be to come. `before`
 * is what the data holds: `node` itself, or the missing value in whose place `node` was created.
 */
export const commitVisited = (
  before: unknown,
  node: unknown,
  container: AnyContainer | undefined,
  changes: readonly ChildEntry[],
  run: Run,
): unknown =>
  run.later
    ? run.later.commit(before, node, container, changes, run)
    : commit(node, container, changes, run);

/** Rejects a write in `node`. The error names the key that it is given, or else `firstKey`. */
export const refusalIn =
  (node: unknown, firstKey: unknown, run: Run): Refuse =>
  (code, reason, key = firstKey) =>
    failRun(run, code, `Cannot write '${printKey(key)}' in ${describe(node)}: ${reason}`);

/** A copy of `node` with the changes, whose keys come from `ownKey`. There must be at least one. */
export function commit(
  node: unknown,
  container: AnyContainer | undefined,
  changes: readonly ChildEntry[],
  run: Run,
): unknown {
  const refuse = refusalIn(node, changes[0][0], run);
  if (!container) return refuse('not-a-container', 'it has no keys');
  // Before any length is asked for: a read-only list may be endless.
  if (!isWritable(container)) refuse('unsupported', container.readOnly ?? 'it is read-only');

  const padding: ChildEntry[] = [];
  let length = container.length?.(node);
  for (const [key] of changes) {
    if (container.members) {
      const isKnown = key === NEW_MEMBER || holds(node, container, key);
      if (!isKnown) refuse('unsupported', 'add a member with [+]', key);
    } else if (length === undefined) {
      if (key === NEW_MEMBER) refuse('unsupported', 'it is not a list', key);
    } else if (!isIndex(key)) refuse('out-of-range', `not an index of a list of ${length}`, key);
    else if (key >= length) {
      run.padded += key - length;
      if (run.padded > MAX_PADDING) refuse('limit', `over ${MAX_PADDING} slots of padding`, key);
      while (length <= key) padding.push([length++, undefined]);
    }
  }
  return writeThrough(container, node, padding.length ? [...padding, ...changes] : changes, refuse);
}
