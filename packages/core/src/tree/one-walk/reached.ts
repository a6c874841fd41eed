import { absent } from '../../absent';
import { arrays, type Fields, objects } from '../../containers/built-ins';
import { type AnyContainer, keyMapFor } from '../../containers/port';
import { isEnumerable } from '../../values/copy';
import { isObject } from '../../values/shape';
import { childOf, ownKey } from '../../walker/access';
import { boundsOf } from '../../walker/children';
import { eachChild } from '../../walker/each-child';
import { owns } from '../../walker/read-keys';
import { findsKey } from '../../walker/search';
import type { PathSet } from './path-set';
import { inOneCase } from './rests';

// One level of the walk: which children of a node the paths go on to.

/** A child that some paths go on to. */
export interface Reached {
  readonly key: unknown;
  readonly child: unknown;
  /** What is left of the paths there. */
  paths: PathSet;
  /** What the walk made of the child. */
  result: unknown;
}

/** How the keys of plain objects are compared and listed, where that is not as everywhere else. */
export interface KeyRules {
  readonly anyCase?: boolean;
  readonly listsSymbols?: boolean;
}

function add(found: Reached[], key: unknown, child: unknown, paths: PathSet | undefined): void {
  if (paths && (!paths.onlySearches || isObject(child))) {
    found.push({ key, child, paths, result: absent });
  }
}

/** With more names than this, it is quicker to list an object's keys than to ask for each name. */
const MANY_NAMES = 16;

/** The names of `fields`, with those that the picks choose in this object. */
function withPicked(node: Fields, paths: PathSet): ReadonlyMap<unknown, PathSet> {
  const { fields, picks, everyChild } = paths.moves;
  const all = new Map(fields);
  for (const { by, onward } of picks) {
    const key = ownKey(node, objects, by.choose(node, objects));
    all.set(key, onward.with(all.get(key) ?? everyChild));
  }
  return all;
}

/** The children of a plain object, in its own order. */
function inFields(node: Fields, paths: PathSet, { anyCase, listsSymbols }: KeyRules): Reached[] {
  const { everyChild, picks } = paths.moves;
  const fields = picks.length ? withPicked(node, paths) : paths.moves.fields;
  const found: Reached[] = [];
  let unseen = fields.size;
  const isListed = !!everyChild || unseen > 1 || !!anyCase;
  if (isListed) {
    for (const key in node) {
      const named = fields.size ? fields.get(anyCase ? inOneCase(key) : key) : undefined;
      if (!(named || everyChild) || !owns(node, key)) continue;
      if (named) unseen--;
      add(found, key, node[key], named ?? everyChild);
    }
  }
  if (listsSymbols) {
    for (const key of Object.getOwnPropertySymbols(node)) {
      add(found, key, node[key], fields.get(key) ?? everyChild);
    }
  } else if (unseen > 0 && !anyCase) {
    // A path may name a symbol or a hidden key, which no loop lists.
    for (const key of fields.size > MANY_NAMES ? Reflect.ownKeys(node) : fields.keys()) {
      if (!owns(node, key as string)) continue;
      if (isListed && typeof key === 'string' && isEnumerable(node, key)) continue;
      add(found, key, node[key as string], fields.get(key));
    }
  }
  return found;
}

/** The elements of an array, where no path singles one out. */
function inElements(list: unknown[], paths: PathSet | undefined): Reached[] {
  const found: Reached[] = [];
  for (let index = 0; paths && index < list.length; index++) {
    if (list[index] !== undefined || index in list) add(found, index, list[index], paths);
  }
  return found;
}

/** The children of any container, each once however many keys spell it. */
function inContainer(node: object, container: AnyContainer, paths: PathSet): Reached[] {
  const { keys, picks, slices, everyChild } = paths.moves;
  const byKey = keyMapFor<Reached>(container);
  const reach = (key: unknown, child: unknown, onward: PathSet): boolean => {
    const known = byKey.get(key);
    if (known) known.paths = known.paths.with(onward);
    else if (child !== absent) byKey.set(key, { key, child, paths: onward, result: absent });
    return true;
  };
  const reachByKey = (spelled: unknown, isSearch: boolean, onward: PathSet): void => {
    if (spelled === absent || (isSearch && !findsKey(node, container, spelled))) return;
    const key = ownKey(node, container, spelled);
    reach(key, childOf(node, container, key), onward);
  };

  if (everyChild) eachChild(node, container, (child, key) => reach(key, child, everyChild));
  for (const { by, isSearch, onward } of keys) reachByKey(by, isSearch, onward);
  for (const { by, isSearch, onward } of picks)
    reachByKey(by.choose(node, container), isSearch, onward);
  for (const { by, onward } of slices) {
    const length = container.length?.(node);
    if (!length) continue;
    const [start, end] = boundsOf(by.range ?? [], node, container);
    for (let index = start; index < Math.min(end, length); index++)
      reachByKey(index, false, onward);
  }
  return [...byKey.values()];
}

/** The children of `node` that the paths go on to. */
export function reachedIn(
  node: object,
  container: AnyContainer,
  paths: PathSet,
  rules: KeyRules,
): Reached[] {
  // Fast paths: plain objects and arrays need no table of their children.
  if (container === objects) return inFields(node as Fields, paths, rules);
  if (container === arrays && !paths.moves.namesElements) {
    return inElements(node as unknown[], paths.moves.everyChild);
  }
  return inContainer(node, container, paths);
}
