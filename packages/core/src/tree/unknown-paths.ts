import { type Options, startPass } from '../documents/pass';
import { pathOf } from '../path/route';
import type { Target } from '../types/targets';
import { branchOf, containerOf } from '../walker/access';
import { type Outline, startOutline } from './outline';
import { followRoutes, routesOf, type See } from './targets';

/**
 * The outermost paths in the data that no known target covers or passes through.
 *
 * @example
 * ```ts
 * import { unknownPaths } from '@pathlens/core/tree';
 *
 * unknownPaths({ db: { host: 'a', prot: 1 } }, ['db.host', 'db.port']); // => ['db.prot']
 * ```
 */
export function unknownPaths(data: unknown, known: readonly Target[], options?: Options): string[] {
  const { run, keys } = startPass(options);
  const [root, add] = startOutline();
  const cover: See = (place, reading) => {
    add(place, reading).whole = true;
  };
  followRoutes(data, routesOf('unknownPaths', known), run.containers, cover, () => add);

  const paths: string[] = [];
  function visit(node: unknown, outline: Outline): void {
    if (outline.whole) return;
    // An instance is a leaf, unless a known path names something in it.
    const container = (outline.children ? containerOf : branchOf)(node, run);
    for (const [key, child] of container?.entries(node) ?? []) {
      const below = outline.children?.get(key);
      keys.push(key);
      if (below) visit(child, below);
      else paths.push(pathOf(run.route));
      keys.pop();
    }
  }
  visit(data, root);
  return paths;
}
