import { type ObjectVisit, Visited } from '../../walker/visited';
import type { PathSet } from './path-set';

/** What a walk for several paths remembers. It may meet one object again with other paths. */
export class VisitedByPaths extends Visited {
  private byPaths: Map<unknown, Map<unknown, ObjectVisit>> | undefined;

  /** A link leads back to an ancestor only if it brings no path that the ancestor did not have. */
  override ancestor(node: unknown, paths: PathSet): ObjectVisit | undefined {
    for (let visit = this.inside; visit; visit = visit.above) {
      if (visit.node === node && paths.with(visit.sought as PathSet) === visit.sought) return visit;
    }
    return undefined;
  }

  protected override recall(node: unknown, paths: PathSet): ObjectVisit | undefined {
    return this.byPaths?.get(paths)?.get(node);
  }

  protected override remember(visit: ObjectVisit): void {
    this.byPaths ??= new Map();
    const byNode = this.byPaths.get(visit.sought) ?? new Map();
    this.byPaths.set(visit.sought, byNode.set(visit.node, visit));
  }
}
