import { absent } from '../absent';
import { arrays, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { closeGaps } from '../containers/write/lists';
import { removeAt } from '../operations/remove';
import type { Route } from '../path/route';
import { type KeysStep, keysStep, type Step } from '../path/step';
import { copyList } from '../values/copy';
import { commit } from '../walker/access';
import { passes } from '../walker/guard';
import { visitKeys } from '../walker/keys';
import { link } from '../walker/link';
import { readKeys } from '../walker/read-keys';
import { type Run, startRun } from '../walker/run';
import type { Compiled, Visit } from '../walker/visit';
import { collectSource } from './collect-source';
import { readSource, visitSource, writeSource } from './generate';

// Turns the source text for a route into functions, and gives them the helpers that they call.

type Generated = Compiled['visit'];

/** Code is generated for this many steps at most, since `plainStep` takes much of the call stack. */
const MOST_STEPS = 32;

// What generated code does not handle must run just as `visitRoot` would run it: a route of nothing
// but keys through `visitKeys`, any other through `link`. The two differ on a proxy, since only a
// linked step reads a key before it asks whether the key is there.

/** Runs step number `at` the plain way, then goes back into generated code. */
function plainStep(
  steps: readonly Step[],
  at: number,
  next: Generated,
  ...[node, key, parent, last, run]: Parameters<Generated>
): unknown {
  const step = steps[at];
  const onward: Visit = (child, childKey, holder) => next(child, childKey, holder, last, run);
  onward.endsAt = (child, childKey) =>
    link(steps.slice(at + 1), last, run).endsAt?.(child, childKey);
  return run.route.keys
    ? visitKeys(node, (step as KeysStep).keys, 0, onward, run, parent)
    : link([step], onward, run)(node, key, parent);
}

/** A visit that runs the steps from number `from` on the plain way. Each keys step holds one key. */
function plainRest(steps: readonly Step[], from: number, last: Visit, run: Run): Visit {
  const { keys } = run.route;
  return keys
    ? (node, _key, parent) => visitKeys(node, keys, from, last, run, parent)
    : link(steps.slice(from), last, run);
}

/** `node` without its child at `key`. */
const drop = (node: unknown, container: AnyContainer, key: unknown, run: Run): unknown =>
  commit(node, container, [[key, absent]], run);

/** Gives a function that lists, the plain way, the foci of the steps from a given number on. */
function restReader(steps: readonly Step[], run: Run): (node: unknown, from: number) => unknown[] {
  const visits: Visit[] = [];
  let foci: unknown[];
  const add: Visit = (node) => {
    if (node !== absent) foci.push(node);
    return node;
  };
  return (node, from) => {
    foci = [];
    visits[from] ??= plainRest(steps, from, add, run);
    visits[from](node);
    return foci;
  };
}

function generate(route: Route): Compiled {
  const all = route.steps.flatMap((step): Step[] =>
    step.type === 'keys' ? step.keys.map((key) => keysStep([key])) : [step],
  );
  // `**` and custom steps keep state while they run, so the generated code ends before them.
  const cut = all.findIndex(
    ({ type }, at) => type === 'descent' || type === 'custom' || at === MOST_STEPS,
  );
  const steps = cut < 0 ? all : all.slice(0, cut);
  const isWhole = cut < 0;

  const keys = route.keysWherePresent;
  const readFrom = (node: unknown, from: number): unknown =>
    readKeys(node, keys ?? [], startRun([], route, false), from);
  const scope = {
    absent,
    arrays,
    objects,
    closeGaps,
    copyList,
    drop,
    passes,
    plainStep,
    readKeys,
    readFrom,
    removeFrom: (node: unknown): unknown => removeAt([], node, route),
    steps,
    restReader,
  };
  const functions = {
    visit: visitSource(steps),
    collect: isWhole ? collectSource(steps) : undefined,
    read: keys && readSource(keys),
    set: keys && writeSource(keys, false),
    modify: keys && writeSource(keys, true),
  };
  const members = Object.entries(functions).map(([name, source]) => `${name}: ${source}`);
  const body = `'use strict'; return { ${members.join(', ')} };`;
  const generated: Compiled = new Function(...Object.keys(scope), body)(...Object.values(scope));
  const { visit } = generated;
  return {
    ...generated,
    visit: isWhole
      ? visit
      : (node, key, parent, last, run) =>
          visit(node, key, parent, plainRest(all, cut, last, run), run),
  };
}

let isForbidden = false;

/** The route with generated code, unless the host forbids that. The host is asked only once. */
export function compiledRoute(route: Route): Route | undefined {
  if (isForbidden) return undefined;
  try {
    return { ...route, compiled: generate(route), usage: null };
  } catch (error) {
    // Hosts refuse in different ways, most with an EvalError. Only a fault of ours is a SyntaxError.
    if (error instanceof SyntaxError) throw error;
    // A full call stack says nothing about the host.
    isForbidden = !(error instanceof RangeError);
    return undefined;
  }
}
