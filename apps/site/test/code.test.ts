import * as core from '@pathlens/core';
import { jsonPath } from '@pathlens/jsonpath';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { callOf } from '../src/playground/call';
import { literal, stringLiteral } from '../src/playground/code';
import { PRESETS } from '../src/playground/presets';
import { CHANGES, DEFAULTS, READS, WRITES } from '../src/playground/scene';

const evaluate = (expression) => new Function(`return ${expression}`)();

function runModule(code, data) {
  const [, name] = /^import \{ (\w+) \} from 'pathlens';\n/.exec(code);
  const call = ts.transpile(code.split('\n').at(-1), { target: ts.ScriptTarget.ESNext });
  const run = new Function(name, 'jsonPath', 'data', `return ${call}`);
  return run(Reflect.get(core, name), jsonPath, data);
}

test('any text is quoted to itself, on one line', () => {
  const tricky = fc.constantFrom(...'\'"`\\$ {}\n\r\u2028\u202e\ud800\0');
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: tricky }), fc.string({ unit: 'binary' })), (text) => {
      expect(evaluate(stringLiteral(text))).toBe(text);
      expect(stringLiteral(text)).not.toMatch(/[\n\r\u2028\u202e]/);
    }),
  );
});

test('any JSON value is written as itself', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => void expect(evaluate(literal(value))).toEqual(value)),
  );
});

test('__proto__ stays a key', () => {
  const value = evaluate(literal(JSON.parse('{"__proto__": {"admin": true}}')));
  expect([Object.keys(value), value.admin]).toEqual([['__proto__'], undefined]);
});

const json = '{"it\'s": {"n": 2, "s": "Ab", "on": true}, "xs": [1]}';
const keys = { multiply: 'n', add: 'n', uppercase: 's', lowercase: 's', toggle: 'on' };

test.each([
  ...PRESETS.map(({ scene }) => scene),
  ...[...READS, ...WRITES].map((operation) => ({
    ...DEFAULTS,
    json,
    operation,
    path: 'xs[0]',
    to: "it's.m",
  })),
  ...CHANGES.map((change) => ({
    ...DEFAULTS,
    json,
    operation: 'modify',
    path: `it's.${keys[change]}`,
    change,
    amount: '-1.5',
  })),
])('the code for $operation $path gives what the playground shows', (scene) => {
  const { code, run } = callOf(scene);
  expect(runModule(code, JSON.parse(scene.json))).toEqual(run(JSON.parse(scene.json)));
});

test.each([
  [{ operation: 'modify', amount: '1); alert(1' }, 'Write a number'],
  [{ operation: 'modify', amount: ' ' }, 'Write a number'],
  [{ operation: 'set', value: 'alert(1)' }, 'The value is JSON'],
  [
    { operation: 'set', value: '12345678901234567899' },
    /^JavaScript would round \d+ to \d+\. Put it in quotes to write it as text\.$/,
  ],
  [{ operation: 'insert', value: '[1e999]' }, /^JavaScript would round 1e999 to Infinity\. Put it/],
  [
    { operation: 'set', value: '{"a":1,"a":2}' },
    /^The key "a" repeats in the value\. Write it once\.$/,
  ],
])('%j is refused', (query, message) => {
  expect(() => callOf({ ...DEFAULTS, ...query })).toThrow(message);
});
