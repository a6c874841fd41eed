import fc from 'fast-check';
import { expect, test } from 'vitest';
import { print, printLine } from '../src/json/print';
import { listOf, treeOf } from '../src/json/tree';

test('any JSON value reads back the same', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.parse(print(treeOf(value)).text)).toEqual(value);
      expect(JSON.parse(printLine(treeOf(value)))).toEqual(value);
    }),
  );
});

test('only what does not fit a line is broken up', () => {
  const long = 'x'.repeat(70);
  expect(print(treeOf({ a: [1, { b: {} }], c: [long] })).text).toBe(
    `{\n  "a": [1, { "b": {} }],\n  "c": [\n    "${long}"\n  ]\n}`,
  );
});

test('what JSON cannot hold is shown as it is', () => {
  expect(print(treeOf([undefined, Infinity, -0])).text).toBe('[undefined, Infinity, -0]');
});

test('stops at the limit, even where the whole text could not be built', () => {
  let tree = treeOf([0]);
  for (let level = 0; level < 60; level++) tree = listOf([tree, tree]);
  const { cut, text } = print(tree, 1000);
  expect([cut, text.length]).toEqual([true, 1001]);
});
