import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { describe } from '../error';
import { printKey } from '../path/print';
import { isKeyTest, MAY_MISS, type Step } from '../path/step';
import { copyRecord } from '../values/copy';
import { descriptorOf, owns } from '../values/properties';
import { isObject } from '../values/shape';
import { childOf, ownKey } from './access';
import { visitChildren } from './children';
import { searchedContainerOf } from './container-of';
import { withinStack } from './descent';
import { copiesBySpread } from './fast-write';
import type { Place } from './place';
import { after, failRun, type Run, shared } from './run';
import type { Visit } from './visit';
import { Visited } from './visited';

// A search is `**` with a step after it that says what to look for. Unlike a bare `**`, it enters
// every object that can hold that, and it can go through data with cycles.

/** Whether the step at this index looks for something, so that a `**` before it is a search. */
export function looksFor(steps: readonly Step[], at: number): boolean {
  const step = steps[at];
  // The test of a filter, a key pattern or `keysWhere` has no text of its own.
  if (step?.type === 'children') return steps[at + 1]?.type === 'guard' && !steps[at + 1].text;
  // An index from the end is a key, and `[+]` is not.
  if (step?.type === 'pick') return !(step.traits & MAY_MISS);
  return step?.type === 'keys' || !!step?.searches;
}

/** Whether the step at this index is a `**` that searches. */
export const startsSearch = (steps: readonly Step[], at: number): boolean =>
  steps[at].type === 'descent' && (steps[at].searches ?? looksFor(steps, at + 1));

/**
 * Whether a search finds this key in `node`. A list's `length`, a set's member that happens to equal
 * the key, and what a prototype holds, such as an error's `name`, are not what was searched for.
 */
export function findsKey(node: object, container: AnyContainer, key: unknown): boolean {
  if (container.members || (container.length && key === 'length')) return false;
  const own = ownKey(node, container, key);
  if (container.storage !== 'fields') return childOf(node, container, own) !== absent;
  const name = own as PropertyKey;
  // A getter counts, since it may show a private field.
  return (
    !!container.has?.(node, name) && (Object.hasOwn(node, name) || !!descriptorOf(node, name)?.get)
  );
}

export const refuseCycle = (node: unknown, key: unknown, run: Run): never =>
  failRun(
    run,
    'cycle',
    `The ${describe(node)} at '${printKey(key ?? '')}' contains itself, so a copy would lead to the original: use mutate, or redact for a log`,
  );

type Chain = (steps: readonly Step[], last: Visit, run: Run, afterDescent: boolean) => Visit;

/** Runs the steps after `**` on one object, which is entered through `container`. */
type Look = (container: AnyContainer, ...visit: Parameters<Visit>) => unknown;

function linkLook(
  steps: readonly Step[],
  last: Visit,
  run: Run,
  chain: Chain,
  visited: Visited,
): Look {
  const [first, second] = steps;
  if (first?.type === 'keys') {
    const [key] = first.keys;
    const next = chain(steps, last, run, false);
    const isName = typeof key === 'string' && Number.isNaN(+key);
    return (container, node, at, parent, place) => {
      // Fast path: an array has no names, and a plain object only its own.
      if (isName && container === arrays) return node;
      const isOwn = isName && container === objects;
      const isFound = isOwn ? owns(node as Fields, key) : findsKey(node as object, container, key);
      return isFound ? next(node, at, parent, place) : node;
    };
  }
  if (first?.type === 'children' && !first.range) {
    const next = chain(steps.slice(1), last, run, false);
    // A filter looks into each child, which a read does not do where that is an ancestor.
    const isFilter = second?.type === 'guard' && typeof second.test !== 'function';
    const unlessAncestor: Visit = (child, key, parent, place) =>
      typeof child === 'object' && visited.ancestor(child)
        ? child
        : next(child, key, parent, place);
    const each = isFilter && !run.forWrite ? unlessAncestor : next;
    return (container, node, _at, _parent, place) =>
      visitChildren(node, container, each, run, place);
  }
  const next = chain(steps, last, run, true);
  return (_container, node, at, parent, place) => {
    run.entered = node;
    return next(node, at, parent, place);
  };
}

/** Whether the steps after `**` end at the child with this key, whatever that child holds. */
function endsAtKey(steps: readonly Step[], key: unknown): unknown {
  const first = steps[0];
  if (first?.type === 'keys') return first.keys[0] === key && steps.length + first.keys.length < 3;
  const second = steps[1];
  return steps.length === 2 && isKeyTest(second) && second.test(absent, key);
}

/**
 * Fast path: as `visitChildren` for a literal in a plain write or a read. It saves the call for each
 * primitive, and the list of changes.
 */
function visitObjects(node: Fields, next: Visit, run: Run, place?: Place): unknown {
  let copy = node;
  for (const key in node) {
    const child = node[key];
    if (typeof child !== 'object' || !owns(node, key)) continue;
    const result = next(child, key, objects, place?.child(key, child));
    if (run.done) break;
    if (result === child) continue;
    if (copy === node) copy = copyRecord(node) as Fields;
    copy[key] = result;
  }
  return copy;
}

/**
 * Links the steps after a `**` that searches, and runs them on a node and every object below it:
 * parents first to read, children first to write.
 */
export function linkSearch(steps: readonly Step[], last: Visit, run: Run, chain: Chain): Visit {
  let matches = 0;
  const counted: Visit = (node, key, parent, place) => {
    if (node !== absent || place) matches++;
    return last(node, key, parent, place);
  };
  counted.endsAt = last.endsAt;
  const visited = new Visited();
  const look = linkLook(steps, counted, run, chain, visited);
  const { inPlace } = run.containers;
  // A callback is called for each place, but these writes change an object alike wherever it is.
  const changesAlike = run.writing && (run.overwrites || !!inPlace);
  // What `set` or `remove` replaces is not searched first, so they can cut the links of a cycle.
  const skipsMatches = run.writing && run.overwrites && !!last.endsAt;
  const isPlain = !run.editor && !run.later;

  // A function of its own, so that a plain write allocates no closure at each node.
  const lookInRebuilt = (
    rebuilt: unknown,
    container: AnyContainer,
    ...[node, key, parent]: Parameters<Visit>
  ): unknown => after(run, rebuilt, node, (value) => look(container, value, key, parent));

  const visit: Visit = (node, key, parent, place) => {
    if (!isObject(node) || (skipsMatches && visited.inside && endsAtKey(steps, key))) return node;
    const isUsual = !run.containers.length && copiesBySpread(node);
    const container = isUsual ? objects : searchedContainerOf(node, run);
    if (!container) return node;
    const earlier = visited.earlier(node);
    if (earlier) return earlier.result === node ? node : shared(earlier.result, run);

    const before = matches;
    visited.enter(node, key, run, node);
    if (!run.writing) look(container, node, key, parent, place);
    let result: unknown = node;
    if (!run.done && (container !== arrays || (node as unknown[]).some(isObject))) {
      result =
        isUsual && isPlain
          ? visitObjects(node as Fields, visit, run, place)
          : visitChildren(node, container, visit, run, place);
    }
    if (result !== node && !isPlain) result = lookInRebuilt(result, container, node, key, parent);
    else if (run.writing) result = look(container, result, key, parent);

    // The pass that only finds the places of a write takes each match for a change.
    const changes = run.writing ? result !== node : run.forWrite && matches > before;
    const isOnCycle = visited.leave(result, changesAlike || (matches === before && !changes));
    return isOnCycle && changes && !inPlace ? refuseCycle(node, key, run) : result;
  };
  return withinStack(visit, run);
}
