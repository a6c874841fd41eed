import { absent } from '../absent';
import type { Options } from '../documents/pass';
import { documentWriter } from '../operations/writer';
import { pathOf, type Route, routeOfSteps } from '../path/route';
import type { Later, Unless, Writer } from '../types/data-last';
import type { Path } from '../types/path';
import type { Target, ValidTargets } from '../types/targets';
import { selectPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { rebuild } from '../walker/rebuild';
import { type Containers, failRun, startRun, startWrite } from '../walker/run';
import { routesOf } from './targets';
import type { DeferredTree, TargetsInContext, TargetsWithoutContext } from './types/data-last';
import type { Omittable, Omitted } from './types/omitted';

/**
 * Deletes what the targets match. All matches are found before any is deleted.
 *
 * Given only the targets, it returns a writer, for `pipe`, `batch` and `mutate`.
 *
 * `**` does not look inside class instances. To have it do so, pass the option
 * `operations: createOperations([classInstances])`. That also enters an error's `cause`, `errors`
 * and `message`.
 *
 * The result's type lacks the omitted keys. With a list of paths that is known only at run time,
 * every key becomes optional.
 *
 * @example
 * ```ts
 * import { omit } from '@pathlens/core/tree';
 *
 * omit({ xs: [7, 8, 9], tmp: 1 }, ['xs[0]', 'xs[1]', 'tmp']); // => { xs: [9] }
 * ```
 */
export function omit<S = never, const T extends readonly Target[] = never>(
  targets: TargetsInContext<S, T> & Omittable<S, T>,
): unknown extends S ? Writer<S> : (data: S) => Omitted<S, T>;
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
    return omitFrom(args[2]?.operations?.containers ?? [], args[0], routesOf('omit', args[1]));
  }
  const routes = routesOf('omit', args[0]);
  return documentWriter((containers, data) => omitFrom(containers, data, routes), {
    routes,
  });
}

function omitFrom(containers: Containers, data: unknown, routes: readonly Route[]): unknown {
  const root = new Place(data);
  for (const route of routes) {
    const run = startWrite(containers, route);
    selectPlaces([route.steps], root, run);
  }
  const run = startRun(containers, routeOfSteps([], routes.map(pathOf).join(', ')), true);
  const result = rebuild(root, data, undefined, () => absent, run);
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}
