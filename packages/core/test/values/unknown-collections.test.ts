import { Chunk, Data, Either, HashMap, HashSet, List, Option, SortedSet } from 'effect3';
import { Map as Persistent } from 'immutable';
import { describe, expect, test } from 'vitest';
import { batch, get, getAll, mutate, set, shapeOf } from '../../src';
import { codeOf, errorOf } from '../expectations';

class Playlist {
  title = 'a';
  tracks = ['x'];
  *[Symbol.iterator]() {
    yield* this.tracks;
  }
}

describe.each([
  ['a Chunk', Chunk.make(1, 2)],
  ['a HashMap', HashMap.make(['a', 1])],
  ['a HashSet', HashSet.make(1)],
  ['a linked list', List.make(1)],
  ['a SortedSet', SortedSet.make((a, b) => a - b)(1)],
  ['Headers', new Headers({ a: '1' })],
  ["Immutable.js's Map", Persistent({ a: 1 })],
  ['an iterable class', new Playlist()],
])('%s', (_, collection) => {
  test.each([
    ['a wildcard', (data) => getAll(data, 'it[*]')],
    ['a key', (data) => get(data, 'it.a')],
    ['an index', (data) => get(data, 'it[0]')],
    ['a write', (data) => set(data, 'it.a', 2)],
    ['a batch', (data) => batch(data, [set('it.a', 2)])],
    ['a write in place', (data) => mutate(data, set('it.a', 2))],
  ])('refuses %s', (_, act) => {
    expect(codeOf(() => act({ it: collection }))).toBe('unsupported');
  });

  test('is opaque, and the error says what to use', () => {
    expect(shapeOf(collection)).toBe('opaque');
    expect(errorOf(() => get(collection, 'a')).message).toMatch(/adapter.*container.*redact/);
  });
});

test('the fields of an iterable class can be named', () => {
  const copy = set(set(new Playlist(), 'title', 'b'), 'tracks[+]', 'y');
  expect([get(copy, 'title'), ...copy]).toEqual(['b', 'x', 'y']);
});

test('what is iterable only for yield* is no collection', () => {
  class Failure extends Data.TaggedError('Failure') {}
  const values = [Option.some(1), Option.none(), Either.right(1), new Failure({ value: 2 })];
  expect(values.map((value) => get(value, 'value'))).toEqual([1, undefined, undefined, 2]);
  expect(values.map(shapeOf)).toEqual(Array(4).fill('instance'));
});
