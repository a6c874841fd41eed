import { expect, test } from 'vitest';
import { typeOfData } from '../src/compiler/data-type';

test.each([
  [{ a: 1, 'b c': null }, '{ a: number; "b c": null }'],
  [[{ id: 1 }, { id: 'x', tag: true }], 'Array<{ id: number | string; tag?: boolean }>'],
  [[1, [2], null], 'Array<number | null | Array<number>>'],
  [{ list: [], map: {} }, '{ list: Array<unknown>; map: Record<string, unknown> }'],
  [JSON.parse('{"__proto__": 1, "a\\"; b": 2}'), '{ __proto__: number; "a\\"; b": number }'],
])('%j has the type %s', (data, type) => {
  expect(typeOfData(data)).toBe(type);
});

test('an object with very many keys is a dictionary', () => {
  const users = Object.fromEntries(Array.from({ length: 201 }, (_, id) => [`u${id}`, { id }]));
  expect(typeOfData(users)).toBe('Record<string, { id: number }>');
});

test('what lies very deep is unknown', () => {
  const deep = JSON.parse(`${'['.repeat(400)}1${']'.repeat(400)}`);
  expect(typeOfData(deep)).toBe(`${'Array<'.repeat(21)}unknown${'>'.repeat(21)}`);
});
