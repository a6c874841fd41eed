import { absent } from '../absent';
import type { Options } from '../documents/pass';
import type { Later, Unless } from '../types/data-last';
import type { Path } from '../types/path';
import type { Target, ValidTargets } from '../types/targets';
import { containerOf } from '../walker/access';
import { type Run, startRun } from '../walker/run';
import { keepOnly } from './keep-only';
import type { PathList } from './one-walk/path-list';
import type { PathSet } from './one-walk/path-set';
import { RecentLists } from './one-walk/recent-lists';
import { type Job, walkPaths } from './one-walk/walk';
import type { DeferredTree, TargetsInContext, TargetsWithoutContext } from './types/data-last';
import type { Picked } from './types/picked';

/**
 * Keeps only what the targets match, in the shape and order that it has in the data.
 *
 * A path that finds nothing leaves nothing, not even its parents. But a list stays when a filter
 * empties it, and a row stays as `{}` when it has none of the picked keys, so that rows keep their
 * positions. Where only some elements of an array are picked, it closes the gaps.
 *
 * Picking from a class instance gives a plain object. An optic that computes its value, such as
 * `getter`, has no key to keep, and is a `kind` error.
 *
 * The result's type has just the picked keys. With an optic, `**` or a path that is known only at
 * run time, every other key becomes optional. `pick(targets)` works in a `pipe`, but `mutate` does
 * not take it.
 *
 * @param data The data, which is not changed. Leave it out to get a function of the data.
 * @param targets Paths, key arrays or optics.
 * @param options `operations` is a table whose collections are entered too.
 * @returns New data, which shares the matches with the old.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { pick } from '@pathlens/core/tree';
 *
 * const reply = { page: 1, users: [{ name: 'Ada', hash: 'x' }] };
 * pick(reply, ['users[*].name']); // => { users: [{ name: 'Ada' }] }
 * ```
 */
export function pick<S = never, const T extends readonly Target[] = never>(
  targets: TargetsInContext<S, T>,
): (data: S) => Picked<S, T>;
export function pick<S, const T extends readonly Target[]>(
  data: S,
  targets: ValidTargets<S, T>,
  options?: Options,
): Picked<S, T>;
export function pick<const T extends readonly Path[], S = never>(
  targets: TargetsWithoutContext<S, T>,
  ...none: Unless<S>
): Later<S, DeferredTree<'pick', T>>;
export function pick(...args: [unknown, unknown?, Options?]): unknown {
  if (args.length > 1) return pickFrom(args[0], lists.of('pick', args[1]), args[2]);
  const list = lists.of('pick', args[0]);
  return (data: unknown): unknown => pickFrom(data, list);
}

const lists = /* @__PURE__ */ new RecentLists();

/** `node` with none of its children, or `absent` if it is no container. */
function emptied(node: unknown, run: Run): unknown {
  const container = containerOf(node, run);
  return container ? keepOnly(node as object, container, [], run) : absent;
}

const runsOverChildren = ({ rests }: PathSet): boolean =>
  rests.some((rest) => rest.step?.type === 'children' && !rest.isSearch);

const isAtRow = ({ rests }: PathSet): boolean =>
  rests.some((rest) => rest.isAtRow && !rest.isSearch);

const keeping: Job = {
  matched: (node) => node,
  passed: () => absent,
  // A row that has none of the picked keys keeps its position.
  missedElement: (element, paths, run) => (isAtRow(paths) ? emptied(element, run) : absent),
  counts: 'present',
  // A list stays a list when a filter empties it.
  combine: (node, container, kept, paths, run) =>
    kept.length || runsOverChildren(paths) ? keepOnly(node, container, kept, run) : absent,
};

function pickFrom(data: unknown, list: PathList, options?: Options): unknown {
  const containers = options?.operations?.containers ?? [];
  const run = startRun(containers, list.whole, false);
  const picked = walkPaths(data, list.startIn(data, containers), keeping, run);
  const result = picked === absent ? emptied(data, run) : picked;
  return result === absent ? {} : result;
}
