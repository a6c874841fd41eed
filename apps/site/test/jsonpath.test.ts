import { getAll } from '@pathlens/core';
import { jsonPath } from '@pathlens/jsonpath';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEngine } from '../src/playground/engine';
import { DEFAULTS, toScene } from '../src/playground/scene';
import { syntaxAfterEdit, textOfKeys } from '../src/playground/syntax';

const json = '{"$": {"a": "key"}, "a": [1.0, 2.50, 3], "b": []}';

function evaluate(scene) {
  const engine = createEngine();
  engine.load(scene.json);
  return engine.evaluate(scene);
}
const run = (query) => evaluate({ ...DEFAULTS, json, syntax: 'jsonpath', ...query });

test.each([
  ['native', '', '$', 'jsonpath'],
  ['native', 'a', '$.a', 'jsonpath'],
  ['native', 'a', "$['a']", 'jsonpath'],
  ['jsonpath', '$', '$ref', 'native'],
  ['jsonpath', '$.a', 'a', 'native'],
  ['native', '$.a', '$.ab', 'native'],
  ['jsonpath', 'a', '.a', 'jsonpath'],
])('in %s syntax, an edit from %j to %j gives %s', (syntax, before, after, expected) => {
  expect(syntaxAfterEdit(syntax, before, after)).toBe(expected);
});

test('a link that names no syntax reads $ as a key', () => {
  expect(evaluate(toScene({ json, path: '$.a' })).result.text).toBe('["key"]');
});

test.each([
  [{ path: '$.a[2, 0]' }, '[3, 1.0]'],
  [{ operation: 'first', path: '$.a[?@ > 1]' }, '2.50'],
  [{ operation: 'set', path: '$.a[::2]', value: '0' }, '"a": [0, 2.50, 0]'],
  [{ operation: 'modify', path: '$.a[-1]' }, '"a": [1.0, 2.50, 6]'],
  [{ operation: 'remove', path: '$.a[?@ < $.a[2]]' }, '"a": [3]'],
  [{ operation: 'insert', path: '$.a[1]', value: '7.0' }, '"a": [1.0, 7.0, 2.50, 3]'],
  [{ operation: 'move', path: '$.a[0, 1]', to: 'b[+]' }, '"a": [3], "b": [1.0, 2.50]'],
  [{ operation: 'move', path: '$.a[2]', to: '$.a[0]' }, '"a": [3, 1.0, 2.50]'],
])('%j gives %s', (query, text) => {
  const { problem, result } = run(query);
  expect(problem).toBeUndefined();
  expect(result.text).toContain(text);
});

test('a bad query has its position, and a write without a match says why', () => {
  expect(run({ path: '$.a[' }).problem).toMatchObject({ code: 'syntax', position: 4 });
  const { miss, difference } = run({ operation: 'set', path: '$.c' });
  expect([miss, difference.count]).toEqual(['A write by JSONPath creates nothing.', 0]);
});

test('the query for a clicked value finds it, whatever its key', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), (key) => {
      const text = textOfKeys([key, 0], 'jsonpath');
      expect(getAll({ [key]: ['found'] }, jsonPath(text))).toEqual(['found']);
    }),
  );
});
