import { expect, test } from 'vitest';
import { find, move, moveOnto, mutate } from '../../src';
import { codeOf, frozen } from '../expectations';

const rows = frozen([{ id: 'a' }, { id: 'b' }, { id: 'c' }]);
const ids = (list) => list.map(({ id }) => id).join('');

test.each([
  ['a', 'b', 'bac'],
  ['a', 'c', 'bca'],
  ['c', 'a', 'cab'],
  ['c', 'b', 'acb'],
])('%s onto %s gives %s', (from, to, order) => {
  expect(ids(moveOnto(rows, `[id=${from}]`, `[id=${to}]`))).toBe(order);
  const [dragged, under] = [from, to].map((id) => find((row) => row.id === id));
  expect(ids(moveOnto(rows, dragged, under))).toBe(order);
});

test('from another list, it goes before the element', () => {
  const after = moveOnto(frozen({ todo: [{ id: 'x' }], rows }), '*[id=x]', '*[id=c]');
  expect([after.todo, ids(after.rows)]).toEqual([[], 'abxc']);
});

test("a list's length is no element to move, and an object's is", () => {
  expect(codeOf(() => moveOnto(rows, 'length', '[1]'))).toBe('out-of-range');
  expect(codeOf(() => move(rows, 'length', '[+]'))).toBe('out-of-range');
  expect(codeOf(() => mutate([1, 2, 3], move('length', '[1]')))).toBe('out-of-range');
  expect(move({ length: 1 }, 'length', 'size')).toEqual({ size: 1 });
});

test('no match, and an element onto itself, give the input', () => {
  expect(moveOnto(rows, '[id=x]', '[id=y]')).toBe(rows);
  expect(moveOnto(rows, '[id=c]', '[-1]')).toBe(rows);
});

test.each([
  ['missing', 'rows[0]', 'rows[id=x]'],
  ['missing', 'rows[0]', 'rows[+]'],
  ['missing', 'rows[0]', 'rows[3]'],
  ['kind', 'rows[0]', 'rows[1:]'],
  ['kind', 'rows[:2]', 'rows[2]'],
  ['kind', 'rows', 'rows[0]'],
  ['unsupported', 'rows[0]', 'n'],
  ['unsupported', 'rows[0]', 'tags[*]'],
  ['unsupported', 'rows[0]', ''],
])('it is %s to move %s onto %s', (code, from, to) => {
  expect(codeOf(() => moveOnto({ rows, n: 1, tags: new Set('a') }, from, to))).toBe(code);
});

test('a move that passes only equal elements gives the data itself', () => {
  const list = [1, 1, 2, 1, 2, Number.NaN, Number.NaN, 0, -0];
  expect(moveOnto(list, '[0]', '[1]')).toBe(list);
  expect(moveOnto(list, '[6]', '[5]')).toBe(list);
  expect(move(list, '[1:3]', '[3]')).toBe(list);
  expect(moveOnto(list, '[0]', '[3]').slice(0, 4)).toEqual([1, 2, 1, 1]);
  expect(moveOnto(list, '[7]', '[8]').slice(7)).toEqual([-0, 0]);
});
