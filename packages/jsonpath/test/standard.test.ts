import { getAll } from '@pathlens/core';
import { describe, expect, test } from 'vitest';
import { jsonPath, locate, query } from '../src';

const letters = ['a', 'b', 'c', 'd', 'e'];
const mixed = [0, 1, 0.5, '', '1', true, false, null, [], {}];

/** Each row is a query, the data and the values. None of them has repeats. */
const selects = (rows) =>
  test.each(rows)('%s on %j', (text, data, values) => {
    expect(query(data, text)).toEqual(values);
    expect(getAll(data, jsonPath(text))).toEqual(values);
    expect(locate(data, text).flatMap((path) => query(data, path))).toEqual(values);
  });

describe('names', () =>
  selects([
    ['$', null, [null]],
    ['$.a.b', { a: { b: null } }, [null]],
    ['$ .a ["b"]\n[ 0 ]', { a: { b: [1] } }, [1]],
    ['$.length', [1], []],
    ['$.length', 'text', []],
    ['$..length', { a: [1], b: { length: 2 } }, [2]],
    ["$['0']", [1], []],
    ["$..['0']", [[1], { 0: 2 }], [2]],
    ["$['constructor','toString','__proto__']", {}, []],
    ['$.__proto__.a', JSON.parse('{"__proto__":{"a":1}}'), [1]],
    ["$['*','','a.b']", { '*': 1, '': 2, 'a.b': 3, c: 4 }, [1, 2, 3]],
    ['$.☺.𝒳.true.a0e1', { '☺': { 𝒳: { true: { a0e1: 1 } } } }, [1]],
    ['$.a\u00a0b.\u2003', { 'a\u00a0b': { '\u2003': 1 } }, [1]],
    ['$..\ufeffin\u3000', [{ '\ufeffin\u3000': 1 }], [1]],
    ['$.a1\u00a02.b\u2028or\u2028c', { 'a1\u00a02': { 'b\u2028or\u2028c': 1 } }, [1]],
    ['$[?@.a\u00a0undefined == 1].*', [{ 'a\u00a0undefined': 1 }], [1]],
    [String.raw`$['\'"\\\/\b\f\n\r\t']`, { '\'"\\/\b\f\n\r\t': 1 }, [1]],
    [String.raw`$["\u0000\u001F\uD83D\ude00\"'"]`, { '\0\x1f😀"\'': 1 }, [1]],
    [String.raw`$['\\u0001', '\\']`, { '\\u0001': 1, '\\': 2 }, [1, 2]],
    ["$[' 0.5', '===', '[(', 'a and b']", { ' 0.5': 1, '===': 2, '[(': 3 }, [1, 2, 3]],
  ]));

describe('indexes and slices', () =>
  selects([
    ['$[1,-1,5,-6]', letters, ['b', 'e']],
    ['$[0,-1,0:1]', { 0: 1, '-1': 2, length: 1 }, []],
    ['$[0]', 'text', []],
    ['$[9007199254740991,-9007199254740991]', letters, []],
    ['$[-9007199254740991:9007199254740991]', letters, letters],
    ['$[1:3]', letters, ['b', 'c']],
    ['$[3:1]', letters, []],
    ['$[-2:]', letters, ['d', 'e']],
    ['$[::2]', letters, ['a', 'c', 'e']],
    ['$[::-2]', letters, ['e', 'c', 'a']],
    ['$[9:-9:-3]', letters, ['e', 'b']],
    ['$[3:0:-1]', letters, ['d', 'c', 'b']],
    ['$[::0]', letters, []],
    ['$[::-1]', [], []],
  ]));

describe('wildcards and descent', () =>
  selects([
    ['$.*', { a: 1, b: [2] }, [1, [2]]],
    ['$.*', 'text', []],
    ['$..*', [[[1]], [2]], [[[1]], [2], [1], 1, 2]],
    ['$..a', { b: { a: 1 }, a: { a: 2 } }, [{ a: 2 }, 1, 2]],
    ["$..['b','a']", { a: 1, b: { a: 2, b: 3 } }, [{ a: 2, b: 3 }, 1, 3, 2]],
    ['$..a..b', { a: { x: { b: 1 } }, b: 2 }, [1]],
  ]));

describe('comparisons', () =>
  selects([
    ['$[?@ == 1]', mixed, [1]],
    ['$[?@ == -0]', mixed, [0]],
    ['$[?@ == 0.5]', mixed, [0.5]],
    ['$[?0.05E+1==@||@==0e3]', mixed, [0, 0.5]],
    ['$[?@ > -0.5 && @ < 10e-1]', mixed, [0, 0.5]],
    ['$[?@ == null]', mixed, [null]],
    ['$[?@ <= true]', mixed, [true]],
    ['$[?@ < true]', mixed, []],
    ["$[?@ >= '']", mixed, ['', '1']],
    ['$[?@.x == @.y]', [1, { x: null }], [1]],
    ['$[?@.x <= @.y]', [1, { x: 1 }], [1]],
    ['$[?@.x != 1]', [{}, { x: 1 }], [{}]],
    [
      '$[?@ == $[0]]',
      [{ a: [1], b: 2 }, { b: 2, a: [1] }, { a: [1] }],
      Array(2).fill({ a: [1], b: 2 }),
    ],
    ['$[?@ == $[0]]', [[], {}, { length: 0 }], [[]]],
    ['$[?@ == $[0]]', [[7], { 0: 7 }], [[7]]],
    ["$[?@ > '\uffff']", ['😀', '\ue000', '\uffff!'], ['😀', '\uffff!']],
    ["$[?@ < '😁']", ['😀', '😂', '\ue000'], ['😀', '\ue000']],
  ]));

describe('logic', () =>
  selects([
    ['$[?@]', mixed, mixed],
    ['$[?@.a]', [{ a: false }, { a: null }, {}], [{ a: false }, { a: null }]],
    ['$[?!@.*]', [[], [0], 1], [[], 1]],
    ['$[?!(!@.a)]', [{ a: 1 }, {}], [{ a: 1 }]],
    ['$[?@ == 1 || @ == 2 && @ == 3]', [1, 2, 3], [1]],
    ['$[?(@ == 1 || @ == 2) && !(@ == 1)]', [1, 2, 3], [2]],
    ['$[?@ > 1]', { a: 1, b: 2 }, [2]],
    ['$.xs[?@[?@ == $.n]]', { n: 2, xs: [[1], [2]] }, [[2]]],
  ]));

describe('functions', () =>
  selects([
    [
      '$[?length(@) == 2]',
      ['ab', '😀', '😀😀', [1, 2], { a: 1, b: 2 }, 2],
      ['ab', '😀😀', [1, 2], { a: 1, b: 2 }],
    ],
    ['$[?length(@) == @.none]', [1, 'a', null], [1, null]],
    ['$[?count(@[0,0]) == 2]', [[1], []], [[1]]],
    ['$[?count(@..*) == 2]', [[[1]], [1]], [[[1]]]],
    ['$[?count(@[0, *, 1:, ?@ > 1]) == 5]', [[1, 2], [1]], [[1, 2]]],
    ['$[?value(@.*) == 1]', [[1], [1, 1], []], [[1]]],
    ['$[?match(@, "1")]', ['1', 1, ['1'], '11'], ['1']],
    ['$[?search(@, 1)]', ['1', 1], []],
    [
      '$[?match(@.t, @.p)].t',
      [
        { t: 'a', p: 'a' },
        { t: 'a', p: 'b' },
        { t: 'b', p: '.' },
      ],
      ['a', 'b'],
    ],
  ]));

describe('I-Regexp', () => {
  const passes = (name, pattern, text) =>
    query([{ pattern, text }], `$[?${name}(@.text, @.pattern)]`).length === 1;

  test.each([
    ['a|b', 'b', 'ab'],
    ['.', '😀', '\n'],
    ['.', '\u2028', '\r'],
    ['[.]', '.', 'a'],
    ['a\\.\\-[\\-\\]]', 'a.-]', 'ab-]'],
    ['[^-a-c😀]', 'd', '😀'],
    ['[a-]', '-', 'b'],
    ['\\p{Lu}\\P{L}[\\p{Nd}x]', 'Ж!٣', 'ж!٣'],
    ['(ab){2,10}c{0,}/,', 'abab/,', 'ab/,'],
    ['^a', 'a', 'ab'],
    ['a$', 'a', 'ba'],
    ['[$]5', '$5', '5'],
    ['a{01,002}', 'aa', 'aaa'],
    ['a$', 'a', 'a\n'],
    ['', '', 'a'],
  ])('%j matches %j and not %j', (pattern, yes, no) => {
    expect([passes('match', pattern, yes), passes('match', pattern, no)]).toEqual([true, false]);
    expect(passes('search', pattern, yes)).toBe(true);
  });

  test('search finds a part', () => expect(passes('search', 'b.', 'abcd')).toBe(true));

  test.each(
    String.raw`\d \w \s \b1 (?:1) (?=1) 1+? 1** (1)\1 \u0031 [^] 1)(1 (1 1{,2} \p{Digit} [1-2-3] [[1]`.split(
      ' ',
    ),
  )('%s in the data is no I-Regexp, so it matches nothing', (pattern) => {
    expect([passes('match', pattern, '11'), passes('search', pattern, '11 ')]).toEqual([
      false,
      false,
    ]);
  });
});

test('query and locate keep repeats, and a traversal drops them', () => {
  expect(query(letters, '$[1,0,-4,:1]')).toEqual(['b', 'a', 'b', 'a']);
  expect(locate(letters, '$[1,-4]')).toEqual(['$[1]', '$[1]']);
  expect(getAll(letters, jsonPath('$[1,0,-4,:1]'))).toEqual(['b', 'a']);
  const nested = { a: { a: { b: 1 } } };
  expect(query(nested, '$..a..b')).toEqual([1, 1]);
  expect(getAll(nested, jsonPath('$..a..b'))).toEqual([1]);
});

test('a normalized path has one spelling', () => {
  expect(locate({ 0: [1] }, '$..*')).toEqual(["$['0']", "$['0'][0]"]);
  expect(locate({ '\'"\\/\b\f\n\r\t\0\v\x1f\x7f😀': 1 }, '$.*')).toEqual([
    `${String.raw`$['\'"\\/\b\f\n\r\t\u0000\u000b\u001f`}\x7f😀']`,
  ]);
});
