import { applyPatch } from '@pathlens/core/patch';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { runs } from '../../../vitest.runs';
import { callOf } from '../src/playground/call';
import { createEngine } from '../src/playground/engine';
import { DEFAULTS } from '../src/playground/scene';
import { textOfKeys } from '../src/playground/syntax';

/** The query for words such as `set a.b 1` or `move a b[+]`. */
function queryOf(words) {
  const [, operation, path, rest] = /^(\w+) (\S*) ?(.*)$/.exec(words);
  return { ...DEFAULTS, operation, path, value: rest, to: rest, amount: rest };
}
const rewritten = (json, words) => createEngine().rewritten({ ...queryOf(words), json });

/** Each row also holds for the same file as Windows saves it. */
const rewrites = (rows) =>
  test.each(rows)('in %j, %s', (before, words, after) => {
    expect(rewritten(before, words)).toBe(after);
    const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    if (before.includes('\n')) expect(rewritten(windows(before), words)).toBe(windows(after));
  });

const [A, B] = ['12345678901234567890', '22345678901234567891'];

describe('JSON', () =>
  rewrites([
    ['{"b":1.50,"2":"\\u00e9","1":0}', 'set 1 1.0', '{"b":1.50,"2":"\\u00e9","1":1.0}'],
    ['{"a":1}', 'set b.c [1, 2]', '{"a":1,"b":{"c":[1,2]}}'],
    ['{ "a" : 1 }\n', 'set a 1', '{ "a" : 1 }\n'],
    ['{\n\t"a": 1\n}\n', 'set b.c 2', '{\n\t"a": 1,\n\t"b": {\n\t\t"c": 2\n\t}\n}\n'],
    ['{\n    "a": {}\n}', 'set a.b 2', '{\n    "a": {\n        "b": 2\n    }\n}'],
    ['{\n  "a": ["x"]\n}', 'set a[+] "y"', '{\n  "a": ["x", "y"]\n}'],
    ['[\n  { "a": 1 }\n]', 'insert [0] {"a":0}', '[\n  { "a": 0 },\n  { "a": 1 }\n]'],
    ['{\n  "a": 1,\n  "b": 2\n}', 'remove b', '{\n  "a": 1\n}'],
    ['{\n  "a": 1,\n  "b": 2\n}', 'remove *', '{}'],
    ['[\n  1,\n\n  2,\n  3\n]', 'remove [1]', '[\n  1,\n\n  3\n]'],
    ['[ 1\n, 2\n]', 'remove [1]', '[ 1\n]'],
    ['[1.50, 1.5, 15e-1]', 'remove [0]', '[1.5, 15e-1]'],
    ['[1.0, 1.00]', 'insert [1] 1', '[1.0, 1, 1.00]'],
    ['[1.0, 1, 2]', 'move [0] [1]', '[1, 1.0, 2]'],
    ['{"a": 1.0, "b": [1]}', 'move a b[0]', '{"b": [1.0, 1]}'],
    [`[${A}1, ${A}2]`, 'move [1] [0]', `[${A}2, ${A}1]`],
    ['[{"n": "x"}]', 'move [n="x"].n [n="x"].m', '[{"m": "x"}]'],
    ['{\n  "a": 1  \n}', 'set b 2', '{\n  "a": 1,  \n  "b": 2\n}'],
    ['[2.0, 3.0]', 'move [0] [+]', '[3.0, 2.0]'],
    ['[[1.0], [1.00], 1]', 'move **[0] [+]', '[[], 1, [1.0], 1.00]'],
    ['{"a": 1.0, "b": 1}', 'move * c.d[+]', '{"c": {"d": [1.0, 1]}}'],
    [
      `[{"id":${A},"n":1},{"id":${B}}]`,
      `modify [id=${Number(A)}].n 2`,
      `[{"id":${A},"n":2},{"id":${B}}]`,
    ],
    [`{"id":${A}}`, 'move id old.id', `{"old":{"id":${A}}}`],
    ['{"a":1,"b":2,"a":3}', 'set a 4', '{"a":1,"b":2,"a":4}'],
    ['[1]\n', 'set  {"a":1}', '{ "a": 1 }\n'],
  ]));

describe('JSON with comments', () =>
  rewrites([
    ['{\n  "a": 1 // one\n}', 'set b 2', '{\n  "a": 1, // one\n  "b": 2\n}'],
    ['{\n  "a": 1, // x, y\n}', 'set b 2', '{\n  "a": 1, // x, y\n  "b": 2,\n}'],
    ['{\n  "a": 1, // one\n  "b": 2 // two\n}', 'remove b', '{\n  "a": 1 // one\n}'],
    ['{\n  /* Part */\n  "a": 1,\n  "b": 2\n}', 'remove a', '{\n  /* Part */\n  "b": 2\n}'],
    ['{\n  "a": 1,\n  // "c": 3,\n  "b": 2\n}', 'remove b', '{\n  "a": 1\n  // "c": 3,\n}'],
    ['[\n  1, // one\n  1 // two\n]', 'move [0] [1]', '[\n  1, // two\n  1 // one\n]'],
    ['[\n  1, 2, // both\n  3\n]', 'remove [1]', '[\n  1, // both\n  3\n]'],
    ['[\n  1, 2, // both\n  3\n]', 'move [1] [+]', '[\n  1, // both\n  3,\n  2\n]'],
    ['[\n  1, 2 // both\n]', 'set [+] 3', '[\n  1, 2, // both\n  3\n]'],
    ['[1, // one\n 2]', 'remove [1]', '[1 // one\n]'],
    ['[1,\n // two\n 2]', 'remove [1]', '[1\n // two\n]'],
    ['[1, /* two */ 2]', 'remove [1]', '[1 /* two */]'],
    ['{\n  // none\n}', 'set a 1', '{\n  "a": 1\n  // none\n}'],
    ['[ // all\n  // one\n  1\n]', 'insert [0] 0', '[ // all\n  0,\n  // one\n  1\n]'],
    ['[\n  1, // one\n  2 // two\n]', 'move [0] [+]', '[\n  2, // two\n  1 // one\n]'],
    [
      '{\n  "a": {\n    "x": 1 // one\n  },\n  "b": {\n    "y": 2\n  }\n}',
      'move a b.a',
      '{\n  "b": {\n    "y": 2,\n    "a": {\n      "x": 1 // one\n    }\n  }\n}',
    ],
  ]));

describe('NDJSON', () =>
  rewrites([
    ['{"a":1}\n\n{"a": 2}\n', 'set [1].a 3', '{"a":1}\n\n{"a": 3}\n'],
    ['{"a":1}\n{"a":2}\n', 'set [+] { "a": [3] }', '{"a":1}\n{"a":2}\n{"a":[3]}\n'],
    ['{"a":1}\n{"a":2}\n', 'set [*].b.c 0', '{"a":1,"b":{"c":0}}\n{"a":2,"b":{"c":0}}\n'],
    ['{"a":1}\n{"a":2}\n', 'remove [0]', '{"a":2}\n'],
    ['[1]\n[2]', 'move [1] [0]', '[2]\n[1]'],
  ]));

describe('YAML', () =>
  rewrites([
    ['mode: 0o644\nn:    1  # one\n', 'set n 2', 'mode: 0o644\nn:    2  # one\n'],
    ['a: \'x\'\nb: "x"\nc: x\n', 'set * "z"', 'a: \'z\'\nb: "z"\nc: z\n'],
    ['a: x\n', 'set a "no"', 'a: "no"\n'],
    ['a: x # c\n', 'set a "p\\nq"', 'a: "p\\nq" # c\n'],
    ['a: |\n  x\nb: 1\n', 'set a "p\\nq\\n"', 'a: |\n  p\n  q\nb: 1\n'],
    ['a: # c\nb:\n', 'set * 1.0', 'a: 1.0 # c\nb: 1.0\n'],
    ['a: 1 # c\nb: 1\n', 'set a {"p":1,"q":2}', 'a: # c\n  p: 1\n  q: 2\nb: 1\n'],
    ['a: [] # c\n', 'set a[+] 1', 'a: # c\n  - 1\n'],
    ['- 1 # c\n', 'set [0] {"p":1}', '- # c\n  p: 1\n'],
    ['a: 1  \n', 'set b 2', 'a: 1  \nb: 2\n'],
    ['a: |\n  x  \n', 'set b 2', 'a: |\n  x  \nb: 2\n'],
    ['a: yes\nb: [1]\n', 'move a b[+]', 'b: [1, yes]\n'],
    ['a: p, q\nb: [1]\n', 'move a b[+]', 'b: [1, "p, q"]\n'],
    ['a:\n  d: 2020-01-01\n  e: ~\nb: [1]\n', 'move a b[+]', 'b: [1, { d: 2020-01-01, e: ~ }]\n'],
    ['x: &x [off]\nz: *x\n', 'set z[+] 2', 'x: &x [off]\nz:\n  - off\n  - 2\n'],
    ['x: &x {t: 1}\nz:\n  <<: *x\n  u: 2\n', 'remove z.u', 'x: &x {t: 1}\nz:\n  <<: *x\n'],
    ['a: !Ref x\n', 'set a "z"', 'a: !Ref z\n'],
    [
      'a:\n    b: 1 # c\n# d\nd: 2',
      'set a.e.f[+] 1',
      'a:\n    b: 1 # c\n    e:\n        f:\n            - 1\n# d\nd: 2',
    ],
    ['a: # c\n  b: 1\n', 'set a 2', 'a: # c\n  2\n'],
    ['a:\n- x\n', 'insert a[0] {"p":1,"q":2}', 'a:\n- p: 1\n  q: 2\n- x\n'],
    ['- a: 1\n  b: 2\n', 'remove [0].a', '- b: 2\n'],
    ['a:\n  - 1\nb: 2\n', 'remove a[0]', 'a: []\nb: 2\n'],
    ['a:\n  - 1\n  # c\n  - 2\nb: 2\n', 'remove a[*]', 'a: []\n  # c\nb: 2\n'],
    ['a: # c\n  # d\n  x: 1\nb: {}\n', 'move a b.a', 'b:\n  a: # c\n    # d\n    x: 1\n'],
    ['a: [!Ref p, q]\n', 'remove a[0]', 'a: [q]\n'],
    ['a: [p]\n', 'set a[+] "q, r"', 'a: [p, "q, r"]\n'],
    ['a:\n  - !Ref p # c\n  - q\nb: []\n', 'move a[0] b[+]', 'a:\n  - q\nb:\n  - !Ref p # c\n'],
    [
      '- m: 0o644 # c\n  t: |\n    x\n- {}\n',
      'move [0] [1].k',
      '- k:\n    m: 0o644 # c\n    t: |\n      x\n',
    ],
    ['---\na: 1\n---\n# b\na: 2\n', 'set [+] {"a":3}', '---\na: 1\n---\n# b\na: 2\n---\na: 3\n'],
    ['a: 1\n...\n---\na: 2\n', 'set [0].a 3', 'a: 3\n...\n---\na: 2\n'],
    ['a: 1\n---\na: 2\n', 'remove [1]', 'a: 1\n'],
    ['a: 1\n---\na: 2\n', 'remove [0]', 'a: 2\n'],
    ['x: &x\n  t: 1\nz: *x\n', 'set **.t 2', 'x: &x\n  t: 2\nz: *x\n'],
    ['x: &x\n  t: 1\nz:\n  <<: *x\n', 'set z.t 2', 'x: &x\n  t: 1\nz:\n  <<: *x\n  t: 2\n'],
    ['x: &x [0o7]\nz: *x\n', 'set z[+] 2', 'x: &x [0o7]\nz:\n  - 0o7\n  - 2\n'],
  ]));

describe('source files and Markdown', () =>
  rewrites([
    [
      "export const c = { a: 'x' } as const;",
      'set b "y"',
      "export const c = { a: 'x', b: 'y' } as const;",
    ],
    ['{"a": NaN}', 'set b "x"', '{"a": NaN, "b": "x"}'],
    ['const c = [(1), 2 as const, 3];', 'remove [0:2]', 'const c = [3];'],
    ['const a = 1; // a\nconst b = [2];', 'set b[+] 3', 'const a = 1; // a\nconst b = [2, 3];'],
    ['Data:\n```json\n{"a": 1}\n```\nEnd', 'set a 2', 'Data:\n```json\n{"a": 2}\n```\nEnd'],
    ['Data:\n```yaml\na: 1\n```\n', 'set b 2', 'Data:\n```yaml\na: 1\nb: 2\n```\n'],
  ]));

test('lines keep their own ends where a file mixes them', () => {
  expect(rewritten('[\r\n1,\n2,\r3\r\n]', 'set [1] 0')).toBe('[\r\n1,\n0,\r3\r\n]');
});

test.each([
  ['[1]', 'set [2] 3', 'holds undefined, which JSON cannot hold'],
  ['[1e308]', 'modify [0] 10', 'holds Infinity'],
  ['x: &x\n  t: 1\nz: *x\n', 'set x.t 2', 'A YAML alias repeats'],
  ['x: &x 1\nz: *x\n', 'remove x', 'A YAML alias repeats'],
  ['a:\n  k: 1 # c\nb: [1]\n', 'move a b[+]', 'would lose its comments'],
  ['const a = 1, b = 2;', 'set c 3', "the file's variables"],
  ['{"a":1,"a":2}', 'remove a', 'the key "a" repeats'],
])('in %j, %s cannot be saved, and its result is still shown', (json, words, cause) => {
  expect(() => rewritten(json, words)).toThrow(cause);
  const engine = createEngine();
  engine.load(json);
  expect(engine.evaluate(queryOf(words))).toMatchObject({
    unsaved: expect.stringContaining(cause),
    result: { text: expect.stringMatching(/^[[{]/) },
  });
});

const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, null, true, '', 'no', 'a: b', '# x', 'p\nq\n', "it's, [so]"),
    fc.array(tie('node'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c d', '1'), tie('node'), { noNullPrototype: true }),
  ),
}));

const placesIn = (value, keys = []) =>
  Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([name, child]) => {
    const place = [...keys, Array.isArray(value) ? Number(name) : name];
    return [place, ...placesIn(child, place)];
  });

const readLines = (text) => text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));

test.each([
  ['JSON', (data) => JSON.stringify(data, null, 2), JSON.parse],
  ['minified JSON', JSON.stringify, JSON.parse],
  ['NDJSON', (data) => data.map((row) => `${JSON.stringify(row)}\n`).join(''), readLines],
  ['YAML', stringify, parse],
  ['YAML with lists at the margin', (data) => stringify(data, { indentSeq: false }), parse],
])('any write to %s is saved, and another parser reads its result', (_, write, read) => {
  const operations = fc.constantFrom('set', 'insert', 'remove', 'move');
  const rows = fc.array(node, { minLength: 2, maxLength: 3 });
  const ends = fc.constantFrom('', '', '[+]', '.z', '.z[+]', '[*]');
  const place = fc.tuple(fc.nat(), ends);
  fc.assert(
    fc.property(rows, operations, place, place, node, (data, operation, from, onto, value) => {
      const places = placesIn(data);
      const [path, to] = [from, onto].map(
        ([index, end]) => textOfKeys(places[index % places.length], 'native') + end,
      );
      const query = { ...DEFAULTS, operation, path, to, value: JSON.stringify(value) };
      let expected: unknown;
      try {
        expected = callOf(query).run(data);
      } catch {
        fc.pre(false);
      }
      const json = write(structuredClone(data));
      const engine = createEngine();
      engine.load(json);
      expect(read(engine.rewritten({ ...query, json }))).toEqual(expected);
      expect(applyPatch(data, JSON.parse(engine.patch(query)))).toEqual(expected);
    }),
    { numRuns: runs(2000) },
  );
});
