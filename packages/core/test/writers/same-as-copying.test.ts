import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { mutate } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import { merge, prune } from '../../src/tree';
import { outcome } from '../arbitraries';
import { Box, clone, recipe, shown, shownInAnyOrder, tree, writerOf } from './arbitraries';

// `mutate` cannot replace the root, so every write here starts below it.

const isObject = (value) => typeof value === 'object' && value !== null;
const pairsOf = (node) =>
  node instanceof Map ? [...node] : Object.entries(node instanceof Set ? [...node] : node);

/** Runs the writer both ways. A write that fails in place must have changed nothing. */
function bothWays(make, writer) {
  const [source, subject] = [make(), make()];
  const expected = outcome(() => writer(source));
  const shared = sharedIn(subject);
  const { code } = outcome(() => mutate(subject, writer));
  if (code) expect(shown(subject)).toBe(shown(source));
  const isChange = !expected.code && expected.value !== source;
  return { expected, code, subject, shared, isChange };
}

/** The objects that stand at several places. */
function sharedIn(data) {
  const [seen, shared] = [new Set(), new Set()];
  const visit = (node) => {
    if (!isObject(node)) return;
    (seen.has(node) ? shared : seen).add(node);
    for (const [, child] of pairsOf(node)) visit(child);
  };
  visit(data);
  return shared;
}

function expectSame(make, writer) {
  const { expected, code, subject, isChange } = bothWays(make, writer);
  expect(code).toBe(expected.code);
  if (!code) expect(shownInAnyOrder(subject)).toBe(shownInAnyOrder(expected.value));
  return isChange;
}

function check(count, least, arbitraries, property) {
  let changed = 0;
  fc.assert(
    fc.property(...arbitraries, (...values) => {
      if (property(...values)) changed++;
    }),
    { numRuns: runs(count) },
  );
  expect(changed).toBeGreaterThan(runs(least));
}

test('on a tree', () => {
  check(20_000, 4000, [tree, recipe()], (source, steps) =>
    expectSame(() => ({ in: clone(source) }), writerOf(steps, undefined, ['in'])),
  );
});

test('where the write reaches one object by several ways', () => {
  const holders = [
    (one) => [one, one],
    (one) => ({ a: one, b: one }),
    (one) => new Map(Object.entries({ a: one, b: one, c: one })),
  ];
  check(20_000, 3000, [tree, fc.nat(2), recipe()], (source, pick, steps) =>
    expectSame(
      () => ({ in: holders[pick](clone(source)) }),
      writerOf(steps, undefined, ['in', '*']),
    ),
  );
});

/** Objects, lists, Maps and instances that hold each other, with no cycle. */
function graphOf(nodes) {
  const made = [];
  for (const [kind, links] of nodes) {
    const children = links.map((at) => (at < made.length ? made[at] : at % 3));
    const fields = { a: children[0], b: children[1] };
    const kinds = [
      children,
      fields,
      new Map(Object.entries(fields)),
      Object.assign(new Box(), fields),
    ];
    made.push(kinds[kind % kinds.length]);
  }
  return { in: { a: made.at(-1), b: made.at(-2) } };
}

const graph = fc.array(fc.tuple(fc.nat(5), fc.tuple(fc.nat(5), fc.nat(5))), {
  minLength: 2,
  maxLength: 5,
});

/** Equal, but for the places that hold an object which stood at several. */
function expectSameOutside(shared, actual, expected) {
  if (shared.has(actual)) return;
  if (!isObject(actual) || !isObject(expected)) {
    expect(actual).toBe(expected);
    return;
  }
  const [found, wanted] = [actual, expected].map((node) => new Map(pairsOf(node)));
  expect([actual.constructor.name, [...found.keys()].sort()]).toEqual([
    expected.constructor.name,
    [...wanted.keys()].sort(),
  ]);
  for (const [key, child] of found) expectSameOutside(shared, child, wanted.get(key));
}

test('in any graph, only an object that stands at several places may differ', () => {
  check(20_000, 4000, [graph, recipe()], (nodes, steps) => {
    const writer = writerOf(steps, undefined, ['in']);
    const { expected, code, subject, shared, isChange } = bothWays(() => graphOf(nodes), writer);
    if (code !== expected.code) {
      // Through a second place, a value could end up inside itself, or two at one key.
      const refusals = ['move kind', 'moveOnto kind', 'swap kind', 'rename unsupported'];
      expect([shared.size > 0, refusals.includes(`${steps[0]} ${code}`)]).toEqual([true, true]);
    } else if (!code) expectSameOutside(shared, subject, expected.value);
    return isChange;
  });
});

test.each([
  ['merge', (_, other) => merge({ in: { a: other, b: other } })],
  ['prune', () => prune()],
  ['prune with a predicate', () => prune((value) => value === 0 || value?.length === 0)],
  ['applyPatch', (data, other) => applyPatch(diff(data, { in: { a: other, b: other } }))],
])('%s, on an object that stands at two places', (_, writerFor) => {
  check(3000, 500, [tree, tree], (source, other) => {
    const make = () => {
      const one = clone(source);
      return { in: { a: one, b: one } };
    };
    return expectSame(make, writerFor(make(), other));
  });
});
