import type { AnyContainer } from '../../containers/port';
import { isObject } from '../../values/shape';
import { containerOf, searchedContainerOf } from '../../walker/container-of';
import { withinStack } from '../../walker/descent';
import { passes } from '../../walker/guard';
import { type Run, shared } from '../../walker/run';
import { refuseCycle } from '../../walker/search';
import { type Stay, Visited } from '../../walker/visited';
import type { PathSet } from './path-set';
import { type KeyRules, type Reached, reachedIn } from './reached';
import type { Rest } from './rests';

/** What a function makes of the places that its paths reach. */
export interface Job extends KeyRules {
  /** The result for a value that a path matches. */
  matched(node: unknown): unknown;
  /** The result for a value that no path matches or goes into. */
  passed(node: unknown, paths: PathSet): unknown;
  /** The result for a container, from those of its children. */
  combine(
    node: object,
    container: AnyContainer,
    reached: Reached[],
    paths: PathSet,
    run: Run,
  ): unknown;
  /** Set if the other paths go on inside a match, and `matched` gets what they have made of it. */
  readonly entersMatches?: boolean;
  /** The run in which filters read their fields, if not that of the walk. */
  readonly filterRun?: Run;
}

const isTest = (rest: Rest): boolean => rest.step?.type === 'guard';
const isSearch = (rest: Rest): boolean => rest.isSearch;

/** The paths that are left at a node once their filters and other tests have been made. */
function afterTests(node: unknown, key: unknown, given: PathSet, run: Run): PathSet {
  let paths = given;
  while (paths.hasTests) {
    const { tests } = paths.moves;
    paths = paths.without(isTest);
    for (const { by, onward } of tests) if (passes(by, node, key, run)) paths = paths.with(onward);
  }
  return paths;
}

/** A link leads back to an ancestor only if it brings no path that the ancestor did not have. */
class VisitedByPaths extends Visited {
  override ancestor(node: unknown, paths: PathSet): Stay | undefined {
    for (let stay = this.inside; stay; stay = stay.above) {
      if (stay.node === node && paths.with(stay.sought as PathSet) === stay.sought) return stay;
    }
    return undefined;
  }
}

/** One walk over the data for several paths. Every match is found in the data as it was given. */
class Walk {
  private visited: Visited | undefined;

  constructor(
    private readonly job: Job,
    private readonly run: Run,
  ) {}

  visit(node: unknown, key: unknown, paths: PathSet): unknown {
    const { job } = this;
    if (!paths.matches) return this.enter(node, key, paths);
    return job.matched(job.entersMatches ? this.enter(node, key, paths) : node);
  }

  private enter(node: unknown, key: unknown, paths: PathSet): unknown {
    const { job, run } = this;
    if (!isObject(node) || !paths.rests.length) return job.passed(node, paths);
    if (!paths.searches) return this.inside(node, containerOf(node, run) as AnyContainer, paths);
    const container = searchedContainerOf(node, run);
    // A path may name a key of what a search passes over.
    if (!container) return this.enter(node, key, paths.without(isSearch));

    this.visited ??= new VisitedByPaths();
    const earlier = this.visited.earlier(node, paths);
    if (earlier) return earlier.result === node ? node : shared(earlier.result, run);
    this.visited.enter(node, key, run, job.passed(node, paths), paths);
    const result = this.inside(node, container, paths);
    const isOnCycle = this.visited.leave(result, true);
    const isCopied = run.writing && result !== node && !run.containers.inPlace;
    return isOnCycle && isCopied ? refuseCycle(node, key, run) : result;
  }

  private inside(node: object, container: AnyContainer, paths: PathSet): unknown {
    const { job, run } = this;
    const reached = reachedIn(node, container, paths, job);
    for (let at = 0; at < reached.length; at++) {
      const each = reached[at];
      each.paths = afterTests(each.child, each.key, each.paths, job.filterRun ?? run);
      each.result = this.visit(each.child, each.key, each.paths);
    }
    return job.combine(node, container, reached, paths, run);
  }
}

/** What `job` makes of the data, in one walk for all the paths. */
export function walkPaths(data: unknown, paths: PathSet, job: Job, run: Run): unknown {
  const start = afterTests(data, undefined, paths, job.filterRun ?? run);
  return withinStack((root) => new Walk(job, run).visit(root, undefined, start), run)(data);
}
