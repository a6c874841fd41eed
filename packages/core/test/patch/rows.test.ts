import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { configure, observable, toJS } from 'mobx';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { runs } from '../../../../vitest.runs';
import { mutate } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import { codeOf, frozen } from '../expectations';
import { operations, Row, shown, Table } from '../tree/containers';

configure({ enforceActions: 'never' });

const brief = (patch) =>
  patch.map(({ op, from, path }) => [op, from, path].filter(Boolean).join(' '));
const rows = (ids) => [...ids].map((id) => ({ id }));

test('a row that goes is removed, and the one that stays is edited', () => {
  const before = [
    { id: 1, v: 'a' },
    { id: 2, v: 'b' },
  ];
  expect(diff(before, [{ id: 2, v: 'c' }])).toStrictEqual([
    { op: 'remove', path: '/0' },
    { op: 'replace', path: '/0/v', value: 'c' },
  ]);
});

test.each([
  ['abcd', 'bcda', ['move /0 /3']],
  ['abcd', 'dabc', ['move /3 /0']],
  ['abcd', 'dxab', ['remove /2', 'move /2 /0', 'add /1']],
  ['ab', 'ax', ['remove /1', 'add /1']],
  ['', 'ab', ['add /0', 'add /1']],
  ['ab', '', ['remove /1', 'remove /0']],
])('from %j to %j', (before, after, expected) => {
  expect(brief(diff(rows(before), rows(after)))).toEqual(expected);
});

test('the ids 1 and "1" are two rows, and 0 and "" are ids', () => {
  expect(brief(diff(rows([1, '1', 0, '']), rows(['', 1, '1', 0])))).toEqual(['move /3 /0']);
});

test('the option key names a field, is a function, or turns pairing off', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((sku, id) => ({ sku, id, at: { sku } }));
  const after = [c, a, b].map((row, id) => ({ ...row, id }));
  const moved = ['move /2 /0', 'replace /0/id', 'replace /1/id', 'replace /2/id'];
  expect(brief(diff([a, b, c], after, { key: 'sku' }))).toEqual(moved);
  expect(brief(diff([a, b, c], after, { key: (row) => row.at.sku }))).toEqual(moved);
  expect(brief(diff([a, b, c], [c, a, b], { key: false }))).toEqual(['remove /2', 'add /0']);
  expect(codeOf(() => diff([], [], { key: true }))).toBe('syntax');
});

test.each([
  [rows('aab'), rows('baa')],
  [rows('abc'), [...rows('ca'), {}]],
  [
    [...rows('ab'), null],
    [...rows('ba'), null],
  ],
  [rows([null, 1, 2]), rows([2, null, 1])],
  [rows([{ n: 1 }, { n: 2 }]), rows([{ n: 1 }, { n: 3 }])],
  [[1, 2, 3].map((n) => ({ id: 0, n })), [2, 3, 4].map((n) => ({ id: 0, n }))],
])('without a distinct id in every row, %j and %j go by content', (before, after) => {
  expect(diff(before, after)).toEqual(diff(before, after, { key: false }));
});

test('rows may be Maps, instances, custom collections, or members of a Set', () => {
  const maps = (ids) => [...ids].map((id) => new Map([['id', id]]));
  expect(brief(diff(maps('abc'), maps('cab')))).toEqual(['move /2 /0']);
  expect(brief(diff(new Set(rows('abc')), new Set(rows('cab'))))).toEqual(['move /2 /0']);
  const [a, b, c] = rows('abc').map((row) => Object.assign(new (class {})(), row));
  expect(brief(diff([a, b, c], [c, a, b]))).toEqual(['move /2 /0']);

  const [before, after] = ['abc', 'cab'].map(
    (ids) => new Row(rows(ids).map((row) => new Table(row))),
  );
  const patch = diff(before, after, { operations });
  expect(brief(patch)).toEqual(['move /2 /0']);
  expect(shown(applyPatch(before, patch, { operations }))).toEqual(shown(after));
});

const ids = fc.shuffledSubarray(Array.from({ length: 40 }, (_, id) => id));
const table = fc.tuple(ids, fc.nat(3)).map(([all, salt]) => ({
  rows: all.map((id) => ({ id, n: (id * salt) % 3, kids: rows(salt % 2 ? 'abc' : 'cb') })),
}));

/** The length of the longest rising selection, by the plain quadratic method. */
function longest(values) {
  const ending = [];
  for (const value of values)
    ending.push(1 + Math.max(0, ...ending.filter((_, at) => values[at] < value)));
  return Math.max(0, ...ending);
}

test('the patch is standard, and has the fewest moves', () => {
  fc.assert(
    fc.property(table, table, (before, after) => {
      const patch = diff(frozen(before), frozen(after));
      expect(applyPatch(before, patch)).toEqual(after);
      const theirs = jsonPatch.applyPatch(structuredClone(before), structuredClone(patch), true);
      expect(theirs.newDocument).toEqual(after);

      const order = after.rows
        .map(({ id }) => before.rows.findIndex((row) => row.id === id))
        .filter((index) => index >= 0);
      const moves = patch.filter(({ op, path }) => op === 'move' && /^\/rows\/\d+$/.test(path));
      expect(moves).toHaveLength(order.length - longest(order));
    }),
    { numRuns: runs(1000) },
  );
});

test.each([
  ['plain data', (data) => data, (data) => data],
  ['MobX', (data) => observable(data), toJS],
  ['Vue', reactive, (data) => JSON.parse(JSON.stringify(data))],
])('applied in place to %s, each row keeps its object', (_, makeStore, plain) => {
  fc.assert(
    fc.property(table, table, (before, after) => {
      const store = makeStore(structuredClone(before));
      const list = store.rows;
      const objects = new Map(list.map((row) => [row.id, row]));
      mutate(store, applyPatch(diff(store, frozen(after))));
      expect(plain(store)).toEqual(after);
      expect(store.rows).toBe(list);
      for (const row of list) if (objects.has(row.id)) expect(row).toBe(objects.get(row.id));
    }),
    { numRuns: runs(500) },
  );
});

test('a long list in reverse', () => {
  const before = rows(Array(50_000).keys());
  const after = before.map((row) => ({ ...row })).reverse();
  const patch = diff(before, after);
  expect(patch).toHaveLength(49_999);
  expect(applyPatch(before, patch).every(({ id }, at) => id === after[at].id)).toBe(true);
});
