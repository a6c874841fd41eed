import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { allOf, compose, mutate, upsert } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import { merge, prune } from '../../src/tree';
import { outcome } from '../arbitraries';
import { Box, clone, recipe, shown, shownInAnyOrder, tree, writerOf } from './arbitraries';

// `mutate` cannot replace the root, so every write here starts below it.

const isObject = (value) => typeof value === 'object' && value !== null;
const pairsOf = (node) =>
  node instanceof Map ? [...node] : Object.entries(node instanceof Set ? [...node] : node);

/** One level of an object as text, in which the objects that it holds are left out. */
function outline(node) {
  if (!isObject(node)) return String(node);
  const children = pairsOf(node).map(([key, child]) => `${key}:${isObject(child) ? '#' : child}`);
  return `${node.constructor.name}(${children.sort()})`;
}

/** Runs the writer both ways. A write that fails in place must have changed nothing. */
function bothWays(make, writer) {
  const [source, subject] = [make(), make()];
  const expected = outcome(() => writer(source));
  const shared = sharedIn(subject);
  const before = new Map([...shared].map((node) => [node, outline(node)]));
  const { code } = outcome(() => mutate(subject, writer));
  if (code) expect(shown(subject)).toBe(shown(source));
  const isChange = !expected.code && expected.value !== source;
  return { expected, code, subject, before, isChange };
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

/** For each object of `actual`, the outlines of what the copying form has at its places. */
function outlinesWanted(actual, expected, wanted = new Map()) {
  if (!isObject(actual)) return wanted;
  wanted.set(actual, (wanted.get(actual) ?? new Set()).add(outline(expected)));
  // At a place that the write has not reached, a changed list's indexes name other elements.
  if (outline(actual) !== outline(expected)) return wanted;
  const others = new Map(pairsOf(expected));
  for (const [key, child] of pairsOf(actual)) outlinesWanted(child, others.get(key), wanted);
  return wanted;
}

test('in any graph, each object is as the copying form has it at one of its places', () => {
  check(20_000, 4000, [graph, recipe()], (nodes, steps) => {
    const writer = writerOf(steps, undefined, ['in']);
    const { expected, code, subject, before, isChange } = bothWays(() => graphOf(nodes), writer);
    if (code !== expected.code) {
      // Through a second place, a value could end up inside itself, or two at one key.
      expect(before.size).toBeGreaterThan(0);
      expect(() => mutate(subject, writer)).toThrow(/into itself|inside it|in several ways/);
      return false;
    }
    if (code) return false;
    for (const [node, outlines] of outlinesWanted(subject, expected.value)) {
      // A place that the write does not reach has the old outline.
      outlines.delete(before.get(node));
      if (outlines.size === 1) expect(outline(node)).toBe([...outlines][0]);
    }
    return isChange;
  });
});

test('in any graph, each value that the copying form stores is stored, or nothing is', () => {
  const path = fc.array(fc.constantFrom('a', 'b', '*', '[0]', '[1]', '[3]', '[+]'), {
    minLength: 1,
    maxLength: 3,
  });
  const stampsIn = (data) => [...(shown(data).match(/stamp\d+/g) ?? [])];
  check(10_000, 1500, [graph, path, path], (nodes, ...paths) => {
    const stamp = () => {
      let count = 0;
      const target = allOf(...paths.map((segments) => compose('in', ...segments)));
      return upsert(target, () => `stamp${count++}`);
    };
    const [source, subject] = [graphOf(nodes), graphOf(nodes)];
    const expected = outcome(() => stamp()(source));
    const { code } = outcome(() => mutate(subject, stamp()));
    if (code) {
      expect(shown(subject)).toBe(shown(source));
      expect(code).toBe(expected.code ?? (sharedIn(source).size && 'unsupported'));
    } else expect(stampsIn(subject)).toEqual(expect.arrayContaining(stampsIn(expected.value)));
    return !code;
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
