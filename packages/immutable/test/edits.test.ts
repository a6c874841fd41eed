import * as core from '@pathlens/core';
import fc from 'fast-check';
import {
  fromJS,
  Map as IMap,
  isKeyed,
  List,
  OrderedMap,
  OrderedSet,
  Range,
  Record,
} from 'immutable';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import { assign, insertAll, moveOnto, operations, rename, swap } from '../src';
import { codeOf, expectAlike } from './expectations';

// Core's own tests hold its operations against plain code, so here core is the reference.

const branchOf = (child) =>
  fc.oneof(
    fc.array(child, { minLength: 1, maxLength: 4 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), child, { minKeys: 1, noNullPrototype: true }),
  );
const leaf = fc.constantFrom(0, -0, 1, 2, Number.NaN, null, undefined);
const data = branchOf(branchOf(fc.oneof(leaf, branchOf(leaf))));

/** Path text for one of the places in the data, or for that place and its siblings. */
function pathIn(source, pick) {
  const places = core.entries(source, '*.**');
  const [keys] = places[pick % places.length];
  return pick % 7 ? core.formatPath(keys) : `${core.formatPath(keys.slice(0, -1))}[*]`;
}

const writers = {
  assign: (table, at) => table.assign(at, { b: 7, d: 8 }),
  insertAll: (table, at) => table.insertAll(at, [7, 8]),
  rename: (table, at, other) => table.rename(at, other.endsWith('b') ? 'b' : 'd'),
  swap: (table, at, other) => table.swap(at, other),
  moveOnto: (table, at, other) => table.moveOnto(at, other),
};

const ways = {
  copy: (source, writer) => writer(source),
  batch: (source, writer) => core.batch(source, [writer]),
};

const inOrder = (source) =>
  fromJS(source, (_, seq) => (isKeyed(seq) ? seq.toOrderedMap() : seq.toStack()));

function outcome(act) {
  try {
    return { value: act() };
  } catch (error) {
    if (error instanceof core.PathError) return { code: error.code };
    throw error;
  }
}

test.each(Object.keys(writers))('%s on fromJS(data) equals the same on data', (name) => {
  const numRuns = runs(3000);
  const pick = fc.noBias(fc.nat(9999));
  const convert = fc.constantFrom(fromJS, inOrder);
  const way = fc.constantFrom(...Object.values(ways));
  let changed = 0;
  fc.assert(
    fc.property(data, pick, pick, convert, way, (source, one, another, convert, run) => {
      const paths = [pathIn(source, one), pathIn(source, another)];
      const converted = convert(source);
      const expected = outcome(() => writers[name](core, ...paths)(source));
      const actual = outcome(() => run(converted, writers[name](operations, ...paths)));
      expect(actual.code).toBe(expected.code);
      expect(actual.value?.toJS()).toStrictEqual(expected.value);
      expect(actual.value === converted).toBe(expected.value === source);
      expect(converted.toJS()).toStrictEqual(source);
      if (!expected.code && expected.value !== source) changed++;
    }),
    { numRuns },
  );
  expect(changed).toBeGreaterThan(numRuns / 10);
});

test('under mutate, each collection is replaced in the object that holds it', () => {
  const lists = { todo: List([1, 2]), done: List([3]) };
  const state = { lists, size: OrderedMap({ w: 1, h: 2 }) };
  core.mutate(state, [
    insertAll('lists.todo[+]', [4, 5]),
    moveOnto('lists.todo[@=2]', 'lists.done[@=3]'),
    swap('lists.todo[0]', 'size.h'),
    rename('size.w', 'width'),
    assign('size', { depth: 0 }),
  ]);
  expect(state.lists).toBe(lists);
  expectAlike(state, {
    lists: { todo: List([2, 4, 5]), done: List([2, 3]) },
    size: OrderedMap({ width: 1, h: 1, depth: 0 }),
  });
});

test('assign takes its fields from a Map or a Record, and creates a Map', () => {
  const fields = { a: 1, b: 2 };
  for (const given of [fields, IMap(fields), Record(fields)()]) {
    expectAlike(assign(IMap(), 'new', given), IMap({ new: IMap(fields) }));
  }
});

test('keys and members are compared by value, and keep their order', () => {
  const squares = OrderedMap([
    [List([0]), 'a'],
    [List([1]), 'b'],
  ]);
  expect([...rename(squares, [List([0])], 'c').keys()]).toEqual(['c', List([1])]);
  expect(rename(squares, [List([0])], List([0]))).toBe(squares);
  expect(codeOf(() => rename(squares, [List([0])], List([1])))).toBe('unsupported');
  const sets = { set: OrderedSet([List([0]), List([1])]), other: List([1]) };
  expect(codeOf(() => swap(sets, 'set[0=0]', 'other'))).toBe('unsupported');
  expect(swap(sets, 'set[0=1]', 'other').set.size).toBe(2);
  expectAlike(swap(OrderedSet('abc'), '[@="a"]', '[@="c"]'), OrderedSet('cba'));
});

describe('a Record', () => {
  const Size = Record({ w: 0, h: 0 });
  const size = Size({ w: 1, h: 2 });

  test('keeps its class', () => {
    expectAlike(assign(size, '', { w: 3, h: 4 }), Size({ w: 3, h: 4 }));
    expectAlike(swap(size, 'w', 'h'), Size({ w: 2, h: 1 }));
  });

  test('takes no new key', () => {
    expect(codeOf(() => assign(size, '', { w: 3, depth: 4 }))).toBe('out-of-range');
    expect(codeOf(() => rename(size, 'w', 'width'))).toBe('out-of-range');
    expect(codeOf(() => rename(size, 'w', 'h'))).toBe('unsupported');
  });
});

test.each([
  insertAll('range[0]', [1]),
  swap('range[0]', 'list[0]'),
  moveOnto('range[0]', 'list[0]'),
  moveOnto('list[0]', 'range[0]'),
  assign('keyed', { a: 2 }),
  rename('keyed.a', 'b'),
])('a Seq is read-only, and a refusal in place loses nothing (%#)', (writer) => {
  const state = { list: [7], range: Range(0, 2), keyed: IMap({ a: 1 }).toSeq() };
  expect(codeOf(() => core.mutate(state, writer))).toBe('unsupported');
  expect([state.list, [...state.range], state.keyed.toObject()]).toEqual([[7], [0, 1], { a: 1 }]);
});
