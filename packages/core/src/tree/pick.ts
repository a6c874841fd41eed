import { absent } from '../absent';
import { objects } from '../containers/built-ins';
import { type AnyContainer, type ChildEntry, type KeyMap, keyMapFor } from '../containers/port';
import { type Options, type Pass, startPass } from '../documents/pass';
import type { Target, ValidTargets } from '../types/targets';
import { define } from '../values/copy';
import { branchOf, childOf, commit, containerOf, holdsProperties } from '../walker/access';
import { failRun } from '../walker/run';
import { type Outline, startOutline } from './outline';
import { followRoutes, routesOf, type See } from './targets';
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

  const picked: object = plain && !Object.getPrototypeOf(node) ? Object.create(null) : {};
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
  return changes.length ? commit(node, container, changes, pass.run) : node;
}

function cutOut(node: unknown, outline: Outline, pass: Pass): unknown {
  if (outline.whole) return node;
  const container = containerOf(node, pass.run);
  if (!container) return absent;
  const kept = keyMapFor<ChildEntry>(container);
  for (const below of outline.children?.values() ?? []) {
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
  const pass = startPass(options);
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
    pass.run.containers,
    keepFocus,
    (step, previous) => {
      if (step.type === 'children') return keepCollection;
      return previous?.type === 'children' ? keepRow : undefined;
    },
  );
  const picked = cutOut(data, root, pass);
  return picked === absent ? {} : picked;
}
