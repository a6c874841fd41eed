import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allOf,
  batch,
  get,
  getAll,
  has,
  insert,
  modify,
  mutate,
  optic,
  remove,
  set,
  sublist,
} from '../src';
import { omit } from '../src/tree';
import { codeOf, frozen } from './expectations';

const at = (path) => optic().at(path);
const isOdd = (n) => n % 2 === 1;
const odd = sublist(isOdd);

test('fills its places in order, appends extra elements and removes places left over', () => {
  const list = frozen([1, 2, 3, 4]);
  expect(set(list, odd, [5, 7])).toEqual([5, 2, 7, 4]);
  expect(set(list, odd, [5, 7, 9, 11])).toEqual([5, 2, 7, 4, 9, 11]);
  expect(set(list, odd, [5])).toEqual([5, 2, 4]);
  expect(remove(list, odd)).toEqual([2, 4]);
  expect(set(list, odd.at('[+]'), 5)).toEqual([1, 2, 3, 4, 5]);
  expect(insert(list, odd.at('[0]'), 5)).toEqual([5, 2, 1, 4, 3]);
  expect(modify(list, odd, (ns) => ns.reverse())).toEqual([3, 2, 1, 4]);
});

test('gives back what was written, and keeps the rest in order', () => {
  const odds = fc.array(fc.nat(9).map((n) => 2 * n + 1));
  fc.assert(
    fc.property(
      fc.array(fc.nat(9)).map((list) => frozen(list)),
      odds,
      (list, written) => {
        const result = set(list, odd, written);
        expect(get(result, odd)).toEqual(written);
        expect(result.filter((n) => !isOdd(n))).toEqual(list.filter((n) => !isOdd(n)));
        expect(set(list, odd, get(list, odd))).toBe(list);
        const live = [...list];
        mutate(live, set(odd, written));
        expect(live).toEqual(result);
      },
    ),
  );
});

test('is told the index, and undefined is an element like any other', () => {
  const evenPlaces = sublist((_, index) => index % 2 === 0);
  expect(get(['a', 'b', undefined], evenPlaces)).toEqual(['a', undefined]);
  expect(set(['a', 'b'], evenPlaces, [undefined, undefined])).toStrictEqual([
    undefined,
    'b',
    undefined,
  ]);
  expect(set(Uint8Array.of(1, 2, 3), evenPlaces, [7, 8])).toEqual(Uint8Array.of(7, 2, 8));
});

test('mutate changes the elements themselves, even so that they no longer pass', () => {
  const todos = [{ done: false }, { done: true }, { done: false }];
  const before = [...todos];
  mutate(todos, set(sublist((todo) => !todo.done).at('[0].done'), true));
  expect(todos.map((todo) => todo.done)).toEqual([true, true, false]);
  expect(todos.every((todo, index) => todo === before[index])).toBe(true);
});

test('a batch sees the list as the writer before left it', () => {
  expect(batch(frozen([1, 2]), [set('[1]', 3), set(odd, [5]), set('[+]', 6)])).toEqual([5, 6]);
});

test('a missing list has no sublist, and a set creates it', () => {
  const target = at('xs').compose(odd);
  for (const data of [{}, { xs: null }]) {
    expect(has(data, target)).toBe(false);
    expect(remove(data, target)).toBe(data);
    expect(set(data, target, [1])).toEqual({ xs: [1] });
  }
  expect(getAll({ a: [1, 2], b: { c: [3] } }, at('**').compose(odd))).toEqual([[1], [3]]);
});

test('an element is one place, whether a target reaches it through the sublist or not', () => {
  const indexes = fc.array(fc.nat(5), { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(fc.nat(9)), indexes, indexes, fc.nat(2), (list, direct, picks, step) => {
      const passing = [...list.keys()].filter((index) => isOdd(list[index]));
      const inner = picks.filter((index) => index < passing.length);
      const hit = new Set([...direct, ...inner.map((index) => passing[index])]);
      const targets = [...direct.map((index) => [index]), ...inner.map((index) => odd.at([index]))];
      const all = allOf('none', ...targets);
      const raise = modify(all, (n) => n + step);
      const raised = list.map((n, index) => (hit.has(index) ? n + step : n));
      const rest = list.filter((_, index) => !hit.has(index));
      expect(getAll(list, all)).toHaveLength(list.length - rest.length);
      for (const [writer, expected] of [
        [raise, raised],
        [omit(targets), rest],
      ]) {
        expect(writer(frozen([...list]))).toEqual(expected);
        const live = [...list];
        mutate(live, writer);
        expect(live).toEqual(expected);
      }
    }),
  );
});

test('says what is wrong', () => {
  expect(codeOf(() => sublist(1))).toBe('syntax');
  expect(codeOf(() => set([1], odd, 3))).toBe('not-a-container');
  for (const other of [{ a: 1 }, new Set([1]), 'text']) {
    expect(codeOf(() => set(other, odd, [1]))).toBe('not-a-container');
  }
});
