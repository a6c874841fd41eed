import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assign, compose, getter, lens, mutate, withDefault } from '../../src';
import { data, key, outcome, path } from '../arbitraries';
import { codeOf, errorOf, frozen } from '../expectations';
import * as reference from '../reference';

test('it agrees with a set of each field at the places found first', () => {
  const fields = fc.array(fc.tuple(key, fc.constantFrom(0, 1, undefined)), { maxLength: 3 });
  let changed = 0;
  fc.assert(
    fc.property(data, path, fields.map(Object.fromEntries), (source, { text, segments }, given) => {
      const setEach = (node) =>
        Object.keys(given).reduce(
          (at, key) => reference.upsert(at, [{ key }], () => given[key]),
          node,
        );
      const expected = Object.keys(given).length
        ? outcome(() => reference.upsert(source, segments, setEach))
        : { value: source };
      const actual = outcome(() => assign(source, text, given));
      expect(actual).toEqual(expected);
      if (!actual.code && actual.value !== source) changed++;
    }),
  );
  expect(changed).toBeGreaterThan(20);
});

test('a filter is matched once, even if a field changes what it tests', () => {
  const todos = frozen([{ done: false }, { done: true }]);
  const after = assign(todos, '[done=false]', { done: true, by: 'Ada' });
  expect(after).toEqual([{ done: true, by: 'Ada' }, { done: true }]);
  expect(after[1]).toBe(todos[1]);
});

test('it goes one level deep, writes undefined, and keeps the order of keys', () => {
  const after = assign(frozen({ a: { x: 1 }, b: 1 }), '', {
    c: undefined,
    b: undefined,
    a: { y: 2 },
  });
  expect(Object.entries(after)).toStrictEqual([
    ['a', { y: 2 }],
    ['b', undefined],
    ['c', undefined],
  ]);
});

test('no change gives the input, and no field creates nothing', () => {
  const state = frozen({ user: { n: Number.NaN } });
  expect(assign(state, 'user', { n: Number.NaN })).toBe(state);
  expect(assign(state, 'other', {})).toBe(state);
  expect(assign(state, 'other?.deep', { n: 1 })).toBe(state);
});

test('it writes into Maps, lists, instances, defaults and the focus of a lens', () => {
  class Point {
    x = 0;
  }
  const json = lens(JSON.parse, (_, value) => JSON.stringify(value));
  expect(assign(new Map([[7, 'a']]), '', { 7: 'b', c: 1 })).toEqual(
    new Map([
      [7, 'b'],
      ['c', 1],
    ]),
  );
  expect(assign(['a'], '', { 0: 'b', 2: 'c' })).toStrictEqual(['b', undefined, 'c']);
  expect(assign(new Point(), '', { x: 1 })).toStrictEqual(Object.assign(new Point(), { x: 1 }));
  expect(assign({}, compose('a', withDefault({ x: 0 })), { y: 1 })).toEqual({ a: { x: 0, y: 1 } });
  expect(assign('{"a":1}', json, { b: 2 })).toBe('{"a":1,"b":2}');
});

test("the fields are those that a spread takes, or a Map's entries", () => {
  const mark = Symbol('mark');
  const fields = Object.create({ inherited: 1 }, { hidden: { value: 1 } });
  expect(assign({}, '', Object.assign(fields, { [mark]: 1 }))).toStrictEqual({ [mark]: 1 });
  expect(assign({}, '', new Map([['a', 1]]))).toEqual({ a: 1 });
});

test('a field named __proto__ is a key like any other', () => {
  const fields = JSON.parse('{"__proto__":{"admin":true}}');
  const inPlace = {};
  mutate(inPlace, assign('', fields));
  for (const result of [assign({}, '', fields), inPlace]) {
    expect([Object.keys(result), result.admin]).toEqual([['__proto__'], undefined]);
  }
});

test.each([null, undefined, 'ab', 5, ['a'], new Set(['a']), new Date(0), () => ({})])(
  '%o is no object of fields, even where nothing matches',
  (fields) => {
    expect(errorOf(() => assign([], '[*]', fields))).toMatchObject({
      code: 'syntax',
      message: expect.stringContaining('assign takes an object of fields'),
    });
  },
);

test('a match that cannot take fields is an error', () => {
  expect(codeOf(() => assign({ a: 5 }, 'a', { x: 1 }))).toBe('not-a-container');
  expect(codeOf(() => assign({ a: [] }, 'a', { x: 1 }))).toBe('out-of-range');
  expect(codeOf(() => assign({ a: new Set() }, 'a', { x: 1 }))).toBe('unsupported');
  expect(codeOf(() => assign({}, getter(Object), { x: 1 }))).toBe('kind');
});
