import { expect, it } from 'vitest';
import { prune } from '../../src/tree';
import { codeOf, frozen } from '../expectations';
import { operations, Row, shown, Table } from './containers';

it('drops empty containers, and the parents that this empties, but not the root', () => {
  const data = frozen({ a: { b: [{}, []] }, xs: [[], 1, {}, 2], m: new Map([['s', new Set()]]) });
  expect(prune(data)).toEqual({ xs: [1, 2] });
  expect(prune([[{}]])).toEqual([]);
  expect(prune(5, () => true)).toBe(5);
});

it('keeps every leaf, and returns the data when nothing goes', () => {
  const data = { a: [0, '', null, undefined], d: new Date(0), r: /x/, s: { [Symbol()]: 1 } };
  expect(prune(data)).toBe(data);
  expect(prune({ data, e: {} }).data).toBe(data);
});

it('asks a predicate in place of that, children first', () => {
  const asked = [];
  const result = prune({ a: { b: null }, xs: [null, 1] }, (value, key) => {
    asked.push([key, value]);
    return value === null;
  });
  expect(result).toEqual({ a: {}, xs: [1] });
  expect(asked).toEqual([
    ['b', null],
    ['a', {}],
    [0, null],
    [1, 1],
    ['xs', [1]],
  ]);
  expect(codeOf(() => prune({}, 'a'))).toBe('syntax');
  expect(codeOf(() => prune({}, [null]))).toBe('syntax');
});

it('takes options with or without a predicate', () => {
  const table = new Table({ xs: new Row([new Table({})]), n: 0 });
  expect(shown(prune(table, { operations }))).toEqual({ Table: { n: 0 } });
  expect(shown(prune(table, undefined, { operations }))).toEqual({ Table: { n: 0 } });
  expect(prune(table, (value) => value === 0, { operations }).has('n')).toBe(false);
});
