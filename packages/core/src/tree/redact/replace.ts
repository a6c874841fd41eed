import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import type { AnyContainer, ChildEntry, Container } from '../../containers/port';
import { attempt } from '../../values/attempt';
import { isLiteral } from '../../values/shape';
import { type Run, startRun } from '../../walker/run';
import type { PathList } from '../one-walk/path-list';
import type { PathSet } from '../one-walk/path-set';
import { inOneCase, type Rest } from '../one-walk/rests';
import { type Job, walkPaths } from '../one-walk/walk';
import type { RedactOptions } from '../types/redacted';
import { arePairsWithNames } from './contents';
import { SnapshotMaker } from './snapshot';

// Replaces the matches in a snapshot.

const REDACTED = '[redacted]';

/** Lets a filter's field, and a key inside an optic, match in any letter case too. */
const inAnyCase: readonly Container<Fields>[] = [
  {
    is: isLiteral,
    get(fields, key) {
      if (Object.hasOwn(fields, key as PropertyKey)) return fields[key as PropertyKey];
      const wanted = inOneCase(key);
      const name = Object.keys(fields).find((each) => inOneCase(each) === wanted);
      return name === undefined ? absent : fields[name];
    },
    entries: (fields) => Object.entries(fields),
  },
];

/** Gives what stands in for a match. That is a snapshot too, whatever the option holds. */
function replacer(given: unknown, maker: SnapshotMaker): Job['matched'] {
  if (given === undefined) return () => REDACTED;
  if (typeof given !== 'function') return () => maker.snapshot(given);
  return (value) => {
    const made = attempt(() => given(value));
    return made === absent ? REDACTED : maker.snapshot(made);
  };
}

/** Picks all but the steps straight after `**`. */
const isNotSought = ({ isSearch, step }: Rest): boolean => !isSearch || step?.type === 'descent';

const unchanged = (node: unknown): unknown => node;

/** The snapshot is ours alone, so it is changed in place. */
function storeChanges(
  this: Job,
  node: object,
  container: AnyContainer,
  changes: ChildEntry[],
  paths: PathSet,
  run: Run,
): unknown {
  for (const [key, child] of changes) {
    if (key !== 'length' || !container.length) (node as Fields)[key as PropertyKey] = child;
  }
  if (paths.searches) searchNames(node, paths, this, run);
  return node;
}

/**
 * The lists in `node` in which names and values take turns: the pairs of a list of pairs, as headers
 * and the JSON of some maps are, or the `rawHeaders` of an HTTP message.
 */
function listsOfNames(node: object): unknown[][] | undefined {
  if (Array.isArray(node)) return arePairsWithNames(node) ? node : undefined;
  const { rawHeaders } = node as Fields;
  return Array.isArray(rawHeaders) ? [rawHeaders] : undefined;
}

/** Lets a search take each name in such a list for a key. */
function searchNames(node: object, paths: PathSet, job: Job, run: Run): void {
  const lists = listsOfNames(node);
  if (!lists) return;
  const sought = paths.without(isNotSought);
  for (const list of lists) {
    for (let at = 0; at + 1 < list.length; at += 2) {
      const name = list[at];
      if (typeof name !== 'string') continue;
      list[at + 1] = (walkPaths({ [name]: list[at + 1] }, sought, job, run) as Fields)[name];
    }
  }
}

export function redactIn(
  data: unknown,
  list: PathList,
  options: RedactOptions | undefined,
): unknown {
  const maker = new SnapshotMaker();
  const snapshot = maker.snapshot(data);
  const replacing: Job = {
    matched: replacer(options?.with, maker),
    passed: unchanged,
    counts: 'changed',
    combine: storeChanges,
    snapshot: {
      hasSymbols: maker.hasSymbols,
      // A function may return a part of its match, which must not hold a secret of another path.
      entersMatches: typeof options?.with === 'function',
      filterRun: startRun(inAnyCase, list.whole, false),
    },
  };
  const paths = list.startIn(snapshot, inAnyCase);
  return walkPaths(snapshot, paths, replacing, startRun([], list.whole, false));
}
