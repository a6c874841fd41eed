import { absent } from '../absent';
import { arrays, objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { closeGaps } from '../containers/write/lists';
import { describe, fail } from '../error';
import { remove } from '../operations/write';
import { opticFor } from '../optic/optic';
import { ROUTE } from '../optic/target';
import type { Route } from '../path/route';
import { keysStep, type Step } from '../path/step';
import type { AnyOptic } from '../types/kinds';
import { copyList } from '../values/copy';
import { commit } from '../walker/access';
import { link } from '../walker/link';
import { readKeys } from '../walker/read-keys';
import { type Run, startRun } from '../walker/run';
import type { Compiled, Visit } from '../walker/visit';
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
  };
  const source = `'use strict'; return [${visitSource(steps)}, ${keys && readSource(keys)}, ${keys && writeSource(keys, false)}, ${keys && writeSource(keys, true)}];`;
  const [visit, read, set, modify] = new Function(...Object.keys(scope), source)(
    ...Object.values(scope),
  );
  return {
    read,
    set,
    modify,
    visit: tail.length
      ? (node, key, parent, last, run) => visit(node, key, parent, link(tail, last, run), run)
      : visit,
  };
}

/**
 * The same optic, run through generated code. Use it for a path that runs very often.
 *
 * Where code generation is forbidden, it returns the optic as it was.
 *
 * @example
 * ```ts
 * import { modify, optic } from '@pathlens/core';
 * import { compile } from '@pathlens/core/compile';
 *
 * const scores = compile(optic<{ score: number }[]>().at('[*].score'));
 * modify([{ score: 1 }], scores, (score) => score + 1); // => [{ score: 2 }]
 * ```
 */
export function compile<O extends AnyOptic>(optic: O): O {
  const route = (optic as { [ROUTE]?: Route } | undefined)?.[ROUTE];
  if (!route) {
    const fix = 'write compile(optic().at(path))';
    return fail('syntax', `compile takes an optic, found ${describe(optic)}: ${fix}`, '');
  }
  if (route.compiled) return optic;
  try {
    return opticFor({ ...route, compiled: generate(route) });
  } catch (error) {
    // Hosts refuse in different ways, most with an EvalError. Only a fault of ours is a SyntaxError.
    if (error instanceof SyntaxError) throw error;
    return optic;
  }
}
