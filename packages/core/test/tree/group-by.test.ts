import { expect, it } from 'vitest';
import { getter } from '../../src';
import { groupBy } from '../../src/tree';
import { codeOf, frozen } from '../expectations';
import { operations, Row, Table } from './containers';

const [ax, ay, ax2, b, x, none] = frozen([
  { g: 'a', t: { id: 'x' } },
  { g: 'a', t: { id: 'y' } },
  { g: 'a', t: { id: 'x' }, n: 2 },
  { g: 'b', t: null },
  { t: { id: 'x' } },
  {},
]);

it('nests one level for each target, and keeps the rows and their order', () => {
  const groups = groupBy([ax, ay, ax2], ['g', ['t', 'id']]);
  expect(groups).toStrictEqual({ a: { x: [ax, ax2], y: [ay] } });
  expect(groups.a.x[0]).toBe(ax);
  expect(groupBy([], ['g'])).toEqual({});
  expect(groupBy([ax], [])).toEqual([ax]);
});

it('skips a level that is absent or null, and loses no row', () => {
  expect(groupBy([ax, b, x], ['g', 't.id'])).toEqual({ a: { x: [ax] }, b: [b], x: [x] });
  const a = { g: 'a' };
  expect(groupBy([a, ax, none], ['g', 't.id'])).toEqual({ a: { x: [ax], '': [a] }, '': [none] });
  const blank = { g: '', t: { id: 'x' } };
  expect(groupBy([none, blank], ['g', 't.id'])).toEqual({ '': { x: [blank], '': [none] } });
});

it('puts the rows that are left over last, wherever they come', () => {
  const a = { g: 'a' };
  expect(JSON.stringify(groupBy([none, a, ax, a], ['g', 't.id']))).toBe(
    JSON.stringify({ a: { x: [ax], '': [a, a] }, '': [none] }),
  );
});

it.each(['__proto__', 'constructor', 'toString'])('takes %s as a name like any other', (g) => {
  const rows = [{ g }, { g, t: g }, { g, t: g }];
  expect(JSON.stringify(groupBy(rows, ['g', 't']))).toBe(
    JSON.stringify({ [g]: { [g]: rows.slice(1), '': [rows[0]] } }),
  );
});

it('names groups after primitives only', () => {
  expect(groupBy([0, '0', false], [''])).toEqual({ 0: [0, '0'], false: [false] });
  expect(groupBy([1, 2, 3], [getter((n) => n % 2)])).toEqual({ 0: [2], 1: [1, 3] });
  expect(codeOf(() => groupBy([ax], ['t']))).toBe('unsupported');
  expect(codeOf(() => groupBy([], ['t.*']))).toBe('kind');
});

it('takes any collection of rows', () => {
  for (const rows of [new Set([ax]), new Map([[1, ax]]), [ax].values()]) {
    expect(groupBy(rows, ['g'])).toEqual({ a: [ax] });
  }
  const row = new Table({ g: 'a' });
  expect(groupBy(new Row([row]), ['g'], { operations }).a[0]).toBe(row);
  for (const rows of [null, 'ab', { g: 'a' }])
    expect(codeOf(() => groupBy(rows, ['g']))).toBe('syntax');
});
