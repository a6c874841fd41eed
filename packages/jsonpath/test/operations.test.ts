import { runInNewContext } from 'node:vm';
import * as core from '@pathlens/core';
import { compile } from '@pathlens/core/compile';
import { omit, pick } from '@pathlens/core/tree';
import { Map as ImmutableMap } from 'immutable';
import { describe, expect, test } from 'vitest';
import { jsonPath, locate, query } from '../src';

const { getAll, modify, mutate, optic, remove, set } = core;

test.each([
  '$.b',
  '$.a.b',
  '$.xs[1]',
  '$.xs[-2]',
  '$.xs.length',
  '$.a[0]',
  "$.xs['0']",
  '$.n.x',
  '$..z',
])('a write at %s creates nothing', (text) => {
  const data = { a: { 0: 1 }, xs: [1], n: null };
  expect(set(data, jsonPath(text), 9)).toBe(data);
  expect(core.upsert(data, jsonPath(text), () => 9)).toBe(data);
});

test('a write shares what it does not change', () => {
  const data = { rows: [{ n: 1 }, { n: 2 }] };
  const { rows } = set(data, jsonPath('$..[?@.n == 2].n'), 3);
  expect(rows).toEqual([{ n: 1 }, { n: 3 }]);
  expect(rows[0]).toBe(data.rows[0]);
});

test('filters see the data as it was, also in place', () => {
  const data = [1, 1, 2, 1];
  mutate(data, set(jsonPath('$[?@ == $[0]]'), 2));
  expect(data).toEqual([2, 2, 2, 2]);
  const rows = [{ n: 1 }, { n: 1 }];
  mutate(rows, set(jsonPath('$[?@ == $[0]].n'), 9));
  expect(rows).toEqual([{ n: 9 }, { n: 9 }]);
  const tree = { a: { b: { c: [] } } };
  expect(remove(tree, jsonPath('$..[?length(@) == 0]'))).toEqual({ a: { b: {} } });
});

test('$ is the value at which the traversal starts', () => {
  const groups = [
    { max: 1, xs: [1, 2] },
    { max: 2, xs: [2, 3] },
  ];
  const over = optic().at('*').compose(jsonPath('$.xs[?@ > $.max]'));
  expect(getAll(groups, over)).toEqual([2, 3]);
  expect(set({}, optic().at('a').compose(jsonPath('$')), 1)).toEqual({});
  expect(set(1, jsonPath('$'), 2)).toBe(2);
});

test('the other operations take it', async () => {
  const data = { a: [{ n: 1, m: 0 }, { n: 2 }], b: [] };
  const [ones, ns] = [jsonPath('$.a[?@.n == 1]'), jsonPath('$..n')];
  expect([core.first(data, ns), core.has(data, ones)]).toEqual([1, true]);
  expect(pick(data, [ns])).toEqual({ a: [{ n: 1 }, { n: 2 }] });
  expect(omit(data, [ns])).toEqual({ a: [{ m: 0 }, {}], b: [] });
  expect(core.move(data, ones, 'b[+]')).toEqual({ a: [{ n: 2 }], b: [{ n: 1, m: 0 }] });
  expect(core.assign(data, ones, { m: 5 }).a[0]).toEqual({ n: 1, m: 5 });
  expect(core.insert([1, 2], jsonPath('$[?@ == 2]'), 9)).toEqual([1, 9, 2]);
  expect(getAll(await core.modifyAsync(data, ns, async (n) => -n), compile(ns))).toEqual([-1, -2]);
  expect(`${ns}`).toBe('jsonPath("$..n")');
});

test('a slice with a step works on a list too long for the arguments of a call', () => {
  const list = Array.from({ length: 150_000 }, (_, index) => index);
  expect(core.first(list, jsonPath('$[::-1]'))).toBe(149_999);
  expect(remove(list.slice(0, 5000), jsonPath('$[::-2]'))).toEqual(query(list, '$[:5000:2]'));
});

describe('values that JSON does not have', () => {
  class User {
    id = 1;
    boss = { id: 2 };
  }
  const date = new Date(0);
  const sparse = Object.assign([], { 1: 'b' });

  test.each([
    ['$.m.a', { m: new Map([['a', 1]]) }, [1]],
    ['$..a', [new Map([['x', { a: 1 }]])], [1]],
    ['$[0]', new Map([[0, 1]]), []],
    ["$['a',0]", new Set(['a', 0]), []],
    ['$[?@ > 1]', new Set([1, 2]), [2]],
    ['$[?length(@) == 1].a', [new Map([['a', 1]])], [1]],
    ['$[-1,::2]', Uint8Array.of(1, 2, 3, 4), [4, 1, 3]],
    ['$.length', Uint8Array.of(1), []],
    ['$[*].boss.id', [new User()], [2]],
    ['$..id', new User(), [1, 2]],
    ['$..id', [new User()], [1, 2]],
    ['$[?count(@..id) == 2][0].id', [[new User()]], [1]],
    ['$..*', { date }, [date]],
    ['$[?@ == $[0]]', [date, {}, new Date(1)], [date]],
    ['$..type', [{ $$typeof: Symbol('element'), type: 'div' }], []],
    ['$[0,*,::-1]', sparse, ['b', 'b'], ['b']],
    ['$[?@.a].a', [{ a: undefined }, {}], [undefined]],
    ['$..a[0]', runInNewContext('({ x: { a: [1] } })'), [1]],
    ['$..a', Object.assign(Object.create(null), { a: 1 }), [1]],
  ])('%s on %o', (text, data, values, once = values) => {
    expect(query(data, text)).toEqual(values);
    expect(getAll(data, jsonPath(text))).toEqual(once);
    const seen = [];
    mutate(
      { data },
      modify(optic().at('data').compose(jsonPath(text)), (value) => {
        seen.push(value);
        return value;
      }),
    );
    expect(new Set(seen)).toEqual(new Set(once));
  });

  test.each([
    '$..password',
    "$..['password','pin']",
    '$..[?@.password].password',
    '$..[?@.password, ?@.pin].password',
    '$..[*, 0].password',
    '$..*.password',
    '$..account..password',
    '$..account..*.password',
  ])('%s finds a secret in an instance and in the cause of an error', (text) => {
    class Account {
      login = { password: 'hunter2' };
    }
    const error = new Error('failed', { cause: { password: 'hunter2' } });
    const data = { account: [new Account(), error] };
    expect(new Set(locate(data, text))).toEqual(
      new Set(["$['account'][0]['login']['password']", "$['account'][1]['cause']['password']"]),
    );
    const [account, cleaned] = remove(data, jsonPath(text)).account;
    expect([account.login, cleaned.cause, cleaned.message]).toEqual([{}, {}, 'failed']);
    expect([account instanceof Account, cleaned instanceof Error]).toEqual([true, true]);
    expect(error.cause).toEqual({ password: 'hunter2' });
  });

  test.each([new Headers({ password: 'x' }), ImmutableMap({ password: 'x' })])(
    '.. does not pass over %o in silence',
    (collection) => {
      const data = [{ collection }];
      for (const text of ['$..password', '$..*', '$..[0,1]', '$[?@..password]']) {
        for (const run of [query, locate, (data, text) => remove(data, jsonPath(text))]) {
          expect(() => run(data, text)).toThrow(expect.objectContaining({ code: 'unsupported' }));
        }
      }
    },
  );

  test('locate names the keys of a Map, and refuses what no path can name', () => {
    expect(
      locate(
        new Map([
          ['a', 1],
          [7, 2],
        ]),
        '$.*',
      ),
    ).toEqual(["$['a']", "$['7']"]);
    expect(() => locate(new Set(['a']), '$.*')).toThrow(/No normalized path/);
    expect(() => locate(new Map([[{}, 1]]), '$.*')).toThrow(/No normalized path/);
  });
});
