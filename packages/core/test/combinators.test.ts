import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import {
  absent,
  allOf,
  choose,
  compose,
  eachKey,
  entries,
  find,
  findOrAppend,
  first,
  firstOf,
  get,
  getAll,
  getOrThrow,
  getter,
  has,
  inverse,
  iso,
  keyIgnoreCase,
  keysWhere,
  lazy,
  lens,
  modify,
  modifyAsync,
  optic,
  optional,
  partsOf,
  prism,
  remove,
  reverseGet,
  select,
  set,
  struct,
  sublist,
  traversal,
  upsert,
  when,
  whenShape,
  withDefault,
} from '../src';
import { codeOf, errorOf, frozen } from './expectations';

const at = (path) => optic().at(path);
const inc = (n) => n + 1;
const head = lens(
  (xs) => xs[0],
  (xs, x) => [x, ...xs.slice(1)],
);
const negated = iso(
  (n) => -n,
  (n) => -n,
);
const digits = prism((s) => (/^\d+$/.test(s) ? +s : absent), String);
const second = optional(
  (xs) => (xs.length > 1 ? xs[1] : absent),
  (xs, x) => xs.with(1, x),
);
const backwards = traversal(
  (xs) => xs.toReversed(),
  (xs, fn) => xs.map((x) => fn(x)),
);
const values = allOf('n', at('kids[*]').compose(lazy(() => values)));

describe.each([
  ['lens', head, [1, 5], [1], [2, 5]],
  ['iso', negated, 3, [-3], 2],
  ['prism', at('[*]').compose(digits), ['1', 'x'], [1], ['2', 'x']],
  ['optional', at('[*]').compose(second), [[1], [1, 2]], [2], [[1], [1, 3]]],
  ['traversal', backwards, [1, 5], [5, 1], [2, 6]],
  ['select', select((s) => s.a[0]), { a: [1] }, [1], { a: [2] }],
  ['when', at('[*]').compose(when((n) => n > 1)), [1, 2], [2], [1, 3]],
  ['whenShape', at('*').compose(whenShape('list')).at('*'), [[1], { a: 5 }], [1], [[2], { a: 5 }]],
  ['find', find((n) => n > 1), [1, 2, 3], [2], [1, 3, 3]],
  ['findOrAppend', findOrAppend((n) => n > 1), [1, 2], [2], [1, 3]],
  ['keysWhere', keysWhere(/a/g), { a: 1, aa: 2, b: 3 }, [1, 2], { a: 2, aa: 3, b: 3 }],
  ['eachKey', eachKey(), { a: 1, b: 2 }, ['a', 'b'], { a1: 1, b1: 2 }],
  ['keyIgnoreCase', keyIgnoreCase('AB'), { ab: 1 }, [1], { ab: 2 }],
  ['withDefault', at('a.b').compose(withDefault(0)), {}, [0], { a: { b: 1 } }],
  ['firstOf', firstOf('a', 'b', 'c'), { b: 1, c: 1 }, [1], { b: 2, c: 1 }],
  ['allOf', allOf('b', '*', 'z'), { a: 1, b: 5 }, [5, 1], { a: 2, b: 6 }],
  ['struct', struct({ x: 'a[0]', y: 'b' }).at('*'), { a: [1], b: 5 }, [1, 5], { a: [2], b: 6 }],
  ['partsOf', partsOf('[*].n').at('[-1]'), [{ n: 1 }, { n: 5 }, {}], [5], [{ n: 1 }, { n: 6 }, {}]],
  ['lazy', values, { n: 1, kids: [{ n: 5 }] }, [1, 5], { n: 2, kids: [{ n: 6 }] }],
  ['sublist', sublist((n) => n > 1).at('[-1]'), [5, 7, 1], [7], [5, 8, 1]],
  ['inverse', inverse(iso(String, Number)), '1', [1], '2'],
  ['choose', choose((s) => s.use), { use: 'b', a: 1, b: 5 }, [5], { use: 'b', a: 1, b: 6 }],
])('%s', (_, inner, part, foci, changed) => {
  const data = frozen({ part, other: {} });
  const plain = at('part').compose(inner);

  describe.each([
    ['after a path', plain],
    ['in allOf', allOf(plain, plain)],
    ['in firstOf', firstOf('nowhere', plain)],
    ['in partsOf', partsOf(plain).at('[*]')],
    ['in struct', struct({ all: partsOf(plain) }).at('all[*]')],
    ['in lazy', lazy(() => plain)],
  ])('%s', (_, target) => {
    test('reads', () => {
      expect(getAll(data, target).toSorted()).toEqual(foci.toSorted());
      expect(foci).toContain(first(data, target));
      expect(has(data, target)).toBe(true);
    });

    test('writes, and shares the rest', async () => {
      for (const result of [
        modify(data, target, inc),
        await modifyAsync(data, target, async (n) => n + 1),
      ]) {
        expect(result.part).toStrictEqual(changed);
        expect(result.other).toBe(data.other);
      }
    });

    test('returns the input for no change', async () => {
      expect(modify(data, target, (x) => x)).toBe(data);
      expect(await modifyAsync(data, target, async (x) => x)).toBe(data);
    });
  });

  test('reads in order', () => expect(getAll(data, plain)).toEqual(foci));
});

test('kinds and printing', () => {
  const optics = [
    optic(),
    at('a[0]'),
    digits,
    at('a?.b'),
    at('a[+]'),
    at('*'),
    getter(inc),
    compose('*', getter(inc)),
  ];
  expect(optics.map((each) => each.kind)).toEqual([
    'iso',
    'lens',
    'prism',
    'optional',
    'optional',
    'traversal',
    'getter',
    'fold',
  ]);
  expect(`${at('users[*]').compose(when(inc)).at(['a.b', 0]).at('c?.[-1]')}`).toBe(
    'users[*].when()["a.b"][0].c?.[-1]',
  );
  expect(`${at('ok?').at('x')}`).toBe('["ok?"].x');
  expect(inspect(at('a[*]'))).toBe('traversal(a[*])');
  expect(Object.isFrozen(at('a'))).toBe(true);
});

test('inverse turns a chain of isos round, and refuses any other kind', () => {
  const text = negated.compose(iso(String, Number));
  expect(inverse(text).kind).toBe('iso');
  expect(get('5', inverse(text))).toBe(-5);
  expect(reverseGet(inverse(text), -5)).toBe('5');
  expect(get(5, inverse(inverse(text)))).toBe('-5');
  expect(get(5, inverse(optic()))).toBe(5);
  for (const other of [digits, head, at('a')]) expect(codeOf(() => inverse(other))).toBe('kind');
});

test('get reads through an optional and then a getter, which is still a fold', () => {
  const next = at('a?.n').compose(getter(inc));
  expect(next.kind).toBe('fold');
  expect(get({ a: { n: 1 } }, next)).toBe(2);
  expect(get({ a: null }, next)).toBe(undefined);
  expect(
    get(
      1,
      compose(
        getter(inc),
        when((n) => n > 5),
      ),
    ),
  ).toBe(undefined);
  expect(codeOf(() => getOrThrow({}, next))).toBe('missing');
  expect(codeOf(() => get([1], compose('*', getter(inc))))).toBe('kind');
});

test("a prism's own set keeps what its build cannot know", () => {
  const ok = prism(
    (s) => s.ok ?? absent,
    (value) => ({ ok: value }),
    (s, value) => ({ ...s, ok: value }),
  );
  expect(modify({ ok: 1, at: 7 }, ok, inc)).toEqual({ ok: 2, at: 7 });
  expect(reverseGet(ok, 2)).toEqual({ ok: 2 });
});

test('an optic does not follow later changes to its key array', () => {
  const keys = ['a'];
  const target = at(keys);
  keys[0] = 'b';
  expect(get({ a: 1, b: 2 }, target)).toBe(1);
});

test.each([
  ['when', at('[*]').compose(when((n) => n > 1)), [1, 2, 3], [1]],
  ['find', find((n) => n > 1), [1, 2, 3], [1, 3]],
  ['keysWhere', keysWhere((key) => key < 'b'), { a: 1, b: 2 }, { b: 2 }],
  ['keyIgnoreCase', keyIgnoreCase('A'), { a: 1, b: 2 }, { b: 2 }],
  ['eachKey', eachKey().compose(when((key) => key === 'a')), { a: 1, b: 2 }, { b: 2 }],
  ['withDefault', at('*').compose(withDefault(0)), { a: 1, b: undefined }, {}],
  ['firstOf', firstOf('z', 'a', 'b'), { a: 1, b: 2 }, { b: 2 }],
  ['allOf', allOf('[0]', '1', '[-3]'), [7, 8, 9], [9]],
  ['struct', struct({ x: '[0]', y: '[1]' }), [7, 8, 9], [9]],
  ['partsOf', partsOf('[:2]'), [7, 8, 9], [9]],
  ['a key past a lens', head.at('a'), [{ a: 1 }], [{}]],
])('remove through %s', (_, target, data, result) => {
  expect(remove(frozen(data), target)).toStrictEqual(result);
});

test('what makes no sense is a kind error', async () => {
  for (const [target, part] of [
    [head, [1]],
    [negated, 1],
    [digits, '1'],
    [second, [1, 2]],
    [backwards, [1]],
  ]) {
    expect(codeOf(() => remove({ part }, at('part').compose(target)))).toBe('kind');
    expect(codeOf(() => entries(part, target))).toBe('kind');
  }
  for (const target of [eachKey(), struct({ x: 'a' }), partsOf('*'), getter(inc)]) {
    expect(codeOf(() => entries({ a: 1 }, target))).toBe('kind');
  }
  for (const target of [
    getter(inc),
    compose('*', getter(inc)),
    allOf(getter(inc)),
    lazy(() => getter(inc)),
  ]) {
    for (const write of [set, modify, upsert])
      expect(codeOf(() => write([], target, inc))).toBe('kind');
    await expect(modifyAsync([], target, inc)).rejects.toMatchObject({ code: 'kind' });
  }
  expect(codeOf(() => reverseGet(head, 1))).toBe('kind');
  expect(codeOf(() => struct({ all: '*' }))).toBe('kind');
  expect(codeOf(() => remove({}, ''))).toBe('kind');
});

test('a wrong argument is reported where the optic is made', () => {
  for (const make of [
    lens,
    iso,
    prism,
    optional,
    getter,
    traversal,
    select,
    when,
    find,
    findOrAppend,
    keysWhere,
    keyIgnoreCase,
    lazy,
    struct,
    partsOf,
    allOf,
    firstOf,
    compose,
  ]) {
    expect(codeOf(() => make(7))).toBe('syntax');
  }
});

test('entries give keys through the combinators that have them', () => {
  const data = { Rows: [{ n: 1 }, { n: 2 }] };
  const target = compose(
    keyIgnoreCase('rows'),
    find((row) => row.n > 1),
    allOf('n', at('m').compose(withDefault(0))),
  );
  expect(entries(data, target)).toEqual([
    [['Rows', 1, 'n'], 2],
    [['Rows', 1, 'm'], 0],
  ]);
});

test('first and has stop early through every combinator', () => {
  const tree = { n: 1, kids: [{ n: 2 }, { n: 3 }] };
  for (const target of [
    '**',
    '*',
    values,
    allOf('n', 'kids'),
    keysWhere(/./),
    eachKey(),
    compose('kids', backwards),
    partsOf('*').at('*'),
  ]) {
    for (const read of [first, has]) {
      const seen = vi.fn(() => true);
      read(tree, compose(target, when(seen)));
      expect(seen).toHaveBeenCalledTimes(1);
    }
  }
});

test('reverseGet builds through a chain, and set through an iso creates', () => {
  expect(reverseGet(compose(digits, negated, when(inc)), -4)).toBe('4');
  expect(set({}, at('a').compose(negated), 2)).toEqual({ a: -2 });
  expect(set({}, at('a').compose(head), 2)).toEqual({});
  expect(codeOf(() => getOrThrow('x', digits))).toBe('missing');
});

test('select records one chain of properties', () => {
  expect(
    set(
      { a: [{}] },
      select((s) => s.a[0]['x.y']),
      1,
    ),
  ).toEqual({ a: [{ 'x.y': 1 }] });
  expect(`${select((s) => s?.a.length)}`).toBe('a.length');
  const chains = [
    (s) => s.a + 1,
    (s) => s.xs.at(0),
    (s) => [s.a],
    (s) => s.a && s.b,
    (s) => s.xs[s.i],
    () => 1,
    (s) => ({ ...s }),
    (s) => 'a' in s,
    (s) => `${s.a}`,
  ];
  for (const chain of chains) expect(codeOf(() => select(chain))).toBe('syntax');
});

test('find and findOrAppend with no match', () => {
  const list = frozen([1]);
  const big = (n) => n > 5;
  expect(set(list, find(big), 9)).toBe(list);
  expect(set({ a: 5 }, compose('a', find(big)), 9)).toEqual({ a: 5 });
  expect(set(list, findOrAppend(big), 9)).toEqual([1, 9]);
  expect(set({}, compose('xs', findOrAppend(big), 'n'), 9)).toEqual({ xs: [{ n: 9 }] });
  expect(set(new Set([1]), findOrAppend(big), 9)).toEqual(new Set([1, 9]));
  expect(modify(list, findOrAppend(big), inc)).toBe(list);
  expect(codeOf(() => set({ a: 1 }, findOrAppend(big), 9))).toBe('unsupported');
});

test('eachKey renames in place', () => {
  const swap = (key) => ({ a: 'b', b: 'a' })[key] ?? key;
  expect(Object.entries(modify(frozen({ a: 1, z: 0, b: 2 }), eachKey(), swap))).toEqual([
    ['b', 1],
    ['z', 0],
    ['a', 2],
  ]);
  expect([
    ...modify(
      new Map([
        ['7', 1],
        ['8', 2],
      ]),
      eachKey(),
      Number,
    ),
  ]).toEqual([
    [7, 1],
    [8, 2],
  ]);
  expect(getAll([1], eachKey())).toEqual([]);
  expect(errorOf(() => set({ a: 1, b: 2 }, eachKey(), 'c'))).toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining("'c'"),
  });
  expect(codeOf(() => modify({ a: 1, 7: 2 }, eachKey(), (key) => (key === 'a' ? 7 : key)))).toBe(
    'unsupported',
  );
  expect(Object.keys(set({ a: {} }, eachKey(), '__proto__'))).toEqual(['__proto__']);
  const error = new Error('kept');
  expect(
    modify({ a: [{ b: error }] }, compose('**', eachKey()), (key) => key.toUpperCase()),
  ).toEqual({ A: [{ B: error }] });
});

test('keyIgnoreCase prefers the exact key, then the first, then a new one', () => {
  expect(get({ AB: 1, ab: 2 }, keyIgnoreCase('ab'))).toBe(2);
  expect(get({ AB: 1, ab: 2 }, keyIgnoreCase('Ab'))).toBe(1);
  expect(get(new Map([['ÄB', 1]]), keyIgnoreCase('äb'))).toBe(1);
  expect(set({}, keyIgnoreCase('Ab'), 1)).toEqual({ Ab: 1 });
});

test('withDefault stands in for absent and undefined only', () => {
  const count = at('n').compose(withDefault(0));
  const empty = frozen({});
  expect([{}, { n: undefined }, { n: null }].map(get(count))).toEqual([0, 0, null]);
  expect(set(empty, count, 0)).toBe(empty);
  expect(remove(empty, count)).toBe(empty);
  expect(set({ n: 3 }, count, 0)).toEqual({ n: 0 });
  expect(set({}, allOf(compose('c', withDefault({ a: 1 }), 'b')), 2)).toEqual({
    c: { a: 1, b: 2 },
  });
});

test('firstOf and allOf create', () => {
  expect(set({}, firstOf('a.x', 'b'), 1)).toEqual({ a: { x: 1 } });
  expect(set({}, allOf('a.x', 'b[2]', 'b[0]', 'a.y'), 1)).toStrictEqual({
    a: { x: 1, y: 1 },
    b: [1, undefined, 1],
  });
  expect(codeOf(() => set({ a: 5 }, allOf('a.x'), 1))).toBe('not-a-container');
});

test('after **, the targets of allOf and firstOf match only where present', () => {
  const data = { pin: 1, user: { token: 2, name: 'Ada' } };
  for (const either of [allOf, firstOf]) {
    expect(set(data, compose('**', either('pin', 'token')), 0)).toEqual({
      pin: 0,
      user: { token: 0, name: 'Ada' },
    });
  }
});

test('struct and partsOf see a change made in place to what they hand out', async () => {
  const data = frozen([{ n: 3 }, { n: 1 }, { n: 2 }]);
  const sorted = [{ n: 1 }, { n: 2 }, { n: 3 }];
  expect(modify(data, partsOf('[*].n'), (ns) => ns.sort())).toEqual(sorted);
  expect(await modifyAsync(data, partsOf('[*].n'), async (ns) => ns.sort())).toEqual(sorted);
  expect(modify(data, struct({ n: '[0].n' }), (s) => Object.assign(s, { n: 0 }))[0]).toEqual({
    n: 0,
  });
  expect(set(data, partsOf('[*].n'), [3, 1, 2])).toBe(data);
  expect(codeOf(() => set(data, partsOf('[*].n'), [1]))).toBe('out-of-range');
});

test('struct leaves out what is absent, and creates what is written', () => {
  const pair = struct({ x: 'a.x', y: 'b' });
  expect(get({ b: 1 }, pair)).toStrictEqual({ y: 1 });
  expect(set({ b: 1 }, pair, { x: undefined, y: 2 })).toStrictEqual({ b: 2 });
  expect(set({}, at('in').compose(pair), { x: 1, y: 2 })).toEqual({ in: { a: { x: 1 }, b: 2 } });
  expect(codeOf(() => set({}, pair, 5))).toBe('not-a-container');
});

test('partsOf keeps the changes of both an outer and an inner focus', () => {
  const mark = (x) => (typeof x === 'number' ? x + 1 : { ...x, seen: true });
  expect(modify({ a: { b: 1 } }, partsOf('**'), (all) => all.map(mark))).toEqual({
    a: { b: 2, seen: true },
    seen: true,
  });
});

test('lazy goes 1,000 levels down, and refuses more, or a cycle', async () => {
  const chain = (levels) =>
    Array.from({ length: levels }).reduce((kid) => ({ n: 0, kids: [kid] }), { n: 0 });
  expect(getAll(modify(chain(500), values, inc), values)).toEqual(Array(501).fill(1));
  expect(first(await modifyAsync(chain(500), values, inc), values)).toBe(1);
  expect(codeOf(() => getAll(chain(1001), values))).toBe('limit');
  const links = allOf(
    'n',
    compose(
      'next',
      lazy(() => links),
    ),
  );
  const list = (length) => Array.from({ length }).reduce((next) => ({ n: 0, next }), 0);
  expect(getAll(modify(list(999), links, inc), links)).toEqual(Array(999).fill(1));
  expect(errorOf(() => getAll(list(1001), links)).message).toContain('Over 1000 levels');
  const loop = { n: 0, kids: [] };
  loop.kids.push(loop);
  expect(codeOf(() => set(loop, values, 1))).toBe('cycle');
  const endless = lazy(() => endless);
  expect(codeOf(() => getAll({}, endless))).toBe('cycle');
  expect(
    getAll(
      { n: 1 },
      lazy(() => lazy(() => values)),
    ),
  ).toEqual([1]);
});

test('a focus that is built on each read does not count as changed', async () => {
  const data = frozen(['[ 1 ]', '[ 2 ]']);
  const json = iso(JSON.parse, JSON.stringify);
  const both = struct({ a: at('[0]').compose(json), b: at('[1]').compose(json) });
  for (const target of [partsOf(at('*').compose(json)), both]) {
    expect(modify(data, target, (x) => x)).toBe(data);
    expect(await modifyAsync(data, target, (x) => x)).toBe(data);
    expect(
      set(
        data,
        target
          .at('*')
          .at('[0]')
          .compose(when((n) => n > 1)),
        3,
      ),
    ).toEqual(['[ 1 ]', '[3]']);
  }
});
