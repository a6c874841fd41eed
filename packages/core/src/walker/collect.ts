import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import type { Step } from '../path/step';
import { owns } from '../values/properties';
import { isObject } from '../values/shape';
import { searchedContainerOf } from './container-of';
import { link, visitRoot, visitSteps } from './link';
import { directChild, isDirect } from './read-keys';
import { leavesPlainData, type Run } from './run';
import type { Compiled, Visit } from './visit';

/** Fast path: `[*]` and keys read an array in one loop, which saves a call at every key. */
function readColumn(
  keys: readonly unknown[],
  foci: unknown[],
  plain: Visit,
  plainRow: Visit,
  run: Run,
): Visit {
  return (list) => {
    if (!Array.isArray(list)) return plain(list);
    run.route.usage?.addElements(list.length);
    for (let index = 0; index < list.length; index++) {
      const row: unknown = list[index];
      let node = row;
      for (let at = 0; at < keys.length; at++) node = directChild(node, keys[at]);
      if (node === undefined) plainRow(row);
      else foci.push(node);
    }
    return list;
  };
}

/** Data that is deeper than this may hold a cycle. */
const SHALLOW = 64;

/** One object in this many is noted, to learn whether the same ones keep coming back. */
const SAMPLE_EVERY = 1024;
const MOST_SAMPLES_OF_ONE = 8;

/**
 * Fast path: a search for a name in plain objects and arrays keeps no record of what it has visited,
 * which saves two thirds of its time. At any other container, and at data that may hold a cycle or
 * shares many objects, it gives up and the plain path starts again.
 */
function readEverywhere(name: string, foci: unknown[], plain: Visit, run: Run): Visit {
  let entered = 0;
  let samples: Set<object> | undefined;

  function keepsComingBack(node: object): boolean {
    samples ??= new Set();
    return entered > samples.add(node).size * SAMPLE_EVERY * MOST_SAMPLES_OF_ONE;
  }

  function search(node: object, depth: number): boolean {
    const container = Array.isArray(node) ? arrays : searchedContainerOf(node, run);
    if (!container) return true;
    if (depth > SHALLOW || (++entered % SAMPLE_EVERY === 0 && keepsComingBack(node))) return false;
    if (container === arrays) {
      for (let index = 0; index < (node as unknown[]).length; index++) {
        const child = (node as unknown[])[index];
        if (isObject(child) && !search(child, depth + 1)) return false;
      }
      return true;
    }
    if (container !== objects) return false;
    const fields = node as Fields;
    const found = fields[name];
    if ((found !== undefined || name in fields) && owns(fields, name)) foci.push(found);
    for (const key in fields) {
      const child = fields[key];
      if (isObject(child) && owns(fields, key) && !search(child, depth + 1)) return false;
    }
    return true;
  }

  return (node) => {
    const { length } = foci;
    if (!isObject(node) || search(node, 0)) return node;
    foci.length = length;
    return plain(node);
  };
}

/** A fast path for the last two steps of a route, if there is one. */
function fastEnd(
  each: Step,
  inside: Step,
  foci: unknown[],
  add: Visit,
  run: Run,
): Visit | undefined {
  if (inside.type !== 'keys' || !inside.keys.every(isDirect)) return undefined;
  const { keys } = inside;
  // Usual data needs no plain path, so that is linked only when it is asked for.
  const plain = linkLater([each, inside], add, run);
  if (each.type === 'children' && !each.range) {
    return readColumn(keys, foci, plain, linkLater([inside], add, run), run);
  }
  const isName = keys.length === 1 && Number.isNaN(Number(keys[0]));
  return each.type === 'descent' && isName
    ? readEverywhere(keys[0] as string, foci, plain, run)
    : undefined;
}

function linkLater(steps: readonly Step[], last: Visit, run: Run): Visit {
  let visit: Visit | undefined;
  return (node) => {
    visit ??= link(steps, last, run);
    return visit(node);
  };
}

/** Every present focus of a run's route. */
export function collect(source: unknown, run: Run): unknown[] {
  const { steps } = run.route;
  const compiled = run.containers.length ? undefined : (run.route.compiled as Compiled | undefined);
  if (compiled?.collect) return compiled.collect(source, run);
  const foci: unknown[] = [];
  const add: Visit = (node) => {
    if (node !== absent) foci.push(node);
    return node;
  };
  const before = steps.slice(0, -2);
  const end =
    steps.length > 1 &&
    leavesPlainData(run.containers) &&
    before.every((step) => step.type !== 'descent' && step.type !== 'custom') &&
    fastEnd(steps[steps.length - 2], steps[steps.length - 1], foci, add, run);
  if (end) visitSteps(source, before, end, run);
  else visitRoot(source, add, run);
  return foci;
}
