import { runInNewContext } from 'node:vm';
import { AxiosHeaders } from 'axios';
import { Chunk, HashMap } from 'effect3';
import { Map as ImmutableMap, List } from 'immutable';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import * as core from '../../src';
import * as compiling from '../../src/compile';
import { missingPaths, omit, pick, unknownPaths } from '../../src/tree';
import { codeOf, errorOf } from '../expectations';

const { allOf, batch, entries, firstOf, getAll, keyIgnoreCase, keysWhere, mutate, optic } = core;
const { modify, modifyAsync, remove, rename, set } = core;

class User {
  name = 'Ada';
  password = 'secret';
}

const anywhere = (target) => optic().at('**').compose(target);

const searches = [
  ['a key', '**.password'],
  ['a key pattern', '**.pass*'],
  ['a filter', '**[@=secret]'],
  ['keyIgnoreCase', anywhere(keyIgnoreCase('PASSWORD'))],
  ['keysWhere', anywhere(keysWhere(/^pass/))],
  ['allOf', anywhere(allOf('password', 'token'))],
  ['firstOf', anywhere(firstOf('token', 'password'))],
];

describe.each(searches)('a search by %s', (_, search) => {
  test('finds what an instance, an error and its cause hold', () => {
    const cause = Object.assign(new RangeError('inner'), { user: new User() });
    const data = { user: new User(), error: new TypeError('outer', { cause }) };
    expect(entries(data, search).map(([keys]) => keys.join('.'))).toEqual([
      'user.password',
      'error.cause.user.password',
    ]);
    expect(pick(data, [search])).toEqual({
      user: { password: 'secret' },
      error: { cause: { user: { password: 'secret' } } },
    });
  });

  test.each([
    ['remove', (data) => remove(data, search)],
    ['omit', (data) => omit(data, [search])],
    ['batch', (data) => batch(data, [set('n', 2), omit([search])])],
    ['/compile', (data) => compiling.remove(data, compiling.compile(optic().compose(search)))],
  ])('lets %s copy just what changes, each as its class', (_, act) => {
    const other = new (class Other {})();
    const error = new AggregateError([new User()], 'outer', { cause: new User() });
    const result = act({ error, other, n: 1 });
    expect(result.other).toBe(other);
    expect(result.error).toBeInstanceOf(AggregateError);
    expect(result.error).toMatchObject({ message: 'outer', stack: error.stack });
    for (const user of [result.error.cause, result.error.errors[0]]) {
      expect(user).toBeInstanceOf(User);
      expect({ ...user }).toEqual({ name: 'Ada' });
    }
    expect(error.cause.password).toBe('secret');
  });

  test.each([remove(search), omit([search])])('changes an instance in place', (writer) => {
    const user = new User();
    const data = { error: new Error('e', { cause: user }) };
    mutate(data, writer);
    expect(data.error.cause).toBe(user);
    expect({ ...user }).toEqual({ name: 'Ada' });
  });

  test.each([
    new Headers({ password: 'secret' }),
    new URLSearchParams('password=secret'),
    new FormData(),
    new AxiosHeaders({ password: 'secret' }),
    ImmutableMap({ password: 'secret' }),
    List([new User()]),
    Chunk.make(new User()),
    HashMap.make(['password', 'secret']),
  ])('refuses unknown collection %#, and says what to use', (collection) => {
    const data = { inside: [collection] };
    const acts = [getAll, core.has, remove, (value, target) => omit(value, [target])];
    for (const act of [...acts, (value, target) => pick(value, [target])]) {
      expect(errorOf(() => act(data, search))).toMatchObject({
        code: 'unsupported',
        message: expect.stringMatching(/adapter.*container.*redact/),
      });
    }
  });

  test('passes over what lists no contents, and elements', () => {
    const data = [
      new Date(),
      new URL('https://ada@example.com/?password=secret'),
      Buffer.from('secret'),
      new ArrayBuffer(2),
      Object.assign(() => {}, { password: 'secret' }),
      Promise.resolve(new User()),
      new WeakMap(),
      new WeakSet(),
      createElement('input', { password: 'secret' }),
    ];
    expect(getAll(data, search)).toEqual([]);
    expect(remove(data, search)).toBe(data);
    expect(omit(data, [search])).toBe(data);
  });
});

test('every operation searches alike', async () => {
  const data = [new Error('e', { cause: new User() })];
  const causeOf = ([error]) => ({ ...error.cause });
  expect(core.first(data, '**.name')).toBe('Ada');
  expect(core.reduce(data, '**.name', '', (all, name) => all + name)).toBe('Ada');
  expect(causeOf(modify(data, '**.name', (name) => `${name}!`)).name).toBe('Ada!');
  expect(causeOf(await modifyAsync(data, '**.name', async () => 'Bo')).name).toBe('Bo');
  expect(causeOf(rename(data, '**.password', 'pin'))).toEqual({ name: 'Ada', pin: 'secret' });
  expect(causeOf(core.assign(data, '**[name=Ada]', { password: '' })).password).toBe('');
  expect(core.move({ data, out: [] }, '**.password', 'out[+]').out).toEqual(['secret']);
  expect(missingPaths(data, ['**.cause.age'])).toEqual(['[0].cause.age']);
  expect(unknownPaths(data, ['**.name'])).toEqual(['[0].message', '[0].cause.password']);
});

test('a message is found, in an error of any realm, and the name that it inherits is not', () => {
  const errors = [new Error('a'), runInNewContext('new Error("b")')];
  expect(getAll(errors, '**.message')).toEqual(['a', 'b']);
  expect(getAll(errors, '**.mess*')).toEqual(['a', 'b']);
  expect(set(errors, '**.message', '').map((error) => error.message)).toEqual(['', '']);
  expect(omit(errors, ['**.name'])).toBe(errors);
  expect(remove(errors, '**.name')).toBe(errors);
});

test('a getter of a private field is found, and a write there is refused', () => {
  class Vault {
    #password = 'secret';
    get password() {
      return this.#password;
    }
  }
  const data = { vault: new Vault() };
  expect(getAll(data, '**.password')).toEqual(['secret']);
  expect(codeOf(() => remove(data, '**.password'))).toBe('unsupported');
  expect(codeOf(() => omit(data, ['**.password']))).toBe('unsupported');
  expect(omit(data, ['**.token'])).toBe(data);
});

test('an instance with a tag of its own, and a hidden key, are searched too', () => {
  class Tagged extends User {
    get [Symbol.toStringTag]() {
      return 'Tagged';
    }
  }
  const hidden = Object.defineProperty({ n: 1 }, 'password', { value: 'hidden' });
  expect(getAll([new Tagged(), hidden], '**.password')).toEqual(['secret', 'hidden']);
  const many = Array.from({ length: 30 }, (_, at) => `**.key${at}`);
  for (const more of [[], many]) {
    expect(pick([hidden], ['**.password', ...more])).toEqual([{ password: 'hidden' }]);
  }
});

test('a bare ** takes an instance as one value', () => {
  const user = new User();
  const renamed = modify({ user }, anywhere(core.eachKey()), (key) => key.toUpperCase());
  expect(renamed.USER).toBe(user);
  expect(getAll({ user }, '**.*')).toEqual([user]);
  expect(omit([[user]], ['[0].**.*'])).toEqual([[]]);
});

describe('keyIgnoreCase', () => {
  const headers = { Cookie: 'a', cookie: 'b', age: '1', COOKIE: 'c' };
  const cookie = keyIgnoreCase('cookie');

  test('writes every spelling', async () => {
    expect(remove(headers, cookie)).toEqual({ age: '1' });
    expect(omit(headers, [cookie])).toEqual({ age: '1' });
    expect(remove(new Map(Object.entries(headers)), cookie)).toEqual(new Map([['age', '1']]));
    expect(set(headers, cookie, '')).toEqual({ Cookie: '', cookie: '', age: '1', COOKIE: '' });
    const doubled = { Cookie: 'aa', cookie: 'bb', age: '1', COOKIE: 'cc' };
    expect(await modifyAsync(headers, cookie, async (text) => text + text)).toEqual(doubled);
    const copy = { ...headers };
    mutate(copy, remove(cookie));
    expect(copy).toEqual({ age: '1' });
  });

  test('reads one spelling, but searches for all', () => {
    expect(getAll(headers, cookie)).toEqual(['b']);
    expect(getAll([headers], anywhere(cookie))).toEqual(['a', 'b', 'c']);
    expect(set([{ n: 1 }], anywhere(cookie), '')).toEqual([{ n: 1 }]);
  });

  test('folds letters beyond ASCII', () => {
    expect(remove({ Straße: 1, STRASSE: 2, n: 3 }, keyIgnoreCase('strasse'))).toEqual({ n: 3 });
    expect(remove({ ΟΔΟΣ: 1, οδοσ: 2 }, keyIgnoreCase('οδος'))).toEqual({});
  });
});
