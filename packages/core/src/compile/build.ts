import { absent } from '../absent';
import { arrays, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { closeGaps } from '../containers/write/lists';
import { remove } from '../operations/write';
import type { Route } from '../path/route';
import { keysStep, type Step } from '../path/step';
import { copyList } from '../values/copy';
import { commit } from '../walker/access';
import { link } from '../walker/link';
import { readKeys } from '../walker/read-keys';
import { type Run, startRun } from '../walker/run';
import type { Compiled, Visit } from '../walker/visit';
import { collectSource } from './collect-source';
import { readSource, visitSource, writeSource } from './generate';

type Generated = Compiled['visit'];

/** A step that falls back takes more stack than a linked one, so a very long path is cut here. */
const MOST_STEPS = 32;

/** Runs one step the ordinary way, then goes back into generated code. */
function ordinary(
  step: Step,
  next: Generated,
  ...[node, key, parent, last, run]: Parameters<Generated>
): unknown {
  const onward: Visit = (child, at, holder) => next(child, at, holder, last, run);
  return link([step], onward, run)(node, key, parent);
}

const drop = (node: unknown, container: AnyContainer, key: unknown, run: Run): unknown =>
  commit(node, container, [[key, absent]], run);

/** Gives a function that lists, the ordinary way, the foci of the steps from a given number on. */
function restReader(steps: readonly Step[], run: Run): (node: unknown, from: number) => unknown[] {
  const visits: Visit[] = [];
  let foci: unknown[];
  const add: Visit = (node) => {
    if (node !== absent) foci.push(node);
    return node;
  };
  return (node, from) => {
    foci = [];
    visits[from] ??= link(steps.slice(from), add, run);
    visits[from](node);
    return foci;
  };
}

function generate(route: Route): Compiled {
  const all = route.steps.flatMap((step): Step[] =>
    step.type === 'keys' ? step.keys.map((key) => keysStep([key])) : [step],
  );
  // `**` and custom steps keep state while they run, so from the first of them on, steps are linked.
  const cut = all.findIndex(
    ({ type }, at) => type === 'descent' || type === 'custom' || at === MOST_STEPS,
  );
  const steps = cut < 0 ? all : all.slice(0, cut);
  const tail = all.slice(steps.length);

  const { keys } = route;
  const finish = (node: unknown, from: number): unknown =>
    readKeys(node, keys ?? [], startRun([], route, false), from);
  const scope = {
    absent,
    arrays,
    objects,
    closeGaps,
    copyList,
    drop,
    ordinary,
    readKeys,
    finish,
    removeFrom: (node: unknown): unknown => remove([], node, route),
    steps,
    restReader,
  };
  const functions = {
    visit: visitSource(steps),
    collect: tail.length ? undefined : collectSource(steps),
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
    visit: tail.length
      ? (node, key, parent, last, run) => visit(node, key, parent, link(tail, last, run), run)
      : visit,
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
