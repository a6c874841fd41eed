import { entries, get } from '@pathlens/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keysAt, within } from '../src/json/locate';
import { parseDocument } from '../src/json/parse';
import { matchesOf } from '../src/playground/matches';

const cut = (text, ranges) =>
  Array.from(within(ranges, 0, text.length), (ends) => text.slice(...ends));

function lit(text, path) {
  const { marks, areas } = matchesOf(parseDocument(text), path);
  return { marks: cut(text, marks), areas: cut(text, areas) };
}

test('scalars are marked in the order of the text, not of the keys', () => {
  expect(lit('{"2": "b", "1": "a"}', '*')).toEqual({ marks: ['"b"', '"a"'], areas: [] });
});

test('nested matches mark their brackets inside one area', () => {
  expect(lit('{"a": [1, {}], "b": 2}', 'a.**')).toEqual({
    marks: ['[', '1', '{', '}', ']'],
    areas: ['[1, {}]'],
  });
});

test.each([
  ['{"a": 1, "a": 2}', 'a', ['2']],
  ['{"__proto__": 1}', '__proto__', ['1']],
  ['{"0": 5}', '[0]', ['5']],
  ['[4, 5]', '1', ['5']],
  ['[4, 5]', '[-2]', ['4']],
  ['[4, 5]', 'length', []],
])('in %s, %s marks %j', (text, path, marks) => {
  expect(lit(text, path).marks).toEqual(marks);
});

test('a window holds the ranges that overlap it', () => {
  const ranges = Uint32Array.of(0, 2, 4, 6, 8, 10, 12, 14);
  expect([...within(ranges, 2, 9)]).toEqual([
    [4, 6],
    [8, 10],
  ]);
});

test('a key, a value and a bracket each give their keys', () => {
  const text = '{ "a.b": [10, { "c": null }] }';
  const at = (part) => keysAt(parseDocument(text).root, text.indexOf(part));
  expect(['{', 'a.b', '10', '"c"', 'null', ' }]'].map(at)).toEqual([
    [],
    ['a.b'],
    ['a.b', 0],
    ['a.b', 1, 'c'],
    ['a.b', 1, 'c'],
    ['a.b', 1, 'c'],
  ]);
});

test('every value is marked where it stands, and is found again from there', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (data) => {
      const text = JSON.stringify(data, null, 1);
      const parsed = parseDocument(text);
      for (const [keys] of entries(parsed.value, '**')) {
        const { marks } = matchesOf(parsed, keys);
        expect(JSON.parse(text.slice(marks[0], marks.at(-1)))).toEqual(get(parsed.value, keys));
        expect(keysAt(parsed.root, marks[0])).toEqual(keys);
      }
    }),
  );
});

test('many matches far down are refused before their keys are built', () => {
  const deep = parseDocument(`${'['.repeat(500)}${'0,'.repeat(100_000)}0${']'.repeat(500)}`);
  expect(() => matchesOf(deep, '**')).toThrow('Narrow the path');
});
