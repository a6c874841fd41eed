import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { keysAt } from '../src/json/locate';
import { parseDocument, parseValue } from '../src/json/parse';
import { matchesOf } from '../src/playground/matches';

function reads(form, rows) {
  test.each(rows)('reads %j', (text, value) => {
    for (const saved of [text, `\uFEFF${text}\n`.replaceAll('\n', '\r\n')]) {
      const parsed = parseDocument(saved);
      expect([parsed.form, parsed.value, parsed.losses]).toEqual([form, value, []]);
    }
  });
}

const refuses = (rows) =>
  test.each(rows)('refuses %j', (text, message) => {
    expect(() => parseDocument(text)).toThrow(message);
  });

function lit(text, path) {
  const { marks, areas } = matchesOf(parseDocument(text), path);
  const cut = (ends) => [...ends].flatMap((at, i) => (i % 2 ? text.slice(ends[i - 1], at) : []));
  return { marks: cut(marks).filter(Boolean), areas: cut(areas) };
}

const a = { a: 1 };

describe('a source file', () => {
  reads('JavaScript', [
    ['export const shop = { a: 1 } as const;', a],
    ['const config = { a: 1 }; export default config;', a],
    ["'use strict'; module.exports = { a: 1 }", a],
    ['/** Settings. */\n"use strict";\nvar c = { a: 1 };\nmodule.exports = c;', a],
    ["import type { C } from 'c';\nexport default { a: 1 } satisfies C;", a],
    ['type F = { f: () => 1 };\nconst c: { a: 1; f?: () => 1 } = { a: 1 };\nexport { c };', a],
    ['interface C { a: 1 }\nexport const c = <C>{ a: 1 as 1 };\nexport type D = typeof c;', a],
    ["const { x } = require('x'), y = require('y');\nmodule.exports = { a: 1 };", a],
    ['const c = Object.freeze({ a: 1 }); export { c as default };', a],
    ['const c = { a: 1 }; exports.c = c;', a],
    ['let c = 0; c = { a: 1 }; export = c;', a],
    ['window.DATA = { a: 1 };', a],
    ['{ a: 1 } as const', a],
    ['export const a = 1;\nexport const b = [2];', { a: 1, b: [2] }],
    ['exports.a = 1; module.exports.b = 2;', { a: 1, b: 2 }],
    ['const a = 1, b = 2; module.exports = { a };', a],
    ['const text = `\n\\`\\`\\`\na: 1\n`', '\n```\na: 1\n'],
    ["'use it'", 'use it'],
  ]);

  refuses([
    ['const c = { a: 1 };\nc.a = 2;', 'Line 2, column 1: c.a = 2 is code'],
    ['module.exports = {};\nmodule.exports.a = 1;', 'Line 2, column 1: module.exports.a = 1 is'],
    ['const c = [];\nfor (;;) c.push(1);', 'Line 2, column 1: for (;;) c.push(1); is code'],
    ['export default defineConfig({ a: 1 });', 'column 16: defineConfig({ a: 1 }) is code'],
    ['export default { a: run() }', 'column 21: run() is code'],
    ['const a = [1, 2];\nconst b = [3, c];', 'Line 2, column 15: c is code'],
    ['const c: number[] = [1 2]', 'column 24: unexpected token'],
    ["import c from 'c';", 'expected a value'],
  ]);

  test('a match lights up where it is declared', () => {
    expect(lit('const c = { a: 7 as const };\nexport default c;', 'a').marks).toEqual(['7']);
  });
});

describe('YAML', () => {
  reads('YAML', [
    ['a: 1', a],
    ['# settings\n\n"a": 1 # one', a],
    ['  a: 1\n  b:\n', { a: 1, b: null }],
    ['- a: 1\n- [x, {y}]', [a, ['x', { y: null }]]],
    ['---\na: 1\n---\n', a],
    ['a: 1\n---\na: 1', [a, a]],
    ['type: object\nimport: no', { type: 'object', import: 'no' }],
    ['/users/{id}:\n  1.10: 2024-01-02', { '/users/{id}': { '1.10': '2024-01-02' } }],
    ['%YAML 1.1\n---\na: yes\nb: 2024-01-02', { a: true, b: '2024-01-02' }],
    ['text: |\n  ```\n  x,\n  ```\nn: 0x10', { text: '```\nx,\n```\n', n: 16 }],
    ['x: &x\n  a: 1\ny: *x', { x: a, y: a }],
    [
      '- &x {a: 1, b: 1}\n- &y {b: 2, c: 2}\n- a: 3\n  <<: [*x, *y]',
      [
        { a: 1, b: 1 },
        { b: 2, c: 2 },
        { a: 3, b: 1, c: 2 },
      ],
    ],
    ['__proto__:\n  a: 1', JSON.parse('{"__proto__":{"a":1}}')],
  ]);

  const levels = Array.from({ length: 9 }, (_, n) => `- &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  refuses([
    ['a:\n\tb: 1', 'Line 2, column 1: this is not valid YAML: YAML is indented with spaces'],
    ['a: b: c', 'put text that holds ": " in quotes'],
    ['a: *b', 'Line 1, column 4: the alias *b has no anchor before it'],
    ['a: &a\n  b: *a', 'Line 2, column 6: the alias *a is inside'],
    ['a: {{ name }}', 'a key must be text'],
    ['<<: 1\na: 1', '<< takes a mapping'],
    ['"a": 1,\n"b": 2', 'put { } around them'],
    ["a: 1,\nb: 'x',\n", 'put { } around them'],
    [['- &a0 1', ...levels].join('\n'), 'aliases can repeat up to 500,000 values'],
  ]);

  test.each([
    ['zip: 01234', 1234, '01234 is read as the number 1234'],
    ['zip: !Ref code', 'code', 'paths do not see the tag !Ref'],
    ['zip: 1\nzip: 2', 2, 'the key "zip" repeats'],
    ['zip: 12345678901234567890', 12345678901234567000, 'the text keeps its digits'],
  ])('warns of %j', (text, zip, warning) => {
    const { value, losses } = parseDocument(text);
    expect([value, losses[0].message]).toEqual([{ zip }, expect.stringContaining(warning)]);
  });

  test('gives back what the library writes', () => {
    const record = fc.dictionary(fc.stringMatching(/^\w+$/), fc.jsonValue(), { minKeys: 1 });
    fc.assert(
      fc.property(record, (value) => {
        const json = JSON.stringify(value);
        expect(parseDocument(stringify(JSON.parse(json))).value).toEqual(parseDocument(json).value);
      }),
    );
  });

  test('matches light up, and a click finds its keys, also on an alias', () => {
    const text = 'x: &x\n  a: 1\n  b: two\ny: *x\n';
    expect(lit(text, 'x')).toEqual({ marks: [], areas: ['a: 1\n  b: two'] });
    expect(lit(text, '*.*').marks).toEqual(['1', 'two', '*x']);
    const { root } = parseDocument(text);
    expect(keysAt(root, text.indexOf('two'))).toEqual(['x', 'b']);
    expect(keysAt(root, text.indexOf('*x'))).toEqual(['y']);
  });

  test('a value to write is never YAML', () => {
    expect(() => parseValue('Note: call Ada')).toThrow('Line 1');
  });
});

describe('Markdown', () => {
  reads('Markdown', [
    ['```json\n{"a": 1}\n```', a],
    ['Here is the data:\n\n```json\n{"a": 1}\n```\n\nAnything else?', a],
    ['```json title="a.json" {1}\n{"a": 1}\n```', a],
    ['# Title\n~~~yaml\na: 1\n~~~', a],
    ['   ```ts\n   const c = { a: 1 };\n   ```', a],
    ['```\n{"a": 1}', a],
  ]);

  refuses([
    ['Data:\n```json\n{"a" 1}\n```', 'Line 3, column 6: expected a colon'],
    ['```\n1\n```\n```\n2\n```', 'Line 4, column 1: a second Markdown code block'],
    ['```csv\na,b\n1,2\n```', 'looks like CSV'],
  ]);
});

describe('another format is named', () =>
  refuses([
    ['id,name\n1,Ada\n2,Bo', 'looks like CSV'],
    ['"id";"name"\r\n1;"Ada; Bo"', 'looks like CSV'],
    ['id\tname\n1\tAda', 'looks like CSV'],
    ['Report: March\n\nid,name\n1,Ada', 'looks like CSV'],
    ['sep=;\nid;name\n1;Ada', 'looks like CSV'],
    ['| id | name |\n|---|---|\n| 1 | Ada |', 'another table'],
    ['<?xml version="1.0"?>\n<a/>', 'looks like XML'],
    ['[package]\nname = "x"', 'looks like TOML'],
    ['# keys\nHOST=a.example\nPORT=80', '.env'],
  ]));
