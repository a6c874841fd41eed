import { absent } from '../../absent';
import { arrays, type Fields, objects } from '../../containers/built-ins';
import { type AnyContainer, type ChildEntry, keyMapFor } from '../../containers/port';
import { isEnumerable } from '../../values/copy';
import { isObject } from '../../values/shape';
import { childOf, ownKey } from '../../walker/access';
import { boundsOf } from '../../walker/children';
import { eachChild } from '../../walker/each-child';
import { owns } from '../../walker/read-keys';
import { findsKey } from '../../walker/search';
import { Names } from './names';
import type { PathSet } from './path-set';

// One level of the walk: which children of a node the paths go on to.

/** The walk, as one level sees it. */
export interface Walker {
  /** Whether a search goes on under the symbol keys of plain objects. */
  readonly listsSymbols: boolean;
  /** Goes on to a child, and adds an entry to `found` if there is something to say of it. */
  reach(
    found: ChildEntry[],
    key: unknown,
    child: unknown,
    paths: PathSet,
    parent: AnyContainer,
  ): void;
}

const hasUseFor = (paths: PathSet, child: unknown): boolean =>
  !paths.onlySearches || isObject(child);

/** The names that the paths have for an object's keys, with those that their picks choose in it. */
function withPicked(node: object, paths: PathSet): Names<PathSet> {
  const { keys, picks, everyChild } = paths.moves;
  const picked = picks.map((pick) => ({ ...pick, by: pick.by.choose(node, objects) }));
  return new Names([...keys, ...picked], everyChild, paths.family.anyCase);
}

/** Goes on to the children of a plain object, in its own order. */
function inFields(
  node: Fields,
  names: Names<PathSet>,
  everyChild: PathSet | undefined,
  walker: Walker,
  found: ChildEntry[],
): void {
  const { only, anyCase } = names;
  if (only && !everyChild) {
    // One key needs no loop, which in a large record would take long.
    if (owns(node, only.key)) walker.reach(found, only.key, node[only.key], only.onward, objects);
    return;
  }
  let unseen = names.size;
  let listed = 0;
  for (const key in node) {
    if (!owns(node, key)) continue;
    listed++;
    const named = names.get(key);
    if (named) {
      walker.reach(found, key, node[key], named, objects);
      if (--unseen === 0 && !everyChild && !anyCase) return;
    } else if (everyChild) {
      const child = node[key];
      if (hasUseFor(everyChild, child)) walker.reach(found, key, child, everyChild, objects);
    }
  }

  // A path may name a symbol or a hidden key, which the loop does not list.
  const hasHidden = unseen > 0 && !anyCase && Object.getOwnPropertyNames(node).length > listed;
  if (!hasHidden && !names.hasSymbols && !walker.listsSymbols) return;
  for (const key of Reflect.ownKeys(node)) {
    if (typeof key === 'string' && isEnumerable(node, key)) continue;
    const onward = names.get(key) ?? (walker.listsSymbols && everyChild);
    if (onward) walker.reach(found, key, node[key], onward, objects);
  }
}

/** Goes on to the elements of an array, where no path singles one out. */
function inElements(list: unknown[], paths: PathSet, walker: Walker, found: ChildEntry[]): void {
  for (let index = 0; index < list.length; index++) {
    const child = list[index];
    const isHole = child === undefined && !(index in list);
    if (!isHole && hasUseFor(paths, child)) walker.reach(found, index, child, paths, arrays);
  }
}

interface Reached {
  readonly key: unknown;
  readonly child: unknown;
  paths: PathSet;
}

/** The children of any container that the paths go on to, each once however many keys spell it. */
function reachedIn(node: object, container: AnyContainer, paths: PathSet): Iterable<Reached> {
  const { keys, picks, slices, everyChild } = paths.moves;
  const byKey = keyMapFor<Reached>(container);
  const add = (key: unknown, child: unknown, onward: PathSet): boolean => {
    const known = byKey.get(key);
    if (known) known.paths = known.paths.with(onward);
    else if (child !== absent) byKey.set(key, { key, child, paths: onward });
    return true;
  };
  const addKey = (spelled: unknown, isSearch: boolean, onward: PathSet): void => {
    if (spelled === absent || (isSearch && !findsKey(node, container, spelled))) return;
    const key = ownKey(node, container, spelled);
    add(key, childOf(node, container, key), onward);
  };

  if (everyChild) eachChild(node, container, (child, key) => add(key, child, everyChild));
  for (const { by, isSearch, onward } of keys) addKey(by, isSearch, onward);
  for (const { by, isSearch, onward } of picks)
    addKey(by.choose(node, container), isSearch, onward);
  for (const { by, onward } of container.length ? slices : []) {
    const [start, end] = boundsOf(by.range ?? [], node, container);
    const last = Math.min(end, container.length?.(node) as number);
    for (let index = start; index < last; index++) addKey(index, false, onward);
  }
  return byKey.values();
}

/** Goes on to each child of `node` that a path reaches, and returns the walker's entries for them. */
export function walkLevel(
  node: object,
  container: AnyContainer,
  paths: PathSet,
  walker: Walker,
): ChildEntry[] {
  const { everyChild, namesElements, picks } = paths.moves;
  const found: ChildEntry[] = [];
  // Fast paths: plain objects and arrays need no table of their children.
  if (container === objects) {
    const names = picks.length ? withPicked(node, paths) : paths.moves.names;
    inFields(node as Fields, names, everyChild, walker, found);
  } else if (container === arrays && !namesElements) {
    if (everyChild) inElements(node as unknown[], everyChild, walker, found);
  } else {
    for (const each of reachedIn(node, container, paths)) {
      walker.reach(found, each.key, each.child, each.paths, container);
    }
  }
  return found;
}
