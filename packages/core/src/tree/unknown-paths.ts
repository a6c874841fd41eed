import { type Options, startPass } from '../documents/pass';
import { pathOf } from '../path/route';
import type { Target } from '../types/targets';
import { branchOf, containerOf } from '../walker/access';
import type { Place } from '../walker/place';
import { followRoutes, markWay, markWhole, routesOf } from './targets';

/**
 * The outermost paths in the data that no known target covers or passes through.
 *
 * A known path covers everything below it. The compiler does not check the paths, since it is the
 * data that is in doubt.
 *
 * @example
 * ```ts
 * import { unknownPaths } from '@pathlens/core/tree';
 *
 * unknownPaths({ db: { host: 'a', prot: 1 } }, ['db.host', 'db.port']);
 * // => ['db.prot']
 * ```
 */
export function unknownPaths(data: unknown, known: readonly Target[], options?: Options): string[] {
  const { run, keys } = startPass(options);
  const root = followRoutes(
    data,
    routesOf('unknownPaths', known),
    run.containers,
    markWhole,
    () => markWay,
  );

  const paths: string[] = [];
  function visit(node: unknown, place: Place): void {
    if (place.selected) return;
    // An instance is a leaf, unless a known path names something in it.
    const named = place.children?.some((child) => child.needed);
    const container = (named ? containerOf : branchOf)(node, run);
    for (const [key, child] of container?.entries(node) ?? []) {
      const below = place.childAt(key);
      keys.push(key);
      if (below?.needed) visit(child, below);
      else paths.push(pathOf(run.route));
      keys.pop();
    }
  }
  visit(data, root);
  return paths;
}
