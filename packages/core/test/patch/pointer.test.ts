import fc from 'fast-check';
import { expect, it } from 'vitest';
import { get, maybe, must } from '../../src';
import { fromPointer, toPointer } from '../../src/patch';
import { codeOf, errorOf } from '../expectations';

it.each([
  ['', []],
  ['/', ['']],
  ['//a/', ['', 'a', '']],
  ['/a~1b/~0', ['a/b', '~']],
  ['/~01', ['~1']],
  ['/%20/ /*', ['%20', ' ', '*']],
])('%j', (pointer, keys) => {
  expect(fromPointer(pointer)).toEqual(keys);
  expect(toPointer(keys)).toBe(pointer);
});

it('reads back any keys, as a key array that reaches indexes too', () => {
  const key = fc.string({ unit: fc.constantFrom('~', '/', '0', '1', 'a') });
  fc.assert(
    fc.property(fc.array(key), (keys) => void expect(fromPointer(toPointer(keys))).toEqual(keys)),
  );
  expect(get({ xs: [7] }, fromPointer(toPointer(['xs', 0])))).toBe(7);
});

it.each([
  ['a', 0],
  ['#/a', 0],
  ['/a~', 2],
  ['/a/~2', 3],
])('rejects %j', (pointer, position) => {
  expect(errorOf(() => fromPointer(pointer))).toMatchObject({ code: 'syntax', position });
});

it('rejects other types, and what is over the limits', () => {
  expect(codeOf(() => fromPointer(['a']))).toBe('syntax');
  expect(codeOf(() => toPointer('a'))).toBe('syntax');
  expect(codeOf(() => toPointer([Symbol()]))).toBe('kind');
  expect(fromPointer('/'.repeat(1000))).toHaveLength(1000);
  expect(codeOf(() => fromPointer('/'.repeat(1001)))).toBe('limit');
  expect(codeOf(() => toPointer(['a'.repeat(100_000)]))).toBe('limit');
});

it('takes a marked key as itself', () => {
  expect(toPointer(['rows', must(0), maybe('a/b')])).toBe('/rows/0/a~1b');
});
