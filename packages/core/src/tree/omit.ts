import { absent } from '../absent';
import type { Options } from '../documents/pass';
import { documentWriter } from '../operations/writer';
import type { Later, Unless, Writer } from '../types/data-last';
import type { Path } from '../types/path';
import type { Target, ValidTargets } from '../types/targets';
import { commit } from '../walker/access';
import { selectPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { rebuild } from '../walker/rebuild';
import { type Containers, failRun, type Run, startRun, startWrite } from '../walker/run';
import type { PathList } from './one-walk/path-list';
import { RecentLists } from './one-walk/recent-lists';
import { type Job, walkPaths } from './one-walk/walk';
import type { DeferredTree, TargetsInContext, TargetsWithoutContext } from './types/data-last';
import type { Omittable, Omitted } from './types/omitted';

/**
 * Deletes what the targets match. All matches are found before any is deleted.
 *
 * A search such as `**.password` looks inside class instances and errors too. A collection that it
 * cannot enter is an `unsupported` error. To hide secrets in a log, use `redact`, which takes any data.
 *
 * The result's type lacks the omitted keys. With a list of paths that is known only at run time,
 * every key becomes optional.
 *
 * @param data The data, which is not changed. Leave it out to get a writer, for `pipe`, `batch` and
 * `mutate`.
 * @param targets Paths, key arrays or optics.
 * @param options `operations` is a table whose collections are entered too.
 * @returns A copy without the matches, or the same data if there are none.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { omit } from '@pathlens/core/tree';
 *
 * omit({ xs: [7, 8, 9], tmp: 1 }, ['xs[0]', 'xs[1]', 'tmp']); // => { xs: [9] }
 * ```
 */
export function omit<S = never, const T extends readonly Target[] = never>(
  targets: TargetsInContext<S, T> & Omittable<S, T>,
): Writer<S, Omitted<S, T>>;
export function omit<S, const T extends readonly Target[]>(
  data: S,
  targets: ValidTargets<S, T> & Omittable<S, T>,
  options?: Options,
): Omitted<S, T>;
export function omit<const T extends readonly Path[], S = never>(
  targets: TargetsWithoutContext<S, T>,
  ...none: Unless<S>
): Later<S, DeferredTree<'omit', T>>;
export function omit(...args: [unknown, unknown?, Options?]): unknown {
  if (args.length > 1) {
    return omitFrom(args[2]?.operations?.containers ?? [], args[0], lists.of('omit', args[1]));
  }
  const list = lists.of('omit', args[0]);
  return documentWriter((containers, data) => omitFrom(containers, data, list), {
    routes: list.routes,
  });
}

const lists = /* @__PURE__ */ new RecentLists();

const deleting: Job = {
  matched: () => absent,
  passed: (node) => node,
  counts: 'changed',
  combine: (node, container, changes, _paths, run) =>
    changes.length ? commit(node, container, changes, run) : node,
};

/** Finds the place of every match and then deletes those, which can be done through any optic. */
function removeEach(data: unknown, { routes }: PathList, run: Run): unknown {
  const root = new Place(data);
  for (const route of routes) selectPlaces([route.steps], root, startWrite(run.containers, route));
  return rebuild(root, data, undefined, () => absent, run);
}

function omitFrom(containers: Containers, data: unknown, list: PathList): unknown {
  const run = startRun(containers, list.whole, true);
  const result =
    list.isPlain && !list.hasMust
      ? walkPaths(data, list.startIn(data, containers), deleting, run)
      : removeEach(data, list, run);
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}
