import fc from 'fast-check';
import lodash from 'lodash';
import { expect } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { builder } from './build';
import { builtIns, describe } from './describe';
import { watch } from './shared-state';

// CASES=30000 makes over a million cases in all.
export const numRuns = Number(process.env.CASES ?? runs(2000));

const RESERVED = ['__proto__', 'constructor', 'prototype'];

function observe(call, library, recipes, writes) {
  const events = [];
  const watched = writes ? watch() : undefined;
  const build = builder(
    (...event) => events.push(describe(event)),
    (prototype) => watched?.add(prototype),
  );
  const args = recipes.map(build);
  const input = describe(args);
  let outcome: { returned?: unknown; threw?: string };
  try {
    outcome = { returned: call(library, ...args) };
  } catch (error) {
    outcome = { threw: error.name };
  }
  const polluted = Boolean(watched?.restore());
  const seen = JSON.stringify([describe([outcome, args]), events], null, 1);
  // A setter is the user's code, and may store where it likes.
  const changedInput =
    describe(args) !== input && !events.some((event) => event.includes('string:set,'));
  return { args, outcome, changedInput, polluted, shared: watched?.shared, seen };
}

/** Whether lodash's write went into a built-in or a prototype's data, even if it changed nothing. */
function entered({ args, outcome, shared }, { pathsOf, copies, reserved = RESERVED }) {
  const sameBytes = (node) =>
    ArrayBuffer.isView(node) &&
    [...shared].some((view) => ArrayBuffer.isView(view) && view.buffer === node.buffer);
  const isShared = (node) => shared.has(node) || builtIns.includes(node);
  return pathsOf(...args).some((path) => {
    const keys = lodash.toPath(path);
    if (copies && keys.includes('__proto__')) return true;
    const steps = lodash.takeWhile(keys.slice(0, -1), (key) => !reserved.includes(key));
    const passesShared = (root, test) =>
      steps.some((_, at) => test(lodash.get(root, steps.slice(0, at + 1))));
    // The data of an fp case is the argument before its plan.
    return (
      passesShared(outcome.returned ?? args[0], isShared) ||
      (copies && passesShared(args.at(-2), sameBytes))
    );
  });
}

/** Whether lodash went on inside an object of its input that it does not copy, and we do. */
function usedInput({ args, outcome, changedInput }, { pathsOf, dataOf }) {
  const isInput = (a, b) =>
    ArrayBuffer.isView(a) && ArrayBuffer.isView(b) ? a.buffer === b.buffer : a === b;
  const along = (root, keys) => [
    root,
    ...keys.map((_, at) => lodash.get(root, keys.slice(0, at + 1))),
  ];
  return (
    changedInput ||
    pathsOf(...args).some((path) => {
      const keys = lodash.toPath(path);
      const inputs = along(dataOf(...args), keys);
      const isLeftUncopied = (node) =>
        [lodash.isFunction, lodash.isError, lodash.isWeakMap].some((is) => is(node));
      return (
        inputs.slice(1, -1).some(isLeftUncopied) ||
        along(outcome.returned, keys).some(
          (node, at) => lodash.isObject(node) && isInput(node, inputs[at]),
        )
      );
    })
  );
}

/**
 * Runs `call` with each library on the same generated arguments. Results, mutations and callback
 * arguments must agree, unless lodash wrote into something shared, which we must never do.
 * A function that returns new data has `dataOf`, and must leave its input alone, as lodash does not.
 */
export function compare([real, ours], call, arbitraries, writes = undefined) {
  let excused = 0;
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (recipes) => {
      const actual = observe(call, ours, recipes, writes);
      const expected = observe(call, real, recipes, writes);
      expect(actual.polluted).toBe(false);
      if (writes?.dataOf) expect(actual.changedInput).toBe(false);
      if (actual.seen === expected.seen) return;
      if (writes && (expected.polluted || entered(expected, writes))) excused++;
      else if (writes?.dataOf && usedInput(expected, writes)) excused++;
      else expect(actual.seen).toBe(expected.seen);
    }),
    { numRuns },
  );
  expect(excused).toBeLessThan(numRuns * 0.15);
}
