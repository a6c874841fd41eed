import { Map as IMap, List, Record } from 'immutable';
import { expect, test } from 'vitest';
import { get, modify, set, upsert } from '../src';
import { codeOf, expectAlike } from './expectations';

// The rows of the manual's table of differences that the property tests step around.

test('a missing parent of a numeric key', () => {
  expectAlike(IMap().setIn(['a', 0], 1), IMap({ a: IMap([[0, 1]]) }));
  expectAlike(set(IMap(), ['a', 0], 1), IMap({ a: List([1]) }));
});

test('an integer key and its string twin', () => {
  const map = IMap({ 7: 'a' });
  expect([map.getIn([7]), get(map, [7])]).toEqual([undefined, 'a']);
  expect([...set(set(map, '[8]', 'b'), '9', 'c').keys()]).toEqual(['7', 8, '9']);
});

test('negative indexes and length', () => {
  const list = List([1, 2]);
  expect([list.getIn([-1]), get(list, [-1]), get(list, '[-1]')]).toEqual([2, undefined, 2]);
  expect(list.setIn([-3], 0).size).toBe(3);
  expect(codeOf(() => set(list, '[-3]', 0))).toBe('out-of-range');
  expect([list.getIn(['length']), get(list, ['length'])]).toEqual([undefined, 2]);
});

test('a key that a Record lacks', () => {
  const record = Record({ a: 1 })();
  expect(record.setIn(['b'], 2)).toBe(record);
  expect(codeOf(() => set(record, ['b'], 2))).toBe('out-of-range');
});

test('a native Map and a class instance', () => {
  const state = IMap({ map: new Map([['a', 1]]), error: new Error('no') });
  for (const [keys, value] of [
    [['map', 'a'], 1],
    [['error', 'message'], 'no'],
  ]) {
    expect([state.getIn(keys), get(state, keys)]).toEqual([undefined, value]);
  }
});

test('a function that returns the undefined it got for an absent key', () => {
  const [empty, same] = [IMap(), (value) => value];
  expect(empty.updateIn(['a', 'b'], same)).toBe(empty);
  expectAlike(upsert(empty, 'a.b', same), IMap({ a: IMap({ b: undefined }) }));
  expect(modify(empty, 'a.b', same)).toBe(empty);
});
