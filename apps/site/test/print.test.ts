import fc from 'fast-check';
import { expect, test } from 'vitest';
import { print, printLine } from '../src/json/print';

test('any JSON value reads back the same', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.parse(print(value, Infinity).text)).toEqual(value);
      expect(JSON.parse(printLine(value, Infinity).text)).toEqual(value);
    }),
  );
});

test('only what does not fit a line is broken up', () => {
  const long = 'x'.repeat(70);
  expect(print({ a: [1, { b: {} }], c: [long] }, Infinity).text).toBe(
    `{\n  "a": [1, { "b": {} }],\n  "c": [\n    "${long}"\n  ]\n}`,
  );
});

test('what JSON cannot hold is shown as it is', () => {
  expect(print([undefined, Infinity, -0], 99).text).toBe('[undefined, Infinity, -0]');
});

test('stops at the limit, even where the whole text could not be built', () => {
  let value = [0];
  for (let level = 0; level < 60; level++) value = [value, value];
  const { cut, text } = print(value, 1000);
  expect([cut, text.length]).toEqual([true, 1001]);
});
