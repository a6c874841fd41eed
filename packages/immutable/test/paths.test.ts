import { Map as IMap, Set as ISet, List, OrderedMap, OrderedSet, Record, Stack } from 'immutable';
import { describe, expect, test } from 'vitest';
import {
  entries,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  modifyAsync,
  reduce,
  remove,
  set,
  upsert,
} from '../src';
import { codeOf, errorOf, expectAlike } from './expectations';

describe.each([
  ['List', List],
  ['Stack', Stack],
])('%s', (_, Of) => {
  const list = Of([1, 2, 3, 4]);

  test('reads by index, from the end, by slice and by length', () => {
    const paths = ['[0]', '1', '[-1]', '[4]', '[-5]', 'length', 'size'];
    expect(paths.map((path) => get(list, path))).toEqual([
      1,
      2,
      4,
      undefined,
      undefined,
      4,
      undefined,
    ]);
    expect(getAll(list, '[1:-1]')).toEqual([2, 3]);
    expect(has(list, [-1])).toBe(false);
  });

  test('writes keep the type and order', () => {
    expectAlike(set(list, '[1]', 9), Of([1, 9, 3, 4]));
    expectAlike(set(list, '[-1]', 9), Of([1, 2, 3, 9]));
    expectAlike(set(list, '[+]', 9), Of([1, 2, 3, 4, 9]));
    expectAlike(set(Of(), '[+]', undefined), Of([undefined]));
    expectAlike(
      modify(list, '[-2:]', (n, index) => n * index),
      Of([1, 2, 6, 12]),
    );
  });

  test('removing closes the gap', () => {
    expectAlike(remove(list, '[0]'), Of([2, 3, 4]));
    expectAlike(remove(list, '[2]'), Of([1, 2, 4]));
    expectAlike(remove(list, '[-1]'), Of([1, 2, 3]));
    expectAlike(remove(list, '[1:3]'), Of([1, 4]));
    expectAlike(remove(list, '[*]'), Of());
  });
});

describe.each([
  ['Map', IMap],
  ['OrderedMap', OrderedMap],
])('%s', (_, Of) => {
  const map = Of({ tmp_a: 1, b: 2, tmp_c: 3 });

  test('keys, globs and wildcards', () => {
    expect(getAll(map, 'tmp_*')).toEqual([1, 3]);
    expectAlike(set(map, '["x.y"]', 4), map.set('x.y', 4));
    expectAlike(
      modify(map, '*', (n, key) => key + n),
      Of({ tmp_a: 'tmp_a1', b: 'b2', tmp_c: 'tmp_c3' }),
    );
    expectAlike(remove(map, 'tmp_*'), Of({ b: 2 }));
    expect(codeOf(() => set(map, '[+]', 1))).toBe('unsupported');
  });

  test("`[7]` finds the key '7' and adds no twin, and the other way round", () => {
    expectAlike(set(Of({ 7: 'a' }), '[7]', 'b'), Of({ 7: 'b' }));
    expectAlike(set(Of([[7, 'a']]), '7', 'b'), Of([[7, 'b']]));
    expectAlike(remove(Of({ 7: 'a' }), [7]), Of());
    const both = Of([
      [7, 'number'],
      ['7', 'string'],
    ]);
    expect([get(both, '[7]'), get(both, '7')]).toEqual(['number', 'string']);
  });

  test('a key array holds any key', () => {
    for (const key of [Symbol('k'), {}, null, undefined, Number.NaN, List([1])]) {
      expect(get(set(Of(), [key], 1), [key])).toBe(1);
    }
  });
});

describe.each([
  ['Set', ISet],
  ['OrderedSet', OrderedSet],
])('%s', (_, Of) => {
  const members = Of([1, 2, 3]);

  test('members are added, mapped and removed', () => {
    expectAlike(set(members, '[+]', 4), Of([1, 2, 3, 4]));
    expectAlike(
      modify(members, '*', (n) => n + 1),
      Of([2, 3, 4]),
    );
    expectAlike(
      modify(members, '*', (n) => n % 2),
      Of([1, 0]),
    );
    expectAlike(remove(members, [3]), Of([1, 2]));
    expect([has(members, [2]), has(members, [0])]).toEqual([true, false]);
    expect(codeOf(() => set(members, '[0]', 9))).toBe('unsupported');
  });

  test('a filter reaches inside members', () => {
    const rows = Of([IMap({ id: 1 }), IMap({ id: 2 })]);
    expectAlike(set(rows, '[id=2].id', 5), Of([IMap({ id: 1 }), IMap({ id: 5 })]));
    expectAlike(remove(rows, '[id>1]'), Of([IMap({ id: 1 })]));
  });
});

test('ordered collections keep their order past the size at which Immutable hashes', () => {
  const keys = Array.from({ length: 100 }, (_, n) => 1000 - 7 * n);
  const third = (n) => (n % 3 ? n : -n);
  expectAlike(modify(OrderedSet(keys), '*', third), OrderedSet(keys.map(third)));
  const map = OrderedMap(keys.map((n) => [n, { n }]));
  expectAlike(
    modify(map, '*.n', third),
    map.map(({ n }) => ({ n: third(n) })),
  );
  expectAlike(
    remove(map, '[n>400]'),
    map.filter(({ n }) => n <= 400),
  );
  expectAlike(
    remove(OrderedSet(map.values()), '[n>400]'),
    OrderedSet(map.values()).filter(({ n }) => n <= 400),
  );
});

test('collections mix freely with objects, arrays and native Maps', () => {
  const Box = Record({ items: null });
  const build = (n) => ({
    a: IMap({ b: [new Map([['c', Box({ items: Stack([OrderedSet([List([{ n }])])]) })]])] }),
  });
  const path = 'a.b[0].c.items[0][*][0].n';
  expect(getAll(build(1), path)).toEqual([1]);
  expectAlike(set(build(1), path, 2), build(2));
  expectAlike(
    modify(build(1), '**.n', (n) => n + 2),
    build(3),
  );
});

describe('every operation', () => {
  const stateOf = (...ns) => IMap({ rows: List(ns.map((n) => IMap({ n }))), none: null });
  const state = stateOf(1, 2);

  test('reads', () => {
    expect(getOr(state, 'none', 5)).toBe(5);
    expect(getOrThrow(state, 'rows[1].n')).toBe(2);
    expect(errorOf(() => getOrThrow(state, 'rows[2].n')).message).toContain('absent from the List');
    expect(first(state, 'rows[n>=2].n')).toBe(2);
    expect(entries(state, 'rows[n!=1].n')).toEqual([[['rows', 1, 'n'], 2]]);
    expect(reduce(state, '**.n', 0, (sum, n) => sum + n)).toBe(3);
    expect(codeOf(() => get(state, 'rows[*]'))).toBe('kind');
  });

  test('writes', async () => {
    expectAlike(
      upsert(state, 'rows[2].n', (n) => n ?? 3),
      stateOf(1, 2, 3),
    );
    expectAlike(await modifyAsync(state, 'rows[*].n', async (n) => n * 10), stateOf(10, 20));
    expect(set(state, 'none?.deep', 1)).toBe(state);
  });

  test('data last', () => {
    expectAlike(set('rows[0].n', 7)(state), stateOf(7, 2));
    expect(getAll('rows[*].n')(state)).toEqual([1, 2]);
  });
});
