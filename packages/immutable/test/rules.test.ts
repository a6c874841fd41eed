import { get as coreGet, eachKey } from '@pathlens/core';
import {
  fromJS,
  Map as IMap,
  Set as ISet,
  List,
  OrderedMap,
  OrderedSet,
  Record,
  Seq,
  Stack,
} from 'immutable';
import { describe, expect, test } from 'vitest';
import { entries, get, getAll, has, modify, remove, set, upsert } from '../src';
import { codeOf, errorOf, expectAlike } from './expectations';

const Pair = Record({ a: null, b: null });

// Each builds a collection of two children, and names the path to the first.
const addressed = [
  ['Map', (a, b) => IMap({ a, b }), 'a'],
  ['OrderedMap', (a, b) => OrderedMap({ a, b }), 'a'],
  ['Record', (a, b) => Pair({ a, b }), 'a'],
  ['List', (a, b) => List([a, b]), '[0]'],
  ['Stack', (a, b) => Stack([a, b]), '[0]'],
];
const all = [
  ...addressed,
  ['Set', (a, b) => ISet([a, b])],
  ['OrderedSet', (a, b) => OrderedSet([a, b])],
];

describe.each(all)('%s', (_, of) => {
  test('1: the input stays as it was, and what is unchanged is shared', () => {
    const [changed, kept] = [Object.freeze({ n: 1 }), { n: 2 }];
    const source = of(changed, kept);
    const result = set(source, '[n=1].n', 9);
    expectAlike(source, of({ n: 1 }, { n: 2 }));
    expect(getAll(result, '*.n').sort()).toEqual([2, 9]);
    expect(getAll(result, '[n=2]')[0]).toBe(kept);
  });

  test('1: a transient is not changed, and does not change the result later', () => {
    for (const path of ['[n=1].n', '*.n']) {
      const draft = of({ n: 0 }, { n: 1 }).asMutable();
      const result = set({ draft }, `draft.${path}`, 9).draft;
      expect(getAll(draft, '*.n')).toEqual([0, 1]);
      draft.clear();
      expect(result.constructor).toBe(draft.constructor);
      expect(getAll(result, '*.n').sort()).toEqual(path === '*.n' ? [9, 9] : [0, 9]);
      expect(result.asMutable()).not.toBe(result);
    }
  });

  test('2: a write that changes nothing returns the same reference', () => {
    const state = IMap({ inner: of(Number.NaN, { n: 1 }) });
    expect(modify(state, '**', (value) => value)).toBe(state);
    expect(set(state, 'inner[n=1].n', 1)).toBe(state);
    expect(remove(state, 'inner[n=7]')).toBe(state);
  });

  test('4 and 8: neither its methods nor its internals are foci', () => {
    const collection = of(1, 2);
    const keys = [
      'size',
      'get',
      'constructor',
      '__proto__',
      '__ownerID',
      '_root',
      '_values',
      '_map',
    ];
    expect(keys.filter((key) => has(collection, key))).toEqual([]);
    expect(getAll(collection, '*.x.y')).toEqual([]);
  });

  test('10: core alone refuses it and names this package', () => {
    expect(errorOf(() => coreGet(of(1, 2), 'a')).message).toContain('pathlens/immutable');
  });

  test('11: `**` reads parents first and writes children first', () => {
    const source = of(1, 2);
    expect(getAll(source, '**').map((node) => node === source || node)).toEqual([true, 1, 2]);
    const seen = [];
    modify(source, '**', (node) => {
      seen.push(node === source || node);
      return node;
    });
    expect(seen).toEqual([1, 2, true]);
  });

  test('11: a cycle through it is an error, and a value shared twice is not', () => {
    const loop = { n: 1 };
    const source = of(loop, 2);
    expect(getAll([source, source], '**.n')).toEqual([1, 1]);
    loop.back = source;
    expect(codeOf(() => getAll(source, '**'))).toBe('cycle');
  });
});

describe.each(addressed)('%s', (_, of, path) => {
  test('1: a result made inside withMutations shares no node with the draft', () => {
    let result: unknown;
    const write = (draft, n) => (draft.set ? draft.set(path === 'a' ? 'b' : 1, n) : draft.push(n));
    of(1, 2).withMutations((draft) => {
      if (draft.set) write(draft, 2);
      result = set(draft, path, 9);
      write(draft, 5);
    });
    expectAlike(result, of(9, 2));
  });

  test('2: changes are judged by Object.is', () => {
    expect(get(set(of(0, 1), path, -0), path)).toBe(-0);
    expect(getAll(set(of(-0, -0), '*', 0), '*')).toEqual([0, 0]);
    const equal = List([1]);
    expect(get(set(of(List([1]), 1), path, equal), path)).toBe(equal);
  });

  test('3: a falsy value is present', () => {
    for (const value of [undefined, null, 0, '', false]) {
      expect(has(of(value, 1), path)).toBe(true);
      expect(
        get(
          modify(of(value, 1), path, () => 'seen'),
          path,
        ),
      ).toBe('seen');
    }
  });

  test('5: a missing child becomes a List for an index and a Map for a key', () => {
    const source = of(null, 1);
    expectAlike(set(source, `${path}.x[0].y`, 1), of(fromJS({ x: [{ y: 1 }] }), 1));
    expectAlike(set(source, `${path}[+]`, 1), of(List([1]), 1));
    expectAlike(set(source, `${path}.0`, 1), of(IMap({ 0: 1 }), 1));
    expect(set(source, `${path}[*]`, 1)).toBe(source);
    expect(modify(source, `${path}.x`, () => 1)).toBe(source);
  });

  test('5: a missing child of a plain object inside it stays plain', () => {
    expectAlike(set(of({}, 1), `${path}.x[0]`, 1), of({ x: [1] }, 1));
  });

  test('6: a primitive is not overwritten', () => {
    const source = of('text', 1);
    expect(codeOf(() => set(source, `${path}.x`, 1))).toBe('not-a-container');
    expect(codeOf(() => upsert(source, `${path}[0]`, () => 1))).toBe('not-a-container');
    expect(remove(source, `${path}.length`)).toBe(source);
  });

  test('9 and 10: a class instance inside keeps its class, and a Date is not entered', () => {
    class Point {
      x = 1;
    }
    expect(get(set(of(new Point(), 1), `${path}.x`, 2), path)).toBeInstanceOf(Point);
    expect(codeOf(() => set(of(new Date(), 1), `${path}.x`, 2))).toBe('unsupported');
  });
});

test('2: adding a member that is there, by value too, changes nothing', () => {
  for (const members of [
    ISet([List([1])]),
    OrderedSet([List([1])]),
    ISet([List([1])]).asMutable(),
  ]) {
    expect(set(members, '[+]', List([1]))).toBe(members);
  }
});

test('5: a missing root becomes a collection too', () => {
  expectAlike(set(undefined, 'a[0]', 1), fromJS({ a: [1] }));
  expectAlike(set(null, '[0].a', 1), fromJS([{ a: 1 }]));
});

test('3: a slot that setSize left empty is present', () => {
  expect(entries(List().setSize(2), '*')).toEqual([
    [[0], undefined],
    [[1], undefined],
  ]);
  expect(has(List().setSize(2), '[1]')).toBe(true);
});

test.each([List, Stack])('7 and 12: a list pads, within limits', (Of) => {
  expectAlike(set(Of([1]), '[3]', 4), Of([1, undefined, undefined, 4]));
  for (const path of ['[-2]', 'name', 'length', [-1], [0.5]]) {
    expect(codeOf(() => set(Of([1]), path, 0))).toBe('out-of-range');
  }
  expect(set(Of(), '[10000]', 0).size).toBe(10_001);
  expect(codeOf(() => set(Of(), '[10001]', 0))).toBe('limit');
});

test('8: `__proto__` and `constructor` are ordinary keys of a Map', () => {
  const result = set(set(IMap(), '__proto__.polluted', 1), 'constructor.prototype.polluted', 1);
  expect(getAll(result, '**.polluted')).toEqual([1, 1]);
  expect({}.polluted ?? IMap().polluted ?? Pair().polluted).toBeUndefined();
  expect(codeOf(() => set(Pair(), '__proto__.polluted', 1))).toBe('out-of-range');
});

test('9: a write keeps the place and the identity of a key', () => {
  const key = List([1]);
  const map = OrderedMap([
    [key, 1],
    ['b', 2],
  ]);
  expectAlike(
    set(map, [List([1])], 5),
    OrderedMap([
      [key, 5],
      ['b', 2],
    ]),
  );
  expect(
    getAll(
      modify(map, '*', (n) => n + 1),
      eachKey(),
    )[0],
  ).toBe(key);
});

test('11: `**` enters a Seq, and a write elsewhere leaves it alone', () => {
  const lazy = Seq([1, 2]).map((id) => ({ id }));
  expect(getAll({ lazy }, '**.id')).toEqual([1, 2]);
  expect(set({ lazy, n: 1 }, '**.n', 2).lazy).toBe(lazy);
});

test('12: a walk stops at 1,000 levels', () => {
  const nest = (levels) => Array.from({ length: levels }).reduce((inner) => List([inner]), 0);
  expect(getAll(nest(1000), '**')).toHaveLength(1001);
  expect(codeOf(() => getAll(nest(1001), '**'))).toBe('limit');
});
