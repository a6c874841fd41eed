import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { describe, fail, type PathErrorCode } from '../error';
import { pathOf, type Route } from '../path/route';
import { READ_ONLY } from '../path/step';

/** What the walker and `mutate` tell each other while a write changes the data itself. */
export interface InPlace {
  /** Whether a write to this object changes it, so that every place that holds it changes too. */
  willChange(node: unknown): boolean;
  /** Tells it of a default, which the data does not hold, but which a write may copy into it. */
  noteDefault(value: unknown): void;
  /** Makes the changes that are still waiting, because a user's optic is about to read the data. */
  catchUp(): void;
  /** Whether this write has changed the length of the list. */
  hasResized(list: unknown): boolean;
}

/** The containers that come before the built-ins. Those of `mutate` have `inPlace`. */
export type Containers = readonly AnyContainer[] & { readonly inPlace?: InPlace };

/** How `modifyAsync` goes on from the results of visits, which may still be to come. */
export interface Later {
  /** `go(result)`, now or when the result is there. Until then it stands for `node`. */
  after(result: unknown, node: unknown, go: (result: unknown) => unknown): unknown;
  /** Writes the changes into `node` likewise. If they all turn out to be none, it gives `before`. */
  commit(
    before: unknown,
    node: unknown,
    container: AnyContainer | undefined,
    changes: readonly ChildEntry[],
    run: Run,
  ): unknown;
}

/** The state of one call of an operation. */
export interface Run {
  readonly containers: Containers;
  /** The whole target, for errors. */
  readonly route: Route;
  readonly writing: boolean;
  /** Whether it finds the places of a write, even in a pass that only reads. A `!` then throws. */
  readonly forWrite: boolean;
  /** Set by a read that has seen enough. */
  done: boolean;
  /** The focus that a write has just given a value, even if that is the value it had. */
  lastWritten: unknown;
  /** Whether the write is a `set`, whose value owes nothing to what was there. */
  overwrites: boolean;
  /** Slots padded so far. */
  padded: number;
  /** Where `**` starts, which it enters whatever its class. */
  entered: unknown;
  /** Set by `modifyAsync`, whose visits may return a value that is still to come. */
  readonly later?: Later;
  /** For `lazy`: the nodes that it is inside of, the innermost, and how often it has re-entered that. */
  recursion?: { readonly ancestors: Set<unknown>; innermost: unknown; repeats: number };
}

export const startRun = (containers: Containers, route: Route, writing: boolean): Run => ({
  containers,
  route,
  writing,
  forWrite: writing,
  done: false,
  lastWritten: absent,
  overwrites: false,
  padded: 0,
  entered: undefined,
});

/** `go(result)`, for a step that goes on from what the visits inside its `node` gave. */
export const after = (
  run: Run,
  result: unknown,
  node: unknown,
  go: (result: unknown) => unknown,
): unknown => (run.later ? run.later.after(result, node, go) : go(result));

/** What a write gave, as a value that can be read. */
export const current = (result: unknown, _run: Run): unknown => result;

/** Says that what a write gave is about to stand at a second place, or to reach a user's code. */
export const shared = (result: unknown, _run: Run): unknown => result;

export function failRun(run: Run, code: PathErrorCode, reason: string): never {
  return fail(code, reason, pathOf(run.route));
}

export function refuseReadOnly(traits: number, run: Run): void {
  if (traits & READ_ONLY) failRun(run, 'kind', 'Cannot write through a getter or a fold');
}

/** The run of a write. A route that can only be read is refused. */
export function startWrite(containers: Containers, route: Route): Run {
  const run = startRun(containers, route, true);
  refuseReadOnly(route.traits, run);
  return run;
}

/** A missing root has no parent to say what it becomes, so the table's first container does. */
export const rootParent = (source: unknown, containers: Containers): AnyContainer | undefined =>
  source == null ? containers.find((container) => container.create) : undefined;

/** Reports a wrong callback even when nothing matches, so that it cannot lie hidden. */
export function expectCallback(fn: unknown, route: Route): void {
  if (typeof fn !== 'function') {
    fail('syntax', `Expected a function, found ${describe(fn)}`, pathOf(route));
  }
}

/** `Object.is`, which the engine has to call, with the usual cases compared inline instead. */
export const isSame = (a: unknown, b: unknown): boolean =>
  a === b ? a !== 0 || Object.is(a, b) : Number.isNaN(a) && Number.isNaN(b);
