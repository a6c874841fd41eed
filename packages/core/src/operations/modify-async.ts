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
  rootParent,
  startWrite,
} from '../walker/run';
import type { Visit } from '../walker/visit';
import { bind } from './bind';
import type { Update } from './write';

// `modifyAsync` is the walk of `modify`, in which a visit may return a value that is still to come.
// The walk goes on past it, so all calls start at once, and only what needs the value waits for it.

/** What will stand in the place of `node`. It comes in a box, since data may have a `then`. */
class Pending {
  constructor(
    readonly node: unknown,
    readonly box: Promise<[unknown]>,
    readonly isFocus = false,
  ) {
    // The walk may throw before anything waits for this one.
    box.catch(() => {});
  }
}

const boxOf = (value: unknown): Promise<[unknown]> | [unknown] =>
  value instanceof Pending ? value.box : [value];

/** The changes with their values, less those that turn out to be none. */
async function settled(
  node: unknown,
  container: AnyContainer | undefined,
  changes: readonly ChildEntry[],
): Promise<ChildEntry[]> {
  const boxes = await Promise.all(changes.map(([, child]) => boxOf(child)));
  return changes.flatMap(([key, child], at): ChildEntry[] => {
    const [value] = boxes[at];
    const isSame = child instanceof Pending && Object.is(value, child.node);
    const isChange = !isSame || (child.isFocus && inheritsData(node, container, key));
    return isChange ? [[key, value]] : [];
  });
}

const later: Later = {
  after: (result, node, go) =>
    result instanceof Pending
      ? new Pending(
          node,
          result.box.then(([value]) => boxOf(go(value))),
        )
      : go(result),
  commit(before, node, container, changes, run) {
    if (!changes.some(([, child]) => child instanceof Pending)) {
      return commit(node, container, changes, run);
    }
    const box = settled(node, container, changes).then((real): [unknown] => [
      real.length ? commit(node, container, real, run) : before,
    ]);
    return new Pending(before, box);
  },
};

async function concurrently(
  containers: Containers,
  source: unknown,
  route: Route,
  fn: Update,
): Promise<unknown> {
  expectCallback(fn, route);
  const run = { ...startWrite(containers, route), later };
  // No call starts until the walk is over, so a walk that fails has started none.
  let waiting: (() => void)[] | undefined = [];
  const call: Visit = (node, key) => {
    if (node === absent) return node;
    const box = new Promise<[unknown]>((resolve) => {
      const start = (): void => resolve((async (): Promise<[unknown]> => [await fn(node, key)])());
      if (waiting) waiting.push(start);
      else start();
    });
    return new Pending(node, box, true);
  };
  const walked = link(route.steps, call, run)(source, undefined, rootParent(source, containers));
  const starts = waiting;
  waiting = undefined;
  for (const start of starts) start();
  const [result] = await boxOf(walked);
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}

/** As `bind`, but a bad target rejects as every other failure does, so one `catch` gets them all. */
export function bindModifyAsync(containers?: Containers): never {
  const bound: (...args: unknown[]) => unknown = bind(concurrently, containers);
  const rejecting = async (args: unknown[]): Promise<unknown> => bound(...args);
  return ((...args: unknown[]) => (args.length < 3 ? bound(...args) : rejecting(args))) as never;
}
