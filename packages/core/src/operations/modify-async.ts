import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { AsOptic, Update } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  MisreadCallback,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import type { Writable } from '../types/writes/check';
import type { WritableKind } from '../types/writes/optics';
import type { WriteAt } from '../types/writes/value';
import { commit, inheritsData } from '../walker/access';
import { link } from '../walker/link';
import {
  type Containers,
  expectCallback,
  failRun,
  type Later,
  type Run,
  rootParent,
  startWrite,
} from '../walker/run';
import type { Visit } from '../walker/visit';
import { bind } from './bind';
import type { Mapping } from './write';

/**
 * `modify` with promises that run concurrently, each result put in its place.
 *
 * It rejects if any call fails. When one match holds others, as with `**`, its call waits for
 * theirs and sees their results.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns a promise of the new value.
 * @returns A promise of the changed copy.
 * @category Write
 * @example
 * ```ts
 * import { modifyAsync } from '@pathlens/core';
 *
 * await modifyAsync({ ids: [1, 2] }, 'ids[*]', async (id) => id * 10);
 * // => { ids: [10, 20] }
 * ```
 */
export const modifyAsync: ModifyAsyncCall = /* @__PURE__ */ bindModifyAsync();

export interface ModifyAsyncCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target:
      | (ValidPath<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | MisreadCallback<From, P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P> | PromiseLike<A | WriteAt<S, P>>>,
  ): Outcome<Promise<S>, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P> | PromiseLike<A | WriteAt<S, P>>>,
  ): (data: S) => Promise<S>;
  <const P extends Path | AnyData, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'modifyAsync', P, Awaited<Out>, In, never, S>;
}

// `modifyAsync` is the walk of `modify`, in which a visit may return a value that is still to come.
// The walk goes on past it, so all calls start at once, and only what needs the value waits for it.

/** What will stand in the place of `node`. A promise would cost more, and take data with a `then` for one. */
class Pending {
  /** Takes the value. The one step that needs it sets this during the walk, before any value comes. */
  resolve: (value: unknown) => void = () => {};

  constructor(
    readonly node: unknown,
    readonly isFocus = false,
  ) {}
}

/** Calls `go` with a value, now or when it is there. */
function whenThere(value: unknown, go: (value: unknown) => void): void {
  if (value instanceof Pending) value.resolve = go;
  else go(value);
}

/** Whether the value that has come for a child has to be stored. */
const isChange = (
  node: unknown,
  container: AnyContainer | undefined,
  [key, child]: ChildEntry,
  value: unknown,
): boolean =>
  !(child instanceof Pending) ||
  !Object.is(value, child.node) ||
  (child.isFocus && inheritsData(node, container, key));

const later: Later = {
  after(result, node, go) {
    if (!(result instanceof Pending)) return go(result);
    const pending = new Pending(node);
    result.resolve = (value) => whenThere(go(value), (next) => pending.resolve(next));
    return pending;
  },
  commit(before, node, container, changes, run) {
    if (!changes.some((change) => change[1] instanceof Pending)) {
      return commit(node, container, changes, run);
    }
    const pending = new Pending(before);
    const settled: (ChildEntry | undefined)[] = new Array(changes.length);
    let waiting = changes.length;
    changes.forEach((change, at) => {
      whenThere(change[1], (value) => {
        if (isChange(node, container, change, value)) settled[at] = [change[0], value];
        if (--waiting) return;
        const real = settled.filter((each) => each !== undefined);
        pending.resolve(real.length ? commit(node, container, real, run) : before);
      });
    });
    return pending;
  },
};

/** The result comes in a box, since data may have a `then`. */
const walkAndWait = (source: unknown, run: Run, fn: Mapping): Promise<[unknown]> =>
  new Promise((resolve, reject) => {
    function start(pending: Pending, key: unknown): void {
      const finish = (value: unknown): void => {
        try {
          pending.resolve(value);
        } catch (error) {
          reject(error);
        }
      };
      try {
        Promise.resolve(fn(pending.node, key)).then(finish, reject);
      } catch (error) {
        reject(error);
      }
    }
    // No call starts until the walk is over, so a walk that fails has started none.
    let waiting: [Pending, unknown][] | undefined = [];
    const call: Visit = (node, key) => {
      if (node === absent) return node;
      const pending = new Pending(node, true);
      if (waiting) waiting.push([pending, key]);
      else start(pending, key);
      return pending;
    };
    const parent = rootParent(source, run.containers);
    whenThere(link(run.route.steps, call, run)(source, undefined, parent), (root) =>
      resolve([root]),
    );
    const found = waiting;
    waiting = undefined;
    for (const [pending, key] of found) start(pending, key);
  });

async function concurrently(
  containers: Containers,
  source: unknown,
  route: Route,
  fn: Mapping,
): Promise<unknown> {
  expectCallback(fn, route);
  const run = { ...startWrite(containers, route), later };
  const [result] = await walkAndWait(source, run, fn);
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}

/** As `bind`, but a bad target rejects as every other failure does, so one `catch` gets them all. */
export function bindModifyAsync(containers?: Containers): never {
  const bound: (...args: unknown[]) => unknown = bind(concurrently, undefined, containers);
  const rejecting = async (args: unknown[]): Promise<unknown> => bound(...args);
  return ((...args: unknown[]) => (args.length < 3 ? bound(...args) : rejecting(args))) as never;
}
