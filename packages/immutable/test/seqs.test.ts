import { eachKey, find } from '@pathlens/core';
import { Map as IMap, List, Range, Repeat, Seq } from 'immutable';
import { expect, test } from 'vitest';
import { entries, first, get, getAll, has, modify, modifyAsync, remove, set } from '../src';
import { errorOf } from './expectations';

/** 0, 1, 2 and so on, but it fails the test instead of running for ever. */
const naturals = () =>
  Range(0, Infinity).map((n) => {
    if (n > 1000) throw new Error('It did not stop');
    return n;
  });
const evens = () => naturals().filter((n) => n % 2 === 0);

test('an indexed Seq reads like a list, whether or not it knows its size', () => {
  for (const seq of [
    Seq([10, 20, 30]),
    Range(10, 40, 10),
    Seq([10, 5, 20, 30]).filter((n) => n > 5),
  ]) {
    const paths = ['[0]', '1', '[-1]', '[3]', 'length'];
    expect(paths.map((path) => get(seq, path))).toEqual([10, 20, 30, undefined, 3]);
    expect([has(seq, '[2]'), has(seq, '[3]'), has(seq, '[10]')]).toEqual([true, false, false]);
    expect(getAll(seq, '[-2:]')).toEqual([20, 30]);
  }
  expect(
    has(
      Seq([undefined]).filter(() => true),
      '[0]',
    ),
  ).toBe(true);
});

test('a keyed Seq reads like a Map, and a set Seq like a Set', () => {
  const keyed = IMap({ a: 1, 7: 2 })
    .toSeq()
    .map((n) => n * 10);
  expect([get(keyed, 'a'), get(keyed, '[7]'), has(keyed, 'b')]).toEqual([10, 20, false]);
  expect(getAll(keyed, eachKey()).sort()).toEqual(['7', 'a']);
  expect(entries(Seq.Set(['x']), '*')).toEqual([[['x'], 'x']]);
  expect([has(Seq.Set(['x']), 'x'), has(Seq.Set(['x']), '[0]')]).toEqual([true, false]);
});

test('reads that can stop do so on an infinite Seq', () => {
  const rows = evens().map((n) => ({ n }));
  expect(first(rows, '[n>5].n')).toBe(6);
  expect(first({ rows }, '**[n=8].n')).toBe(8);
  expect(has(rows, '[*]')).toBe(true);
  expect(
    get(
      evens(),
      find((n) => n > 2),
    ),
  ).toBe(4);
  expect(get(evens(), '[3]')).toBe(6);
  expect(get(Repeat('x'), '[500]')).toBe('x');
  expect(get(naturals().zip(naturals()), '[3]')).toEqual([3, 3]);
  expect(get(naturals().zip(naturals()).take(5), '[3]')).toEqual([3, 3]);
  expect(has(naturals(), '[-1]')).toBe(false);
});

test('a slice with no negative bound does not count the Seq', () => {
  expect(first(evens(), '[2:]')).toBe(4);
  expect(getAll(evens(), '[1:3]')).toEqual([2, 4]);
});

test('a key is looked up once, so a Seq over an iterator gives the right element', () => {
  function* letters() {
    yield* 'abc';
  }
  expect(get(Seq(letters()), '[0]')).toBe('a');
});

test.each([
  ['set', () => set(Seq([1]), '[0]', 2)],
  ['append', () => set(Seq([1]), '[+]', 2)],
  ['far past the end', () => set(Seq([1]), '[20000]', 2)],
  ['remove', () => remove(Seq({ a: 1 }), 'a')],
  ['modify', () => modify(Seq.Set([1]), '*', (n) => n + 1)],
  ['a new member', () => set(Seq.Set([1]), '[5]', 5)],
  ['rename', () => modify(Seq({ a: 1 }), eachKey(), () => 'b')],
  ['below it', () => set(List([Seq([IMap()])]), '[0][0].a', 1)],
  ['one element of an infinite Seq', () => set(evens(), '[0]', 1)],
  ['all of an infinite Seq', () => set(naturals(), '[*]', -1)],
])('a write is a clear error: %s', (_, write) => {
  const error = errorOf(write);
  expect(error.code).toBe('unsupported');
  expect(error.message).toMatch(/Seq is read-only.*toList/);
});

test('modifyAsync rejects', async () => {
  await expect(modifyAsync(Seq([1]), '*', async () => 2)).rejects.toThrow('read-only');
});

test('a write that changes nothing is no error, and a Seq can be replaced whole', () => {
  const seq = Seq([1]);
  expect(set(seq, '[0]', 1)).toBe(seq);
  expect(modify({ seq }, 'seq', (lazy) => lazy.toList()).seq.equals(List([1]))).toBe(true);
});
