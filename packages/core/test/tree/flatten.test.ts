import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { get, optic } from '../../src';
import { flatten, fromEntries, unflatten } from '../../src/tree';
import { codeOf, errorOf, frozen } from '../expectations';
import { operations, Row, shown, Table } from './containers';
import { anyJson } from './documents';

describe('flatten and unflatten', () => {
  it.each([
    [
      { a: { b: 1 }, t: [{ x: 2 }], e: {}, l: [] },
      { 'a.b': 1, 't[0].x': 2, e: {}, l: [] },
    ],
    [{ 'a.b': { '[0]': 1, '*': 2 } }, { '["a.b"]["[0]"]': 1, '["a.b"]["*"]': 2 }],
    [{ 0: { 12: 'a' } }, { '0.12': 'a' }],
    [{ '': { '': 1 } }, { '[""][""]': 1 }],
    [[[1], 2], { '[0][0]': 1, '[1]': 2 }],
    [
      { a: undefined, b: null },
      { a: undefined, b: null },
    ],
    [{}, {}],
    [[], { '': [] }],
    [5, { '': 5 }],
    [null, { '': null }],
    [{ d: new Date(0) }, { d: new Date(0) }],
  ])('%j', (data, flat) => {
    expect(flatten(frozen(data))).toStrictEqual(flat);
    expect(unflatten(frozen(flat))).toStrictEqual(data);
  });

  it('are inverses on any JSON, with the flat keys in any order', () => {
    fc.assert(
      fc.property(anyJson, (data) => {
        const flat = flatten(frozen(data));
        expect(JSON.stringify(unflatten(flat))).toBe(JSON.stringify(data));
        const pairs = Object.entries(flat).map(([path, leaf]) => [path || [], leaf]);
        expect(fromEntries(pairs.reverse())).toEqual(data);
        for (const [path, leaf] of Object.entries(flat)) expect(get(data, path)).toBe(leaf);
      }),
      { numRuns: 1000 },
    );
  });

  it('count only real gaps as padding', () => {
    const list = Array.from({ length: 30_000 }, (_, index) => index);
    expect(unflatten(Object.fromEntries(Object.entries(flatten(list)).reverse()))).toEqual(list);
    expect(unflatten({ 'a[2]': 1 })).toStrictEqual({ a: [undefined, undefined, 1] });
    expect(unflatten({ '[10000]': 1 })).toHaveLength(10_001);
    expect(codeOf(() => unflatten({ 'a[4000000000]': 1 }))).toBe('limit');
    expect(codeOf(() => unflatten({ 'a[6000]': 1, 'b[6000]': 1 }))).toBe('limit');
  });

  it('refuse a path that is too long to read back', () => {
    expect(codeOf(() => flatten({ ['k'.repeat(100_001)]: 1 }))).toBe('limit');
  });

  it('enter Maps and custom collections, and keep whole what path text cannot enter', () => {
    expect(flatten(new Map([[7, new Map([['a', 1]])]]))).toEqual({ '7.a': 1 });
    const table = new Table({ xs: new Row([1]) });
    expect(flatten(table, { operations })).toEqual({ 'xs[0]': 1 });
    expect(shown(unflatten(new Table({ 'xs[0]': 1 }), { operations }))).toEqual(shown(table));
    const whole = {
      set: new Set([1]),
      byObject: new Map([[{}, 1]]),
      twins: new Map([
        [7, 1],
        ['7', 2],
      ]),
    };
    expect(flatten(whole)).toEqual(whole);
  });
});

describe('unflatten', () => {
  it.each([1, null, undefined, {}, []])('names both keys when %j is also a parent', (leaf) => {
    for (const flat of [
      { 'x.a': leaf, 'x.a.b.c': 2 },
      { 'x.a.b.c': 2, 'x.a': leaf },
    ]) {
      const error = errorOf(() => unflatten(flat));
      expect(error.code).toBe('not-a-container');
      expect(error.message).toContain("'x.a' holds a value, but 'x.a.b.c'");
    }
  });

  it('names both keys when one needs a list and the other an object', () => {
    for (const flat of [
      { 'a[0]': 1, 'a.b': 2 },
      { 'a.b': 2, 'a[0]': 1 },
    ]) {
      expect(errorOf(() => unflatten(flat)).message).toContain(
        "'a[0]' makes a list, in which 'a.b'",
      );
    }
    expect(unflatten({ 'a.1': 2, 'a[0]': 1 })).toEqual({ a: [1, 2] });
    expect(codeOf(() => unflatten({ 'a[0]': 1, 'a.length': 9 }))).toBe('out-of-range');
  });

  it.each(['a[*]', 'a.*', 'tmp_*', '**', 'a[id=1]', 'a[+]', 'a[-1]', 'a[0:1]', 'a?.b', 'a[0]!'])(
    'refuses %s',
    (path) => expect(errorOf(() => unflatten({ [path]: 1 }))).toMatchObject({ code: 'kind', path }),
  );

  it('takes only an object of paths', () => {
    for (const flat of [null, 'a', [['a', 1]], new URLSearchParams('a=1')]) {
      expect(codeOf(() => unflatten(flat))).toBe('syntax');
    }
  });
});

describe('fromEntries', () => {
  it('takes text and key arrays, from any iterable', () => {
    const mark = Symbol();
    expect(
      fromEntries([
        [['a', '*'], 1],
        ['a.b', 2],
        [['a', 'b'], 3],
        [[mark, 0], 4],
      ]),
    ).toStrictEqual({
      a: { '*': 1, b: [2, 3] },
      [mark]: [4],
    });
    expect(fromEntries(new URLSearchParams('a[0]=x&b.c=y'))).toEqual({ a: ['x'], b: { c: 'y' } });
    expect(shown(fromEntries(new Row([['[0].b', 1]]), { operations }))).toEqual({
      Row: [{ Table: { b: 1 } }],
    });
    expect(fromEntries([])).toEqual({});
  });

  it('rejects what is no pair, no path or no key', () => {
    expect(errorOf(() => fromEntries([['a', 1], 'ab'])).message).toContain('Entry 1');
    expect(codeOf(() => fromEntries({ a: 1 }))).toBe('syntax');
    expect(codeOf(() => fromEntries([[optic().at('a'), 1]]))).toBe('syntax');
    expect(codeOf(() => fromEntries([[['a', -1], 1]]))).toBe('out-of-range');
    expect(codeOf(() => fromEntries([[['a', {}], 1]]))).toBe('unsupported');
    expect(
      codeOf(() =>
        fromEntries([
          [[], 1],
          ['a', 1],
        ]),
      ),
    ).toBe('not-a-container');
  });
});
