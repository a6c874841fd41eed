import * as core from '@pathlens/core';
import fc from 'fast-check';
import {
  fromJS,
  Set as ISet,
  isImmutable,
  isKeyed,
  List,
  OrderedMap,
  OrderedSet,
  Stack,
} from 'immutable';
import { expect, test } from 'vitest';
import { operations } from '../src';
import { expectAlike } from './expectations';

const key = fc.constantFrom('a', 'b', 'ab', '0', '1');
const leaf = fc.constantFrom(0, -0, 1, 2, Number.NaN, 'a', '', true, null, undefined);
const branchOf = (child) =>
  fc.oneof(
    fc.array(child, { minLength: 1, maxLength: 4 }),
    fc.dictionary(key, child, { minKeys: 1, noNullPrototype: true }),
  );
const orLeaf = (branch) =>
  fc.oneof(leaf, fc.constantFrom([], {}), { arbitrary: branch, weight: 4 });
const data = branchOf(orLeaf(branchOf(orLeaf(branchOf(leaf)))));

const segment = fc.oneof(
  key.map((name) => `.${name}`),
  fc.constantFrom('[0]', '[1]', '[5]', '[-1]', '[+]', '?.a', '?.[0]', '.length'),
  fc.constantFrom('[*]', '.*', '.a*', '[1:]', '[-2:]', '[:1]', '[a=1]', '[a!=1]', '[b>0]', '.**'),
);
const path = fc
  .array(segment, { minLength: 1, maxLength: 3 })
  .map((segments) => segments.join('').replace(/^\??\./, ''));

/** As `toJS`, but also inside the arrays that `getAll` and `entries` return. */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  return isImmutable(value) ? value.toJS() : value;
}

function outcome(act) {
  try {
    return { value: plain(act()) };
  } catch (error) {
    if (error instanceof core.PathError) return { code: error.code };
    throw error;
  }
}

const builtIn = core.createOperations([]);
const bump = (value) => (typeof value === 'number' ? value + 1 : value);
const calls = {
  get: [],
  getOr: ['fallback'],
  getOrThrow: [],
  first: [],
  getAll: [],
  entries: [],
  has: [],
  reduce: [0, (count) => count + 1],
  set: [0],
  modify: [bump],
  upsert: [(value) => bump(value ?? 7)],
  remove: [],
};
const orderedFromJS = (source) =>
  fromJS(source, (_, seq) => (isKeyed(seq) ? seq.toOrderedMap() : seq.toStack()));

test.each(Object.entries(calls))('%s on fromJS(data) equals the same on data', (name, rest) => {
  fc.assert(
    fc.property(data, path, fc.constantFrom(fromJS, orderedFromJS), (source, text, convert) => {
      const converted = convert(source);
      const expected = outcome(() => builtIn[name](source, text, ...rest));
      expect(outcome(() => operations[name](converted, text, ...rest))).toStrictEqual(expected);
      if (expected.value !== undefined && ['set', 'modify', 'upsert', 'remove'].includes(name)) {
        const unchanged = builtIn[name](source, text, ...rest) === source;
        expect(operations[name](converted, text, ...rest) === converted).toBe(unchanged);
      }
      expect(converted.toJS()).toStrictEqual(source);
    }),
  );
});

test('modifyAsync on fromJS(data) equals modify on data', async () => {
  await fc.assert(
    fc.asyncProperty(data, path, async (source, text) => {
      const expected = outcome(() => core.modify(source, text, bump));
      const actual = await operations
        .modifyAsync(fromJS(source), text, async (value) => bump(value))
        .then(
          (result) => ({ value: plain(result) }),
          ({ code }) => ({ code }),
        );
      expect(actual).toStrictEqual(expected);
    }),
  );
});

/**
 * Keys that follow `state` and may run past it, spelled so that no documented difference applies:
 * a number for a List, and a string for a Map or for what must be created.
 */
function keysInto(state, picks) {
  let node = state;
  return picks.map((pick) => {
    const next = List.isList(node) ? pick : ['a', 'b', 'ab', '0', '1'][pick];
    node = isImmutable(node) ? node.get(next) : undefined;
    return next;
  });
}

test('keys-only paths agree with getIn, hasIn, setIn and deleteIn', () => {
  const picks = fc.array(fc.nat(4), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(data, picks, (source, chosen) => {
      const state = fromJS(source);
      const keys = keysInto(state, chosen);
      const parents = keys.map((_, depth) => state.getIn(keys.slice(0, depth)));
      for (const target of [keys, core.formatPath(keys)]) {
        expect(operations.get(state, target)).toBe(state.getIn(keys));
        expect(operations.has(state, target)).toBe(state.hasIn(keys));
        if (state.hasIn(keys)) expectAlike(operations.remove(state, target), state.deleteIn(keys));
        const write = () => operations.set(state, target, 'new');
        if (parents.some((parent) => parent != null && !isImmutable(parent))) {
          expect(write).toThrow(core.PathError);
          expect(() => state.setIn(keys, 'new')).toThrow(TypeError);
        } else if (
          parents.every((parent, depth) => parent != null || !state.hasIn(keys.slice(0, depth)))
        ) {
          expectAlike(write(), state.setIn(keys, 'new'));
        } else {
          // A parent that holds null or undefined is created here, and is an error there.
          expect(write().getIn(keys)).toBe('new');
          expect(() => state.setIn(keys, 'new')).toThrow(TypeError);
        }
      }
    }),
  );
});

test('any mix of changes to a large collection gives what it gives on the built-in one', () => {
  const edit = fc.oneof(fc.constantFrom('keep', core.absent), fc.nat(120));
  const edits = fc.oneof(
    fc.array(edit, { maxLength: 100, size: 'max' }),
    // Exactly one change takes the fast paths.
    fc.tuple(fc.nat(99), edit).map(([at, one]) => [...Array(at).fill('keep'), one]),
  );
  fc.assert(
    fc.property(edits, (list) => {
      const numbers = Array.from({ length: 100 }, (_, n) => n);
      const pairs = numbers.map((n) => [-n - 1, n]);
      const change = (n) => ((list[n] ?? 'keep') === 'keep' ? n : list[n]);
      const run = (source) => operations.modify(source, '*', change);
      expect(run(List(numbers)).toArray()).toEqual(run(numbers));
      expect(run(Stack(numbers)).toArray()).toEqual(run(numbers));
      expect(run(OrderedMap(pairs)).toArray()).toEqual([...run(new Map(pairs))]);
      expect(run(OrderedSet(numbers)).toArray()).toEqual([...run(new Set(numbers))]);
      expect(run(ISet(numbers)).equals(ISet(run(new Set(numbers))))).toBe(true);
    }),
    { numRuns: 200 },
  );
});
