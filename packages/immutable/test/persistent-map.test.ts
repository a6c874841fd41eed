import { createOperations, eachKey } from '@pathlens/core';
import hamt from 'hamt_plus';
import { List } from 'immutable';
import { expect, test } from 'vitest';
import { containers, get as getImmutable, persistentMap } from '../src';
import { codeOf, errorOf } from './expectations';

const empty = hamt.make();
const isHamt = (value) => value instanceof empty.constructor;
const { get, getAll, has, modify, remove, set } = createOperations([
  ...containers,
  persistentMap(isHamt),
]);
const stock = empty.set('tea', 2).set('jam', 3);
const plain = (map) => Object.fromEntries(map.entries());

test('one line lets paths into it, beside Immutable', () => {
  const state = List([stock]);
  expect(get(state, '[0].tea')).toBe(2);
  expect(getAll(state, '[0].*').sort()).toEqual([2, 3]);
  expect(plain(set(state, '[0].rice', 1).get(0))).toEqual({ tea: 2, jam: 3, rice: 1 });
  expect(plain(modify(stock, '*', (n) => n * 10))).toEqual({ tea: 20, jam: 30 });
  expect(plain(remove(stock, 'tea'))).toEqual({ jam: 3 });
  expect(plain(modify(stock, eachKey(), (key) => key.toUpperCase()))).toEqual({ TEA: 2, JAM: 3 });
  expect(plain(stock)).toEqual({ tea: 2, jam: 3 });
});

test('without it, the map is an unknown collection', () => {
  expect(codeOf(() => getImmutable(stock, 'tea'))).toBe('unsupported');
});

test('a write that changes nothing returns the same map, and undefined is present', () => {
  expect(set(stock, 'tea', 2)).toBe(stock);
  expect(remove(stock, 'rice')).toBe(stock);
  expect(has(set(stock, 'tea', undefined), 'tea')).toBe(true);
});

test('missing children are plain, or the empty map that was given', () => {
  expect(set(empty, 'a.b[0]', 1).get('a')).toEqual({ b: [1] });
  const nested = createOperations([persistentMap(isHamt, empty)]).set(empty, 'a.b[0]', 1);
  expect(nested.get('a').get('b')).toEqual([1]);
});

test('a mutable map is refused and keeps its contents', () => {
  const mistaken = createOperations([persistentMap((value) => value instanceof Map)]);
  const map = new Map([['a', 1]]);
  for (const write of [mistaken.set('a', 2), mistaken.set('b', 2), mistaken.remove('a')]) {
    expect(errorOf(() => write(map)).message).toContain('not persistent');
    expect([...map]).toEqual([['a', 1]]);
  }
});

test('anything but a test is refused at once', () => {
  for (const wrong of [undefined, empty, empty.constructor]) {
    expect(errorOf(() => persistentMap(wrong)).message).toContain('instanceof');
  }
});
