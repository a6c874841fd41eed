import { absent } from '../../absent';
import { arrays, objects } from '../../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../../containers/port';
import { isObject } from '../../values/shape';
import { containerOf, searchedContainerOf } from '../../walker/container-of';
import { withinStack } from '../../walker/descent';
import { passes } from '../../walker/guard';
import { isSame, type Run, shared } from '../../walker/run';
import { refuseCycle } from '../../walker/search';
import type { ObjectVisit } from '../../walker/visited';
import { levelFor, type Walker } from './level';
import type { PathSet } from './path-set';
import { isSearch, type Rest } from './rests';
import { VisitedByPaths } from './visited-by-paths';

/** What a function makes of the places that its paths reach. */
export interface Job {
  /** The result for a value that a path matches. */
  matched(node: unknown): unknown;
  /** The result for a value that no path matches or goes into. */
  passed(node: unknown, paths: PathSet, run: Run): unknown;
  /** A second thought on an element of a list whose result is `absent`. */
  missedElement?(element: unknown, paths: PathSet, run: Run): unknown;
  /** The result for a container, from the keys and results of the children that count. */
  combine(
    node: object,
    container: AnyContainer,
    found: readonly ChildEntry[],
    paths: PathSet,
    run: Run,
  ): unknown;
  /** Which children count: those whose result is another value, or those whose result is not `absent`. */
  readonly counts: 'changed' | 'present';
  /** Set where the data is a snapshot: a tree of plain objects and arrays, with no cycle. */
  readonly snapshot?: {
    readonly hasSymbols: boolean;
    /** Whether a text in it stands for an object, such as a URL. */
    readonly hasTexts: boolean;
    /** Whether the other paths go on inside a match, so that `matched` gets what they made of it. */
    readonly entersMatches: boolean;
    /** The run in which filters read their fields. */
    readonly filterRun: Run;
  };
}

const isTest = (rest: Rest): boolean => rest.step?.type === 'guard';

const NOTHING_FOUND: readonly ChildEntry[] = [];

/** One walk over the data for several paths. Every match is found in the data as it was given. */
class Walk implements Walker {
  readonly listsSymbols: boolean;
  readonly searchesTexts: boolean;
  readonly keepsOrder: boolean;
  private visited: VisitedByPaths | undefined;
  /** The entries of the level that the walk is in, if it has any. */
  private found: ChildEntry[] | undefined;

  constructor(
    private readonly job: Job,
    private readonly run: Run,
  ) {
    this.listsSymbols = !!job.snapshot?.hasSymbols;
    this.searchesTexts = !!job.snapshot?.hasTexts;
    this.keepsOrder = job.counts === 'present';
  }

  reach(key: unknown, child: unknown, given: PathSet, parent: AnyContainer): void {
    const { job } = this;
    const paths = given.hasTests ? this.afterTests(child, key, given) : given;
    let result = paths.matches ? this.atMatch(child, key, paths) : this.enter(child, key, paths);
    if (result === absent && job.missedElement && parent.length) {
      result = job.missedElement(child, paths, this.run);
    }
    if (!isSame(result, job.counts === 'changed' ? child : absent)) {
      if (this.found) this.found.push([key, result]);
      else this.found = [[key, result]];
    }
  }

  fromRoot(data: unknown, given: PathSet): unknown {
    const paths = this.afterTests(data, undefined, given);
    return paths.matches
      ? this.atMatch(data, undefined, paths)
      : this.enter(data, undefined, paths);
  }

  /** The paths that are left at a node once their filters and other tests have been made. */
  private afterTests(node: unknown, key: unknown, given: PathSet): PathSet {
    const run = this.job.snapshot?.filterRun ?? this.run;
    let paths = given;
    while (paths.hasTests) {
      const { tests } = paths.moves;
      paths = paths.without(isTest);
      for (const { by, onward } of tests)
        if (passes(by, node, key, run)) paths = paths.with(onward);
    }
    return paths;
  }

  private atMatch(node: unknown, key: unknown, paths: PathSet): unknown {
    const { job } = this;
    return job.matched(job.snapshot?.entersMatches ? this.enter(node, key, paths) : node);
  }

  private containerFor(node: object, paths: PathSet): AnyContainer | undefined {
    if (this.job.snapshot) return Array.isArray(node) ? arrays : objects;
    return paths.searches ? searchedContainerOf(node, this.run) : containerOf(node, this.run);
  }

  private enter(node: unknown, key: unknown, paths: PathSet): unknown {
    const { job, run } = this;
    if (!isObject(node) || !paths.rests.length) return job.passed(node, paths, run);
    const container = this.containerFor(node, paths);
    // A path may name a key of what a search passes over.
    if (!container) return this.enter(node, key, paths.without(isSearch));

    // Only a search can go round a cycle, and not through a list of primitives.
    const mayLoop =
      paths.searches &&
      !job.snapshot &&
      (container !== arrays || (node as unknown[]).some(isObject));
    const earlier = mayLoop && this.noteEntry(node, key, paths);
    if (earlier) return earlier.result === node ? node : shared(earlier.result, run);
    const foundAbove = this.found;
    this.found = undefined;
    levelFor(container, paths, this)(node as never, paths, this, container);
    const found = this.found ?? NOTHING_FOUND;
    this.found = foundAbove;
    const result = job.combine(node, container, found, paths, run);
    if (mayLoop) this.noteExit(node, key, result);
    return result;
  }

  /** Notes that a search goes into `node`, unless an earlier visit, which it returns, saves that. */
  private noteEntry(node: object, key: unknown, paths: PathSet): ObjectVisit | undefined {
    this.visited ??= new VisitedByPaths();
    const earlier = this.visited.earlier(node, paths);
    if (!earlier)
      this.visited.enter(node, key, this.run, this.job.passed(node, paths, this.run), paths);
    return earlier;
  }

  private noteExit(node: object, key: unknown, result: unknown): void {
    const { run } = this;
    const isOnCycle = this.visited?.leave(result, true);
    const isCopied = run.writing && result !== node && !run.containers.inPlace;
    if (isOnCycle && isCopied) refuseCycle(node, key, run);
  }
}

/** What `job` makes of the data, in one walk for all the paths. */
export function walkPaths(data: unknown, paths: PathSet, job: Job, run: Run): unknown {
  return withinStack((root) => new Walk(job, run).fromRoot(root, paths), run)(data);
}
