import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { maybe, must, toKeys, unchecked } from '../../src';
import { fromEntries, unflatten } from '../../src/tree';
import { formKeys } from '../../src/tree/flat-keys';
import { attempt } from '../../src/values/attempt';
import { codeOf, errorOf } from '../expectations';

const form = (query, options) => fromEntries(new URLSearchParams(query), options);

test.each([
  ['tags[]=a&tags[%2B]=b', { tags: ['a', 'b'] }],
  ['tags[]=c&tags[1]=b&tags[0]=a', { tags: ['a', 'b', 'c'] }],
  ['["a[]"][]=1', { 'a[]': ['1'] }],
  ['pet=a&pet=b&pet=a', { pet: ['a', 'b', 'a'] }],
  ['a.b=1&c=x&a[b]=2', { a: { b: ['1', '2'] }, c: 'x' }],
  ['r[0][pet]=a&r[0].pet=b', { r: [{ pet: ['a', 'b'] }] }],
  ['=x', { '': 'x' }],
  ['=x&a=1&=y', { '': ['x', 'y'], a: '1' }],
  ['user[first name]=Ada', { user: { 'first name': 'Ada' } }],
  [
    'to[a@b.org].on=1&f[price][$gte]=2',
    { to: { 'a@b.org': { on: '1' } }, f: { price: { $gte: '2' } } },
  ],
  ["q[it's 50%25, or?][007]=1", { q: { "it's 50%, or?": { '007': '1' } } }],
  ['go!=1&a[go!]=2', { 'go!': '1', a: { 'go!': '2' } }],
])('reads %s', (query, expected) => expect(form(query)).toStrictEqual(expected));

test.each([
  [
    't[][n]=a&t[][id]=1&t[][n]=b&t[][id]=2',
    [
      { n: 'a', id: '1' },
      { n: 'b', id: '2' },
    ],
  ],
  ['t[].n=1&t[][n]=2', [{ n: '1' }, { n: '2' }]],
  ['t[][a][x]=1&t[][a][y]=2&t[][a][x]=3', [{ a: { x: '1', y: '2' } }, { a: { x: '3' } }]],
  ['t[][n]=a&t[][on][]=x&t[][on][]=y&t[][n]=b', [{ n: 'a', on: ['x', 'y'] }, { n: 'b' }]],
  ['t[][u][][n]=a&t[][u][][id]=1&t[][u][][n]=b', [{ u: [{ n: 'a', id: '1' }, { n: 'b' }] }]],
  ['t[][a]=1&t[][a][b]=2&t[][a]=3', [{ a: '1' }, { a: { b: '2' } }, { a: '3' }]],
  ['t[]=1&t[][n]=2&t[]=3', ['1', { n: '2' }, '3']],
  ['t[][0]=a&t[][1]=b&t[][n]=c', [['a', 'b'], { n: 'c' }]],
  ['t[][]=1&t[][]=2', [['1'], ['2']]],
])('starts a row when the last has no room, in %s', (query, t) =>
  expect(form(query)).toStrictEqual({ t }),
);

test('keeps a repeated value that is itself a list, a file or undefined', () => {
  const pairs = [[1], undefined, [2]].map((value) => ['a', value]);
  expect(fromEntries(pairs)).toStrictEqual({ a: [[1], undefined, [2]] });
  const upload = new FormData();
  for (const name of ['a.txt', 'b.txt']) upload.append('files', new Blob([name]), name);
  expect(fromEntries(upload).files.map(({ name }) => name)).toEqual(['a.txt', 'b.txt']);
});

test("repeated: 'last' keeps the last value", () => {
  expect(form('a=1&b.c=x&a=2&t[]=1&t[]=2', { repeated: 'last' })).toEqual({
    a: '2',
    b: { c: 'x' },
    t: ['1', '2'],
  });
});

test('a marker in a key array stands for its key', () => {
  const pairs = [
    [['rows', must(0), 'n'], 1],
    [[maybe('a'), 'b'], 2],
    [unchecked('c.d'), 3],
  ];
  expect(fromEntries(pairs)).toStrictEqual({ rows: [{ n: 1 }], a: { b: 2 }, c: { d: 3 } });
});

test.each([
  ['a[]=1&a.b=2', 'out-of-range'],
  ['a=1&a[]=2', 'not-a-container'],
  ['a[*]=1', 'kind'],
  ['a[0]!=1', 'kind'],
  ['a[]!.b=1', 'kind'],
  ['a[b]c=1', 'syntax'],
  ['a[b].=1', 'syntax'],
  ['a[b=1', 'syntax'],
  ['a[999999999999]=1', 'limit'],
  ['a[6000]=1&b[][6000]=1', 'limit'],
])('refuses %s', (query, code) => expect(codeOf(() => form(query))).toBe(code));

test('refuses an unknown option value', () => {
  expect(codeOf(() => form('a=1', { repeated: true }))).toBe('syntax');
});

test.each([
  ['quoted', `["${'a'.repeat(9e6)}"]`],
  ['unclosed', `a['${'\\'.repeat(9e6)}`],
  ['empty brackets', '[]'.repeat(4.5e6)],
  ['dotted', 'a.'.repeat(4.5e6)],
  ['deep', `a${'[0]'.repeat(1000)}`],
])('a huge name is a limit error with a short message: %s', (_, name) => {
  for (const act of [() => fromEntries([[name, 1]]), () => unflatten({ [name]: 1 })]) {
    const { code, message } = errorOf(act);
    expect([code, message.length < 300]).toEqual(['limit', true]);
  }
});

test('a name that is also path text has the same keys', () => {
  const piece = fc.constantFrom(...'[[]]..ab01-+ :"!?*='.split(''), '[a]', '[0]', '.a');
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 8 }), (pieces) => {
      const name = pieces.join('');
      const keys = attempt(() => toKeys(name));
      if (Array.isArray(keys)) expect(formKeys(name)).toEqual(keys);
    }),
    { numRuns: runs(20_000) },
  );
});
