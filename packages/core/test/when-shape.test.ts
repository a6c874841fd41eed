import { List, Map as PersistentMap, Set as PersistentSet } from 'immutable';
import { expect, test } from 'vitest';
import { batch, compose, createOperations, getAll, modify, mutate, set, whenShape } from '../src';

class Point {}
const data = {
  plain: {},
  list: [],
  map: new Map(),
  set: new Set(),
  instance: new Point(),
  opaque: new Date(),
};

test.each(Object.keys(data))('passes only a value that is %s', (shape) => {
  expect(getAll(data, compose('*', whenShape(shape)))).toEqual([data[shape]]);
});

test('gives the same in a batch and in place', () => {
  const mark = modify(compose('*', whenShape('list', 'set')), () => 'found');
  const expected = { ...data, list: 'found', set: 'found' };
  expect(batch(data, [set('list', [1]), mark])).toEqual(expected);
  const changed = { ...data };
  mutate(changed, mark);
  expect(changed).toEqual(expected);
});

test('asks the containers of the operation', () => {
  const reads = { get: (all, key) => all.get(key), entries: (all) => all.entries() };
  const table = createOperations([
    { ...reads, is: List.isList, length: (list) => list.size },
    { ...reads, is: PersistentSet.isSet, members: true },
    { ...reads, is: PersistentMap.isMap },
  ]);
  const held = { list: List(), set: PersistentSet(), map: PersistentMap() };
  for (const [shape, value] of Object.entries(held)) {
    expect(table.getAll(held, compose('*', whenShape(shape)))).toEqual([value]);
    expect(getAll(held, compose('*', whenShape(shape)))).toEqual([]);
  }
});

test('takes a place with no value for opaque', () => {
  expect(set({}, compose('a', whenShape('opaque')), 1)).toEqual({ a: 1 });
  expect(set({}, compose('a', whenShape('list')), 1)).toEqual({});
});

test('names a shape that it does not know', () => {
  expect(() => whenShape('array')).toThrow(/takes plain, list, .* found 'array'/);
});
