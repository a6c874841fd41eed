import { expect, test } from 'vitest';
import { distinctCases, mixedCases } from '../src/data/shapes';
import { handRead, handSet } from '../src/peers/by-hand';
import { typedProgram } from '../src/type-costs/typed-program';

test('32 paths lead four keys deep, through objects of six keys that share no shape', () => {
  const cases = mixedCases();
  const shapes = cases.flatMap(({ source, keys }) =>
    keys.map((_, depth) => Object.keys(handRead(keys.slice(0, depth))(source))),
  );
  expect(new Set(cases.map(({ text }) => text)).size).toBe(32);
  expect(new Set(shapes.map(String)).size).toBe(32 * 4);
  expect(new Set(shapes.map(({ length }) => length))).toEqual(new Set([6]));
});

test('a distinct path is never repeated', () => {
  expect(new Set(distinctCases(30_000).map(({ text }) => text)).size).toBe(30_000);
});

test('there are 200 different seven-key paths to type-check', () => {
  expect(new Set(typedProgram('').text.match(/'\w+(\.\w+){6}'/g)).size).toBe(200);
});

test('hand-written code has source text of its own for each path', () => {
  expect(new Set(mixedCases().map(({ keys }) => String(handSet(keys)))).size).toBe(32);
});
