import { fail } from '../errors';
import { MAX_LEVELS, MAX_VISITS } from '../limits';
import type { Reader } from './reader';

/** The state of one run of a query. */
export class Scope {
  private results?: Map<unknown, unknown>;
  private visits = 0;

  constructor(
    readonly text: string,
    readonly root: unknown,
    readonly reader: Reader,
  ) {}

  /** Counts visits of nodes, or work that is worth as many, against the limit. */
  countVisits(visits: number): void {
    this.visits += visits;
    if (this.visits > MAX_VISITS) fail('limit', `Over ${MAX_VISITS} visits of nodes`, this.text);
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
  once<T>(read: (root: unknown, scope: Scope) => T): T {
    this.results ??= new Map();
    const known = this.results.get(read);
    if (known !== undefined || this.results.has(read)) return known as T;
    const result = read(this.root, this);
    this.results.set(read, result);
    return result;
  }
}
