import fc from 'fast-check';
import { Map as IMap, List } from 'immutable';
import { describe, expect, it } from 'vitest';
import { merge } from '../../src/tree';
import { codeOf, errorOf, frozen } from '../expectations';
import { Bag, operations, Row, shown, Table } from './containers';
import { awkwardJson } from './documents';

it.each([
  [{ m: { s: 'a', p: 1 } }, { m: { p: 2 }, n: 1 }, {}, { m: { s: 'a', p: 2 }, n: 1 }],
  [{ xs: [1, 2] }, { xs: [3] }, {}, { xs: [3] }],
  [{ a: { b: 1 }, c: 1, d: [1] }, { a: 1, c: { b: 1 }, d: {} }, {}, { a: 1, c: { b: 1 }, d: {} }],
  [{ a: { b: 1 }, c: 1 }, { a: null, c: undefined, d: undefined }, {}, { a: null, c: 1 }],
  [{ a: 1, d: { e: 1 } }, { a: 2, b: 3, d: { f: 4 } }, { keys: 'existing' }, { a: 2, d: { e: 1 } }],
  [{ a: undefined, b: null }, { a: 1, b: { c: 1 } }, { keys: 'existing' }, { a: 1, b: { c: 1 } }],
  [
    { a: 0, d: { e: '' } },
    { a: 5, d: { e: 'x', f: 1 } },
    { keys: 'missing' },
    { a: 0, d: { e: '', f: 1 } },
  ],
  [
    { a: undefined, b: null, c: [] },
    { a: 1, b: 1, c: [1] },
    { keys: 'missing' },
    { a: 1, b: null, c: [] },
  ],
  [{ xs: [1] }, { xs: [1, 2] }, { arrays: 'concat' }, { xs: [1, 1, 2] }],
  [[{ a: 1 }, 5], [{ b: 2 }, undefined, 6], { arrays: 'merge' }, [{ a: 1, b: 2 }, 5, 6]],
  [[1], [2, 3], { arrays: 'merge', keys: 'existing' }, [2]],
  [[1], [2, 3], { arrays: 'merge', keys: 'missing' }, [1, 3]],
  [undefined, { a: 1 }, { keys: 'missing' }, { a: 1 }],
  [{ a: 1 }, undefined, {}, { a: 1 }],
  [{ a: 1 }, null, {}, null],
])('merges %j and %j with %j', (data, patch, options, expected) => {
  expect(merge(frozen(data), frozen(patch), options)).toStrictEqual(expected);
});

it('shares both sides, keeps key order, and returns the data when nothing changes', () => {
  const data = frozen({ b: { n: NaN }, a: { n: 1 }, xs: [1] });
  const patch = frozen({ c: { n: 3 }, a: { n: 2 } });
  const merged = merge(data, patch);
  expect(Object.keys(merged)).toEqual(['b', 'a', 'xs', 'c']);
  expect(merged.b).toBe(data.b);
  expect(merged.c).toBe(patch.c);
  expect(merge(data, { b: { n: NaN }, a: {}, xs: [] }, { arrays: 'concat' })).toBe(data);
});

describe('a class instance', () => {
  class Point {
    x = 1;
    y = 2;
  }
  const point = (fields) => Object.assign(new Point(), fields);

  it.each([
    [{ x: 3 }, {}, point({ x: 3 })],
    [{ x: 3, z: 4 }, { keys: 'existing' }, point({ x: 3 })],
    [{ x: 3, z: 4 }, { keys: 'missing' }, point({ z: 4 })],
    [new Map([['x', 3]]), {}, point({ x: 3 })],
  ])('keeps its class and fields under %j with %j, at any depth', (patch, options, expected) => {
    for (const wrap of [(p) => p, (p) => ({ p }), (p) => new Map([['k', [p]]])]) {
      const original = new Point();
      const merged = merge(wrap(original), wrap(patch), { ...options, arrays: 'merge' });
      expect([merged, original]).toStrictEqual([wrap(expected), new Point()]);
    }
  });

  it('is entered inside another, and stays the same object when nothing changes', () => {
    const data = { p: point({ next: new Point() }) };
    expect(merge(data, { p: { next: { y: 5 } } }).p).toStrictEqual(
      point({ next: point({ y: 5 }) }),
    );
    expect(merge(data, { p: { x: 1, next: {} } })).toBe(data);
  });

  it('keeps its message if it is an error', () => {
    const { error } = merge({ error: new RangeError('far') }, { error: { code: 7 } });
    expect([error instanceof RangeError, error.message, error.code]).toEqual([true, 'far', 7]);
  });

  it('is replaced by an instance, an array or a primitive', () => {
    for (const p of [point({ z: 1 }), new Date(5), [1], null]) {
      expect(merge({ p: point({ w: 1 }) }, { p }).p).toBe(p);
    }
  });

  it('is refused, and not dropped, where it cannot be copied or entered', () => {
    class Secret {
      #pin = 1;
      get pin() {
        return this.#pin;
      }
    }
    for (const it of [new Secret(), new Headers({ a: '1' }), IMap({ a: 1 }), List([1])]) {
      expect(codeOf(() => merge({ it }, { it: { b: 2 } }))).toBe('unsupported');
    }
  });
});

it('merges Maps by key, and treats Sets as arrays', () => {
  const map = new Map([[7, { a: 1 }]]);
  expect(merge(map, { 7: { b: 2 }, k: 1 })).toEqual(
    new Map([
      [7, { a: 1, b: 2 }],
      ['k', 1],
    ]),
  );
  expect(merge({ a: 1 }, new Map([['b', 2]]))).toEqual({ a: 1, b: 2 });
  const set = new Set([1, 2]);
  expect(merge(set, new Set([3]))).toEqual(new Set([3]));
  expect([...merge(set, [4, 2, 3], { arrays: 'concat' })]).toEqual([1, 2, 4, 3]);
  expect(merge(set, new Set([2]), { arrays: 'merge' })).toBe(set);
});

it('merges into custom collections, and names the place of a refusal', () => {
  const table = new Table({ xs: new Row([1]), tags: new Bag(['a']), t: new Table({ a: 1 }) });
  const patch = { xs: [2, 3], tags: ['b', 'c'], t: { b: 2 } };
  expect(shown(merge(table, patch, { operations, arrays: 'concat' }))).toEqual({
    Table: { xs: { Row: [1, 2, 3] }, tags: { Bag: ['a', 'b', 'c'] }, t: { Table: { a: 1, b: 2 } } },
  });
  expect(errorOf(() => merge(table, { t: { locked: 1 } }, { operations })).path).toBe('t');
  expect(codeOf(() => merge(table, patch))).toBe('unsupported');
});

it('rejects an unknown option value', () => {
  expect(errorOf(() => merge({}, {}, { keys: 'new' })).message).toContain("found 'new'");
  expect(codeOf(() => merge({}, {}, { arrays: true }))).toBe('syntax');
});

it('changes nothing the second time, and fills defaults as the reverse merge would', () => {
  fc.assert(
    fc.property(awkwardJson, awkwardJson, (data, patch) => {
      for (const keys of ['all', 'existing', 'missing']) {
        const once = merge(frozen(data), frozen(patch), { keys });
        expect(merge(once, patch, { keys })).toBe(once);
      }
      expect(merge(data, patch, { keys: 'missing' })).toEqual(merge(patch, data));
    }),
  );
});
