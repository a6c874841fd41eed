import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import { type AnyContainer, type ChildEntry, keyMapFor } from '../containers/port';
import { describe } from '../error';
import { printKey } from '../path/print';
import { define } from '../values/copy';
import { tagOf } from '../values/shape';
import { commit, holdsProperties } from '../walker/access';
import { failRun, isSame, type Run } from '../walker/run';

// Builds what `pick` makes of one container.

function areWhole(node: object, kept: readonly ChildEntry[]): boolean {
  for (const each of kept) if (!isSame(each[1], (node as Fields)[each[0] as string])) return false;
  return true;
}

function hasMoreKeys(node: object, count: number): boolean {
  // A loop that stops early is quicker than the list of all keys, which is asked for last.
  let listed = 0;
  for (const _ in node) if (++listed > count) return true;
  return Reflect.ownKeys(node).length > count;
}

/** Built afresh, since a copy would bring along symbols, hidden keys and a class's methods. */
function keepProperties(
  node: object,
  container: AnyContainer,
  kept: readonly ChildEntry[],
): object {
  const isPlain = container === objects;
  if (isPlain && !hasMoreKeys(node, kept.length) && areWhole(node, kept)) return node;

  const isBare = isPlain && !Object.getPrototypeOf(node);
  const picked: Fields = isBare && tagOf(node) !== 'Module' ? Object.create(null) : {};
  // The children of a plain object come in order. An instance's own keys go before its getters.
  if (!isPlain) {
    const keys = new Set(kept.map(([key]) => key));
    for (const key of Reflect.ownKeys(node)) if (keys.has(key)) define(picked, key, undefined);
  }
  for (let at = 0; at < kept.length; at++) {
    const key = kept[at][0] as PropertyKey;
    if (key in Object.prototype) define(picked, key, kept[at][1]);
    else picked[key] = kept[at][1];
  }
  return picked;
}

function keepChildren(
  node: object,
  container: AnyContainer,
  kept: readonly ChildEntry[],
  run: Run,
): unknown {
  const length = container.length?.(node);
  // A list goes by index, so that its holes close too.
  const keys =
    length === undefined
      ? Array.from(container.entries(node), ([key]) => key)
      : Array.from({ length }, (_, index) => index);
  const byKey = keyMapFor<ChildEntry>(container);
  for (const each of kept) byKey.set(each[0], each);
  const changes: ChildEntry[] = [];
  const listed = new Set<ChildEntry>();
  for (const key of keys) {
    const each = byKey.get(key);
    if (each) listed.add(each);
    if (!each) changes.push([key, absent]);
    else if (!Object.is(each[1], container.get(node, key))) changes.push([key, each[1]]);
  }
  // A collection may know a key that it lists in another spelling.
  const unlisted = kept.find((each) => !listed.has(each));
  if (unlisted) {
    const reason = `the ${describe(node)} lists it under another key`;
    failRun(run, 'unsupported', `Cannot pick '${printKey(unlisted[0])}': ${reason}`);
  }
  return changes.length ? commit(node, container, changes, run) : node;
}

const byIndex = (a: ChildEntry, b: ChildEntry): number => (a[0] as number) - (b[0] as number);

/** Fast path: an ordinary array is built from what stays, with no change for each element that goes. */
function keepElements(list: unknown[], kept: readonly ChildEntry[]): unknown[] {
  if (kept.length === list.length && areWhole(list, kept)) return list;
  const elements = new Array(kept.length);
  for (let at = 0; at < kept.length; at++) {
    if (at && byIndex(kept[at - 1], kept[at]) > 0)
      return keepElements(list, [...kept].sort(byIndex));
    elements[at] = kept[at][1];
  }
  return elements;
}

/** `node` with no children but these, each as the walk has made it. */
export function keepOnly(
  node: object,
  container: AnyContainer,
  kept: readonly ChildEntry[],
  run: Run,
): unknown {
  if (holdsProperties(container)) return keepProperties(node, container, kept);
  if (container.length && kept.some((each) => each[0] === 'length')) {
    failRun(run, 'out-of-range', "Cannot pick a list's length: it follows from the elements");
  }
  return container === arrays && Object.getPrototypeOf(node) === Array.prototype
    ? keepElements(node as unknown[], kept)
    : keepChildren(node, container, kept, run);
}
