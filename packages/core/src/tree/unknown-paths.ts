import { absent } from '../absent';
import { objects } from '../containers/built-ins';
import { type AnyContainer, type ChildEntry, keyMapFor } from '../containers/port';
import type { Options } from '../documents/pass';
import type { Target } from '../types/targets';
import { eachChild } from '../walker/each-child';
import { startRun } from '../walker/run';
import type { PathSet } from './one-walk/path-set';
import { RecentLists } from './one-walk/recent-lists';
import { type Job, walkPaths } from './one-walk/walk';
import { pathBelow } from './path-below';

/** The children of a known place that are unknown, which `absent` stands for, or hold what is. */
type Report = readonly (readonly [key: unknown, below: Report | typeof absent])[];

const ALL_KNOWN: Report = [];

/** A search goes everywhere, so it makes known only the places that lead to its matches. */
const isKnown = (paths: PathSet): boolean => !paths.onlySearches;

/** Finds the report on a child by its key. It is asked for the keys in the container's order. */
function reportsByKey(
  known: readonly ChildEntry[],
  container: AnyContainer,
): (key: unknown) => Report | undefined {
  if (container === objects) {
    // Fast path: the children of a plain object were visited in that order, which saves a table.
    let next = 0;
    return (key) => (known[next]?.[0] === key ? (known[next++][1] as Report) : undefined);
  }
  const byKey = keyMapFor<Report>(container);
  for (const [key, report] of known) byKey.set(key, report as Report);
  return (key) => byKey.get(key);
}

const reporting: Job = {
  matched: () => ALL_KNOWN,
  passed: (_node, paths) => (isKnown(paths) ? ALL_KNOWN : absent),
  counts: 'present',
  combine(node, container, known, paths) {
    if (!known.length && !isKnown(paths)) return absent;
    const reportOf = reportsByKey(known, container);
    const report: Report[number][] = [];
    eachChild(node, container, (_child, key) => {
      const below = reportOf(key) ?? absent;
      if (below === absent || below.length) report.push([key, below]);
      return true;
    });
    return report;
  },
};

function addPaths(report: Report, above: string, paths: string[]): string[] {
  for (const [key, below] of report) {
    if (below === absent) paths.push(pathBelow(above, key));
    else addPaths(below, pathBelow(above, key), paths);
  }
  return paths;
}

const lists = /* @__PURE__ */ new RecentLists();

/**
 * The outermost paths in the data that no known target covers or passes through.
 *
 * A known path covers everything below it. The compiler does not check the paths, since it is the
 * data that is in doubt.
 *
 * @param data The data.
 * @param known The targets that the data may have.
 * @param options `operations` is a table whose collections are entered too.
 * @returns An array of paths.
 * @category Check the shape
 * @example
 * ```ts
 * import { unknownPaths } from '@pathlens/core/tree';
 *
 * unknownPaths({ db: { host: 'a', prot: 1 } }, ['db.host', 'db.port']);
 * // => ['db.prot']
 * ```
 */
export function unknownPaths(data: unknown, known: readonly Target[], options?: Options): string[] {
  const list = lists.of('unknownPaths', known);
  const containers = options?.operations?.containers ?? [];
  const run = startRun(containers, list.whole, false);
  const report = walkPaths(data, list.startIn(data, containers), reporting, run);
  return addPaths(report as Report, '', []);
}
