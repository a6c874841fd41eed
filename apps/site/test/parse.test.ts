import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_DEPTH } from '../src/json/builder';
import { indent } from '../src/json/indent';
import { parseDocument } from '../src/json/parse';
import { Refusal } from '../src/json/refusal';

test.each([
  ['[1,\r\n2\r\n3]', 'Line 3, column 1: expected a comma before this.'],
  ['{“a”: 1}', 'Line 1, column 2: strings take straight quotes.'],
  ['["😀", Ada]', 'Line 1, column 7: Ada is not JSON; keys and text go in double quotes.'],
  ['{ a: alert(1) }', 'Line 1, column 6: alert(1) is code, which is never run'],
  [`{ a: \`\${b}\` }`, 'is code'],
  ['{ get a() {} }', 'is code'],
  ['{ a: 1, ...b }', '...b is code'],
  ['{ a: 1\n b: 2 }', 'Line 2, column 2: unexpected token.'],
  ['{ a: 1 }; b()', 'Line 1, column 11: expected the end'],
  ['[1,,2]', 'Line 1, column 4: expected a value.'],
  ["{ a: 'C:\\Users' }", 'write a backslash as'],
  ['{}\n{}\n{"a" 1}', 'Line 3, column 6: expected a colon'],
  ['```json {} ```', 'Line 1, column 1: put each Markdown fence on a line of its own'],
  ['{"a": [1', 'Line 1, column 9: expected ] to close the array.'],
  ['["a\n"]', 'Line 1, column 2: this string has no closing quote'],
  ['"C:\\Users"', 'write a backslash as \\\\'],
  ['{"a": "1\\.2"}', 'write a backslash as'],
  ['[007]', 'Line 1, column 2: a number cannot start with 0'],
  ['[1,\u200b2]', 'Line 1, column 4: remove the invisible character U+200B.'],
  ['{} {}', 'Line 1, column 4: expected the end'],
])('%j is refused with its place and a fix', (text, message) => {
  expect(() => parseDocument(text)).toThrow(message);
});

test.each([
  ['{"a": [1]}', 'JSON', { a: [1] }],
  ['{\n // one\n "a": [1,], /* two */\n}', 'JSONC', { a: [1] }],
  ['// log\n{"a":1}\r\n\r\n[2]\n"x"\n', 'NDJSON', [{ a: 1 }, [2], 'x']],
  ["{ id: 1, name: 'Ada' }", 'JavaScript', { id: 1, name: 'Ada' }],
  [
    '// data\nconst a: Row[] = [`x`, -0x10, 1_000, +.5, 7n];',
    'JavaScript',
    ['x', -16, 1000, 0.5, 7],
  ],
  ['export default ({ 1: undefined, b: -Infinity })', 'JavaScript', { 1: undefined, b: -Infinity }],
  ['{ id: 12345678901234567890n }', 'JavaScript', { id: 12345678901234567000 }],
])('%j is read as %s', (text, form, value) => {
  expect(parseDocument(text)).toMatchObject({ form });
  expect(parseDocument(text).value).toStrictEqual(value);
});

test('calls JSON exactly what JSON.parse takes, and places every fault', () => {
  const junk = fc.constantFrom(...'{}[],:"\\/*-+.e0 \t\n\f\v\u2028\u0001', '');
  fc.assert(
    fc.property(fc.json(), fc.nat(), junk, fc.nat(1), (json, at, insert, removed) => {
      const cut = at % (json.length + 1);
      const text = json.slice(0, cut) + insert + json.slice(cut + removed);
      let expected: unknown;
      try {
        expected = JSON.parse(text);
      } catch {
        let read: unknown;
        try {
          read = parseDocument(text).form;
        } catch (error) {
          read = error instanceof Refusal && error.offset >= 0 && 'refused';
        }
        expect(['JSONC', 'NDJSON', 'JavaScript', 'YAML', 'refused']).toContain(read);
        return;
      }
      const { form, value } = parseDocument(text);
      expect([form, value]).toEqual(['JSON', expected]);
    }),
    { numRuns: 3000 },
  );
});

test('a pasted byte-order mark is passed over, and offsets still count it', () => {
  expect(parseDocument('\uFEFF[1]')).toMatchObject({ value: [1], root: { from: 1, to: 4 } });
});

test.each([
  ['0.12345678901234567891', '0.12345678901234568'],
  ['12345678901234567890', '12345678901234567000'],
  ['-9007199254740993', '-9007199254740992'],
  ['1e999', 'Infinity'],
  ['1e-999', '0'],
])('warns that %s becomes %s', (numeral, read) => {
  expect(parseDocument(`[\n${numeral}]`).losses).toEqual([
    {
      offset: 2,
      refusal: expect.stringContaining(`round ${numeral} to ${read}.`),
      message: `Line 2, column 1: JavaScript rounds ${numeral} to ${read}, and filters see that; the text keeps its digits.`,
    },
  ]);
});

test('another spelling of the same number is no loss', () => {
  expect(parseDocument('[1.50, 1E3, -0, 0.0, 100e-2, 1e21, 0.0000001, 0.1]').lossCount).toBe(0);
});

test('warns of a repeated key however it is spelled, and counts what it does not list', () => {
  const { value, losses, lossCount } = parseDocument(
    '{"a":1,"\\u0061":2,"a":3,"a":4,"a":5,"b":{"a":0}}',
  );
  expect(value).toEqual({ a: 5, b: { a: 0 } });
  expect(losses[0].message).toBe(
    'Line 1, column 8: the key "a" repeats; only its last value is read.',
  );
  expect([losses.length, lossCount]).toEqual([3, 4]);
});

test('__proto__ is an own key', () => {
  const { value } = parseDocument('{"__proto__": {"admin": true}}');
  expect(Object.keys(value)).toEqual(['__proto__']);
  expect(value.admin).toBeUndefined();
});

test('nesting is bounded', () => {
  expect(parseDocument('['.repeat(MAX_DEPTH) + ']'.repeat(MAX_DEPTH)).depth).toBe(MAX_DEPTH);
  expect(() => parseDocument('['.repeat(100_000))).toThrow(
    'column 501: the playground takes up to 500',
  );
});

test('formatting changes only white space', () => {
  expect(indent('{"2":1.50,"1":[12345678901234567890],"2":"a  b"}')).toBe(
    '{\n  "2": 1.50,\n  "1": [\n    12345678901234567890\n  ],\n  "2": "a  b"\n}',
  );
});

test('formatting lays out as JSON.stringify does', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(indent(`\uFEFF${JSON.stringify(value)}\n`)).toBe(JSON.stringify(value, null, 2));
    }),
  );
});

test('formatting is refused where it would pass the size limit', () => {
  const json = `${'['.repeat(400)}${'0,'.repeat(10_000)}0${']'.repeat(400)}`;
  expect(() => indent(json)).toThrow(/^Once formatted, the document is 8\.\d MB/);
});
