import { absent } from '../absent';
import { define } from '../containers/copy';
import { objects } from '../containers/objects';
import { type AnyContainer, type Change, type KeyMap, keyMapFor } from '../containers/port';
import { branchOf, childOf, commit, containerOf, holdsProperties } from '../operations/access';
import { failRun } from '../operations/run';
import type { Target, ValidTargets } from '../types/targets';
import { type Outline, startOutline } from './outline';
import { followRoutes, routesOf, type See } from './targets';
import type { Picked } from './types/picked';
import { type Options, startWalk, type Walk } from './walk';

/** The children that stay, each with its key. */
type Kept = KeyMap<Change>;

/** Built afresh, since a copy would bring along symbols, hidden keys and a class's methods. */
function keepProperties(node: object, container: AnyContainer, kept: Kept): unknown {
  const own = Reflect.ownKeys(node);
  const plain = container === objects;
  const same = (key: PropertyKey): boolean =>
    kept.has(key) && Object.is(kept.get(key)?.[1], container.get(node, key));
  if (plain && own.every(same)) return node;

  const picked: object = plain && !Object.getPrototypeOf(node) ? Object.create(null) : {};
  // Own keys keep their order, and a class's getters follow.
  for (const key of own) if (kept.has(key)) define(picked, key, undefined);
  for (const [key, child] of kept.values()) define(picked, key as PropertyKey, child);
  return picked;
}

function keepChildren(node: unknown, container: AnyContainer, kept: Kept, walk: Walk): unknown {
  const length = container.length?.(node);
  if (length !== undefined && kept.has('length')) {
    failRun(walk.run, 'out-of-range', "Cannot pick a list's length: it follows from the elements");
  }
  // A list goes by index, so that its holes close too.
  const keys =
    length === undefined
      ? Array.from(container.entries(node), ([key]) => key)
      : Array.from({ length }, (_, index) => index);
  const changes: Change[] = [];
  for (const key of keys) {
    const change = kept.get(key);
    if (!change) changes.push([key, absent]);
    else if (!Object.is(change[1], container.get(node, key))) changes.push(change);
  }
  return changes.length ? commit(node, container, changes, walk.run) : node;
}

function cutOut(node: unknown, outline: Outline, walk: Walk): unknown {
  if (outline.whole) return node;
  const container = containerOf(node, walk.run);
  if (!container) return absent;
  const kept = keyMapFor<Change>(container);
  for (const below of outline.children?.values() ?? []) {
    const { key } = below;
    walk.keys.push(key);
    const child = cutOut(childOf(node, container, key), below, walk);
    walk.keys.pop();
    if (child !== absent) kept.set(key, [key, child]);
  }
  return holdsProperties(container)
    ? keepProperties(node as object, container, kept)
    : keepChildren(node, container, kept, walk);
}

/**
 * Only the foci of the targets, in the shape that they have in the data. Arrays close the gaps.
 *
 * @example
 * ```ts
 * import { pick } from '@pathlens/core/tree';
 *
 * const reply = { page: 1, users: [{ name: 'Ada', hash: 'x' }] };
 * pick(reply, ['users[*].name']); // => { users: [{ name: 'Ada' }] }
 * ```
 */
export function pick<S, const T extends readonly Target[]>(
  data: S,
  targets: ValidTargets<S, T>,
  options?: Options,
): Picked<S, T>;
export function pick(data: unknown, targets: unknown, options?: Options): unknown {
  const walk = startWalk(options);
  const [root, add] = startOutline();
  const keepFocus: See = (place, run) => {
    if (place.value !== absent) add(place, run).whole = true;
  };
  // An empty list stays a list, and a row that has none of the keys keeps its position.
  const keepCollection: See = (place, run) => branchOf(place.value, run) && add(place, run);
  const keepRow: See = (place, run, parent) => parent?.length && keepCollection(place, run);

  followRoutes(
    data,
    routesOf('pick', targets),
    walk.run.containers,
    keepFocus,
    (step, previous) => {
      if (step.type === 'children') return keepCollection;
      return previous?.type === 'children' ? keepRow : undefined;
    },
  );
  const picked = cutOut(data, root, walk);
  return picked === absent ? {} : picked;
}
