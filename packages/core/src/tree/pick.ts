import { absent } from '../absent';
import { objects } from '../containers/built-ins';
import { type AnyContainer, type ChildEntry, type KeyMap, keyMapFor } from '../containers/port';
import { type Options, type Pass, startPass } from '../documents/pass';
import { describe } from '../error';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import type { Later, Unless } from '../types/data-last';
import type { Path } from '../types/path';
import type { Target, ValidTargets } from '../types/targets';
import { define } from '../values/copy';
import { tagOf } from '../values/shape';
import { childOf, commit, containerOf, holdsProperties } from '../walker/access';
import type { Place } from '../walker/place';
import { failRun } from '../walker/run';
import { followRoutes, markWay, markWhole, routesOf, type See } from './targets';
import type { DeferredTree, TargetsInContext, TargetsWithoutContext } from './types/data-last';
import type { Picked } from './types/picked';

/** The children that stay, each with its key. */
type Kept = KeyMap<ChildEntry>;

/** Built afresh, since a copy would bring along symbols, hidden keys and a class's methods. */
function keepProperties(node: object, container: AnyContainer, kept: Kept): unknown {
  const own = Reflect.ownKeys(node);
  const plain = container === objects;
  const same = (key: PropertyKey): boolean =>
    kept.has(key) && Object.is(kept.get(key)?.[1], container.get(node, key));
  if (plain && own.every(same)) return node;

  const bare = plain && !Object.getPrototypeOf(node) && tagOf(node) !== 'Module';
  const picked: object = bare ? Object.create(null) : {};
  // Own keys keep their order, and a class's getters follow.
  for (const key of own) if (kept.has(key)) define(picked, key, undefined);
  for (const [key, child] of kept.values()) define(picked, key as PropertyKey, child);
  return picked;
}

function keepChildren(node: unknown, container: AnyContainer, kept: Kept, pass: Pass): unknown {
  const length = container.length?.(node);
  if (length !== undefined && kept.has('length')) {
    failRun(pass.run, 'out-of-range', "Cannot pick a list's length: it follows from the elements");
  }
  // A list goes by index, so that its holes close too.
  const keys =
    length === undefined
      ? Array.from(container.entries(node), ([key]) => key)
      : Array.from({ length }, (_, index) => index);
  const changes: ChildEntry[] = [];
  for (const key of keys) {
    const change = kept.get(key);
    if (!change) changes.push([key, absent]);
    else if (!Object.is(change[1], container.get(node, key))) changes.push(change);
  }
  // A collection may know a key that it lists in another spelling.
  const listed = keyMapFor<true>(container);
  for (const key of keys) listed.set(key, true);
  for (const [key] of kept.values()) {
    if (listed.has(key)) continue;
    const reason = `Cannot pick '${printKey(key)}': the ${describe(node)} lists it under another key`;
    failRun(pass.run, 'unsupported', reason);
  }
  return changes.length ? commit(node, container, changes, pass.run) : node;
}

function cutOut(node: unknown, place: Place, pass: Pass): unknown {
  if (place.selected) return node;
  const container = containerOf(node, pass.run);
  if (!container) return absent;
  const kept = keyMapFor<ChildEntry>(container);
  for (const below of place.children ?? []) {
    if (!below.needed) continue;
    const { key } = below;
    pass.keys.push(key);
    const child = cutOut(childOf(node, container, key), below, pass);
    pass.keys.pop();
    if (child !== absent) kept.set(key, [key, child]);
  }
  return holdsProperties(container)
    ? keepProperties(node as object, container, kept)
    : keepChildren(node, container, kept, pass);
}

/**
 * Keeps only what the targets match, in the shape and order that it has in the data.
 *
 * A path that finds nothing leaves nothing, not even its parents. But a list stays when a filter
 * empties it, and a row stays as `{}` when it has none of the picked keys, so that rows keep their
 * positions. Where only some elements of an array are picked, it closes the gaps.
 *
 * Picking from a class instance gives a plain object. An optic that computes its value, such as
 * `getter`, has no key to keep, and is a `kind` error.
 *
 * The result's type has just the picked keys. With an optic, `**` or a path that is known only at
 * run time, every other key becomes optional. `pick(targets)` works in a `pipe`, but `mutate` does
 * not take it.
 *
 * @example
 * ```ts
 * import { pick } from '@pathlens/core/tree';
 *
 * const reply = { page: 1, users: [{ name: 'Ada', hash: 'x' }] };
 * pick(reply, ['users[*].name']); // => { users: [{ name: 'Ada' }] }
 * ```
 */
export function pick<S = never, const T extends readonly Target[] = never>(
  targets: TargetsInContext<S, T>,
): (data: S) => Picked<S, T>;
export function pick<S, const T extends readonly Target[]>(
  data: S,
  targets: ValidTargets<S, T>,
  options?: Options,
): Picked<S, T>;
export function pick<const T extends readonly Path[], S = never>(
  targets: TargetsWithoutContext<S, T>,
  ...none: Unless<S>
): Later<S, DeferredTree<'pick', T>>;
export function pick(...args: [unknown, unknown?, Options?]): unknown {
  if (args.length > 1) return pickFrom(args[0], routesOf('pick', args[1]), args[2]);
  const routes = routesOf('pick', args[0]);
  return (data: unknown): unknown => pickFrom(data, routes);
}

function pickFrom(data: unknown, routes: readonly Route[], options?: Options): unknown {
  const pass = startPass(options);
  const keepFocus: See = (place, node, run) => node !== absent && markWhole(place, node, run);
  // An empty list stays a list, and a row that has none of the keys keeps its position.
  const keepCollection: See = (place, node, run) =>
    containerOf(node, run) && markWay(place, node, run);
  const keepRow: See = (place, node, run, parent) =>
    parent?.length && keepCollection(place, node, run);

  const root = followRoutes(data, routes, pass.run.containers, keepFocus, (step, previous) => {
    if (step.type === 'children') return keepCollection;
    return previous?.type === 'children' ? keepRow : undefined;
  });
  const picked = cutOut(data, root, pass);
  return picked === absent ? {} : picked;
}
