import { fail } from '../errors';
import { MAX_LEVELS, MAX_VISITS } from '../limits';
import type { Reader } from './reader';

/** The state of one run of a query. */
export class Scope {
  /** What each `$` query in a filter gave, which is the same for every node that is tested. */
  private rootResults?: Map<unknown, unknown>;
  private visits = 0;

  constructor(
    readonly text: string,
    readonly root: unknown,
    readonly reader: Reader,
  ) {}

  /** Counts one visit of a node against the limit. */
  countVisit(): void {
    if (++this.visits > MAX_VISITS) fail('limit', `Over ${MAX_VISITS} visits of nodes`, this.text);
  }

  /** Adds a node to the ancestors of a walk. A cycle is looked for only once it has gone too deep. */
  enter(ancestors: unknown[], node: unknown): void {
    if (ancestors.push(node) <= MAX_LEVELS) return;
    if (new Set(ancestors).size < ancestors.length) {
      fail('cycle', 'The data contains itself', this.text);
    }
    fail('limit', `Over ${MAX_LEVELS} levels`, this.text);
  }

  /** What `read` gives for the root. It is called once in a run. */
  fromRoot<T>(read: (node: unknown, scope: Scope) => T): T {
    this.rootResults ??= new Map();
    if (!this.rootResults.has(read)) this.rootResults.set(read, read(this.root, this));
    return this.rootResults.get(read) as T;
  }
}
