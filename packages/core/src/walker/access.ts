import { absent, isMissing } from '../absent';
import { type AnyContainer, type ChildEntry, NO_INSERTIONS, type Refuse } from '../containers/port';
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

/** The container of a node that can be written. `key` is for the error. */
export function expectWritable(
  node: unknown,
  container: AnyContainer | undefined,
  key: unknown,
  run: Run,
): AnyContainer {
  if (container && isWritable(container)) return container;
  const refuse = refusalIn(node, key, run);
  return container
    ? refuse('unsupported', container.readOnly ?? 'it is read-only')
    : refuse('not-a-container', 'it has no keys');
}

/** The changes to a list, behind those that fill the gap before an index past its end. */
function withPadding(
  list: unknown,
  length: number,
  changes: readonly ChildEntry[],
  run: Run,
): readonly ChildEntry[] {
  let padding: ChildEntry[] | undefined;
  let end = length;
  for (const change of changes) {
    const key = change[0];
    if (!isIndex(key)) {
      return refusalIn(list, key, run)('out-of-range', `not an index of a list of ${end}`);
    }
    if (key < end) continue;
    const tally = run.editor ?? run;
    tally.padded += key - end;
    if (tally.padded > MAX_PADDING) {
      refusalIn(list, key, run)('limit', `over ${MAX_PADDING} slots of padding`);
    }
    if (key === end && !padding) end++;
    else {
      padding ??= [];
      for (end = length + padding.length; end <= key; end++) padding.push([end, undefined]);
    }
  }
  return padding ? [...padding, ...changes] : changes;
}

/** `[+]` is the only way to add to a set, and no way to add to an object or a map. */
function expectKeys(
  node: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
  run: Run,
): void {
  const { members } = container;
  for (const change of changes) {
    const key = change[0];
    if (key === NEW_MEMBER ? !members : members && !holds(node, container, key)) {
      const reason = members ? 'add a member with [+]' : 'it is not a list';
      refusalIn(node, key, run)('unsupported', reason);
    }
  }
}

/**
 * The basic operation of every write: edits one container, and gives what stands in its place. That
 * is a copy, unless the run has an editor. There is at least one change, with a key from `ownKey`.
 */
export function commit(
  node: unknown,
  found: AnyContainer | undefined,
  given: readonly ChildEntry[],
  run: Run,
): unknown {
  // Before any length is asked for: a read-only list may be endless.
  const container = expectWritable(node, found, given[0][0], run);
  let changes = given;
  if (container.length) changes = withPadding(node, container.length(node), given, run);
  else expectKeys(node, container, given, run);
  return run.editor
    ? run.editor.edit(node, container, changes, NO_INSERTIONS, run)
    : writeThrough(container, node, changes, refusalIn(node, given[0][0], run));
}
