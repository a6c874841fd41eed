import { absent } from '../../absent';
import { arrays, type Fields, objects } from '../../containers/built-ins';
import { type AnyContainer, keyMapFor } from '../../containers/port';
import { isEnumerable } from '../../values/copy';
import { owns } from '../../values/properties';
import { isObject } from '../../values/shape';
import { childOf, ownKey } from '../../walker/access';
import { boundsOf } from '../../walker/children';
import { eachChild } from '../../walker/each-child';
import { findsKey } from '../../walker/search';
import { Names } from './names';
import type { PathSet } from './path-set';

// One level of the walk: which children of a node the paths go on to. A deep walk has one of these
// functions on the call stack for each level, so they keep few variables.

/** The walk, as one level sees it. */
export interface Walker {
  /** Whether a search goes on under the symbol keys of plain objects. */
  readonly listsSymbols: boolean;
  /** Whether a search goes on to primitives too, since a text may stand for an object. */
  readonly searchesTexts: boolean;
  /** Whether the children of a plain object have to come in its own order. */
  readonly keepsOrder: boolean;
  /** Goes on to a child, and notes its result if that counts. */
  reach(key: unknown, child: unknown, paths: PathSet, parent: AnyContainer): void;
}

/** To ask an object for up to this many keys is quicker than to list them all. */
const FEW = 8;

const hasUseFor = (paths: PathSet, child: unknown, walker: Walker): boolean =>
  !paths.onlySearches || isObject(child) || walker.searchesTexts;

/** The names that the paths have for an object's keys, with those that their picks choose in it. */
function withPicked(node: object, paths: PathSet): Names<PathSet> {
  const { keys, picks } = paths.moves;
  const picked = picks.map((pick) => ({ ...pick, by: pick.by.choose(node, objects) }));
  return new Names([...keys, ...picked], paths.family.anyCase);
}

/** Goes on to each child of `node` that a path reaches. */
type Level = (node: never, paths: PathSet, walker: Walker, container: AnyContainer) => void;

/** Goes on to the symbols and hidden keys, which a path may name although no loop lists them. */
function inHiddenFields(
  node: Fields,
  names: Names<PathSet>,
  others: PathSet | undefined,
  walker: Walker,
): void {
  for (const key of Reflect.ownKeys(node)) {
    if (typeof key === 'string' && isEnumerable(node, key)) continue;
    const onward = names.get(key)?.with(others) ?? (walker.listsSymbols && others);
    if (onward) walker.reach(key, node[key], onward, objects);
  }
}

/** For a plain object of which the paths name only a few keys. It saves a loop over all the others. */
const inNamedFields: Level = (node: Fields, paths, walker) => {
  const { list } = paths.moves.names;
  for (let at = 0; at < list.length; at++) {
    const { key, onward } = list[at];
    if (owns(node, key)) walker.reach(key, node[key], onward, objects);
  }
};

/** For a plain object, whose children it takes in order. */
const inFields: Level = (node: Fields, paths, walker) => {
  const { everyChild, picks } = paths.moves;
  const names = picks.length ? withPicked(node, paths) : paths.moves.names;
  let unseen = names.anyCase ? Infinity : names.list.length;
  let listed = 0;
  for (const key in node) {
    if (!owns(node, key)) continue;
    listed++;
    const named = names.get(key);
    if (named) {
      walker.reach(key, node[key], named.with(everyChild), objects);
      if (--unseen === 0 && !everyChild) return;
    } else if (everyChild) {
      const child = node[key];
      if (hasUseFor(everyChild, child, walker)) walker.reach(key, child, everyChild, objects);
    }
  }
  const hasHidden =
    unseen > 0 && !names.anyCase && Object.getOwnPropertyNames(node).length > listed;
  if (hasHidden || names.hasSymbols || walker.listsSymbols) {
    inHiddenFields(node, names, everyChild, walker);
  }
};

/** For an array in which no path singles out an element. */
const inElements: Level = (list: unknown[], { moves: { everyChild } }, walker) => {
  for (let index = 0; everyChild && index < list.length; index++) {
    const child = list[index];
    const isHole = child === undefined && !(index in list);
    if (!isHole && hasUseFor(everyChild, child, walker))
      walker.reach(index, child, everyChild, arrays);
  }
};

interface Reached {
  readonly key: unknown;
  readonly child: unknown;
  paths: PathSet;
}

/** The children of any container that the paths go on to, each once however many keys spell it. */
function reachedIn(node: object, container: AnyContainer, paths: PathSet): Reached[] {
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
  return [...byKey.values()];
}

const inContainer: Level = (node: object, paths, walker, container) => {
  const reached = reachedIn(node, container, paths);
  for (let at = 0; at < reached.length; at++) {
    walker.reach(reached[at].key, reached[at].child, reached[at].paths, container);
  }
};

/** The function for one level. Fast paths: plain objects and arrays need no table of their children. */
export function levelFor(container: AnyContainer, paths: PathSet, walker: Walker): Level {
  const { everyChild, picks, names, namesElements } = paths.moves;
  if (container !== objects)
    return container === arrays && !namesElements ? inElements : inContainer;
  const onlyNames = !everyChild && !picks.length && !names.anyCase;
  return onlyNames && names.list.length <= (walker.keepsOrder ? 1 : FEW) ? inNamedFields : inFields;
}
