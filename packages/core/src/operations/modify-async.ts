import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import type { Route } from '../path/route';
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
import type { Update } from './write';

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
const walkAndWait = (source: unknown, run: Run, fn: Update): Promise<[unknown]> =>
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
  fn: Update,
): Promise<unknown> {
  expectCallback(fn, route);
  const run = { ...startWrite(containers, route), later };
  const [result] = await walkAndWait(source, run, fn);
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}

/** As `bind`, but a bad target rejects as every other failure does, so one `catch` gets them all. */
export function bindModifyAsync(containers?: Containers): never {
  const bound: (...args: unknown[]) => unknown = bind(concurrently, containers);
  const rejecting = async (args: unknown[]): Promise<unknown> => bound(...args);
  return ((...args: unknown[]) => (args.length < 3 ? bound(...args) : rejecting(args))) as never;
}
