import fc from 'fast-check';
import { expect, test } from 'vitest';
import { insertAll, mutate } from '../../src';
import { codeOf, errorOf, frozen } from '../expectations';

const numbers = fc.array(fc.nat(2), { maxLength: 5 });

test('at an index it agrees with splice', () => {
  fc.assert(
    fc.property(numbers, fc.nat(), numbers, (list, pick, values) => {
      const index = pick % (list.length + 1);
      expect(insertAll(frozen({ list }), `list[${index}]`, frozen(values))).toEqual({
        list: list.toSpliced(index, 0, ...values),
      });
    }),
  );
});

test('at a filter the values go before each match', () => {
  fc.assert(
    fc.property(fc.array(numbers), numbers, (rows, values) => {
      expect(insertAll(frozen(rows), '[*][@=1]', values)).toEqual(
        rows.map((row) => row.flatMap((n) => (n === 1 ? [...values, n] : [n]))),
      );
    }),
  );
});

test('it creates a missing list, but not for no values', () => {
  const state = frozen({});
  expect(insertAll(state, 'log[+]', [['a'], undefined])).toEqual({ log: [['a'], undefined] });
  expect(insertAll(state, 'log[+]', [])).toBe(state);
});

test('it takes more values than a call has room for', () => {
  const values = Array.from({ length: 200_000 }, (_, n) => n);
  const list = [-1];
  expect(insertAll(list, '[0]', values).at(-2)).toBe(199_999);
  mutate(list, insertAll('[0]', values));
  expect(list.slice(-2)).toEqual([199_999, -1]);
});

test('in place, the values may be one of the lists that grow', () => {
  const state = { a: [1], b: [2] };
  mutate(state, insertAll('*[+]', state.a));
  expect(state).toEqual({ a: [1, 1], b: [2, 1] });
});

test("its errors are insert's, and the values must be an array", () => {
  expect(codeOf(() => insertAll([1], '[2]', [0]))).toBe('out-of-range');
  expect(codeOf(() => insertAll({ a: 1 }, 'a', [0]))).toBe('unsupported');
  for (const values of ['ab', undefined, new Set([1]), { length: 1 }]) {
    expect(errorOf(() => insertAll([], '[*]', values)).message).toMatch('takes an array of values');
  }
});
