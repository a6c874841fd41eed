import type { AnyContainer, ChildEntry, Insertion } from '../containers/port';
import { describe, fail, type PathErrorCode } from '../error';
import { pathOf, type Route } from '../path/route';
import { READ_ONLY } from '../path/step';

/** How `batch` or `mutate` carries out the edits of a write, in place of making a copy for each. */
export interface Editor {
  /** Slots padded so far, by all the writers of the list. */
  padded: number;
  /** What stands in the place of `node` once it is edited. Indexes are those from before the edit. */
  edit(
    node: unknown,
    container: AnyContainer,
    changes: readonly ChildEntry[],
    insertions: readonly Insertion[],
    run: Run,
  ): unknown;
  /** Told of each container whose children a step goes through, for the limit on growth. */
  noteVisit(node: unknown, container: AnyContainer, run: Run): void;
  /** See the function `current`. */
  current(result: unknown): unknown;
  /** See the function `shared`. */
  share(result: unknown, run: Run): void;
  /** What a write uses for a default, which others use too and which so must never change. */
  borrow(fallback: unknown): unknown;
}

/** The containers that come before the built-ins. Those of `batch` and `mutate` bring an editor. */
export type Containers = readonly AnyContainer[] & {
  readonly editor?: Editor;
  /** Set under `mutate`. */
  readonly inPlace?: boolean;
};

/** Whether object literals and arrays are left to the built-in containers, as fast paths need. */
export const leavesPlainData = (containers: Containers): boolean =>
  containers.length === 0 || containers.every((container) => container.instancesOnly);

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
  /** Left out in a plain write, which copies. */
  readonly editor: Editor | undefined;
  /** The whole target, for errors. */
  readonly route: Route;
  readonly writing: boolean;
  /** Whether it finds the places of a write, even in a pass that only reads. A `!` then throws. */
  readonly forWrite: boolean;
  /** Set by a read that has seen enough. */
  done: boolean;
  /** Whether the write is a `set`, whose value owes nothing to what was there. */
  overwrites: boolean;
  /** Slots padded so far, unless the editor counts them. */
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
  editor: containers.editor,
  route,
  writing,
  forWrite: writing,
  done: false,
  overwrites: false,
  padded: 0,
  entered: undefined,
});

/**
 * What a write gave, as a value that can be read. Under `mutate` it is an edit that has yet to be
 * made, and this gives a stand-in that shows the edit.
 */
export const current = (result: unknown, run: Run): unknown =>
  run.editor ? run.editor.current(result) : result;

/** Says that what a write gave is about to stand at a second place, so `batch` must not change it. */
export function shared(result: unknown, run: Run): unknown {
  run.editor?.share(result, run);
  return result;
}

/** `go(result)`, for a step that looks at what the visits inside its `node` gave. */
export function after(
  run: Run,
  result: unknown,
  node: unknown,
  go: (result: unknown) => unknown,
): unknown {
  return run.later ? run.later.after(result, node, go) : go(current(result, run));
}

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
