import * as namespace from 'node:querystring';
import { runInNewContext } from 'node:vm';
import { AxiosError, AxiosHeaders } from 'axios';
import { configure, makeAutoObservable, observable } from 'mobx';
import mongoose from 'mongoose';
import { createElement, memo } from 'react';
import { proxy } from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { afterAll, describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import {
  assign,
  assoc,
  batch,
  entries,
  first,
  formatPath,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  insert,
  insertAll,
  modify,
  modifyAsync,
  move,
  moveOnto,
  mutate,
  PathError,
  reduce,
  remove,
  rename,
  set,
  shapeOf,
  swap,
  transform,
  upsert,
} from '../../src';
import { applyPatch, diff, toPointer } from '../../src/patch';
import {
  flatten,
  fromEntries,
  groupBy,
  merge,
  missingPaths,
  omit,
  pick,
  prune,
  unflatten,
  unknownPaths,
} from '../../src/tree';

// Every kind of value through every function. A row makes a value that holds 'old' at `key`, and
// says what it is. A cell is the right result, read without pathlens, or the error that is named.

configure({ enforceActions: 'never' });
afterAll(() => delete process.env.PATHLENS);

class Dto {
  k = 'old';
}
class Vault {
  #k = 'old';
  get k() {
    return this.#k;
  }
  set k(k) {
    this.#k = k;
  }
}
const User = mongoose.model('User', new mongoose.Schema({ k: String }));
const foreign = (code) => () => runInNewContext(code);
const U = 'unsupported';

const rows = [
  ['a literal', 'plain', () => ({ k: 'old' })],
  ["another realm's literal", 'plain', foreign('({ k: "old" })')],
  ['a Vue object', 'plain', () => reactive({ k: 'old' })],
  ['a MobX object', 'plain', () => observable({ k: 'old' })],
  ['a valtio object', 'plain', () => proxy({ k: 'old' })],
  [
    'process.env',
    'plain',
    () => Object.assign(process.env, { PATHLENS: 'old' }),
    { key: 'PATHLENS', more: true },
  ],
  ["another realm's array", 'list', foreign('["old"]')],
  ['a Vue array', 'list', () => reactive(['old'])],
  ['a MobX array', 'list', () => observable(['old'])],
  ['a valtio array', 'list', () => proxy(['old'])],
  ["another realm's Map", 'map', foreign('new Map([["k", "old"]])')],
  ['a Vue Map', 'map', () => reactive(new Map([['k', 'old']]))],
  ['a MobX Map', 'map', () => observable.map({ k: 'old' })],
  ['a valtio Map', 'map', () => proxyMap([['k', 'old']])],
  ["another realm's Set", 'set', foreign('new Set(["old"])')],
  ['a Vue Set', 'set', () => reactive(new Set(['old']))],
  ['a MobX Set', 'set', () => observable.set(['old'])],
  ['a valtio Set', 'set', () => proxySet(['old'])],
  ['an instance', 'instance', () => new Dto()],
  ['a MobX store', 'instance', () => makeAutoObservable(new Dto()), { copy: U, fixedKeys: U }],
  ["another realm's Error", 'instance', foreign('Object.assign(new Error(), { k: "old" })')],
  ['an axios error', 'instance', () => new AxiosError('failed', 'old'), { key: 'code' }],
  ['private fields', 'instance', () => new Vault(), { copy: U, fixedKeys: U }],
  ['a Mongoose document', 'instance', () => new User({ k: 'old' }), { copy: U, fixedKeys: U }],
  [
    'a DOMException',
    'instance',
    () => Object.assign(new DOMException('m'), { k: 'old' }),
    { copy: U },
  ],
  [
    "another realm's Date",
    'opaque',
    foreign('Object.assign(new Date(), { k: "old" })'),
    { copy: U, fixedKeys: U },
  ],
  ['a React element', 'opaque', () => createElement('a', { key: 'old' }), { key: 'key' }],
  [
    'a React component',
    'opaque',
    () =>
      Object.assign(
        memo(() => null),
        { k: 'old' },
      ),
  ],
  ["axios's headers", 'opaque', () => new AxiosHeaders({ k: 'old' }), { read: U, copy: U }],
];

async function cell(act) {
  try {
    return await act();
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return error.code;
  }
}

describe.each(rows)('%s', (name, shape, make, options = {}) => {
  const { key: named, read, copy, more, fixedKeys } = options;
  const key = named ?? { list: 0, set: 'old' }[shape] ?? 'k';
  const keys = ['v', key];
  const walked = shape !== 'instance' && shape !== 'opaque';
  const peek = (value) =>
    shape === 'map' ? value.get(key) : shape === 'set' ? [...value][0] : value[key];
  const fresh = () => ({ v: make() });

  test('has its shape', () => expect(shapeOf(make())).toBe(shape));

  test.each([
    ['get', (d) => get(d, keys), 'old'],
    ['getOr', (d) => getOr(d, keys, 0), 'old'],
    ['getOrThrow', (d) => getOrThrow(d, keys), 'old'],
    ['first', (d) => first(d, keys), 'old'],
    ['has', (d) => [has(d, keys), has(d, ['v', 'size'])], [true, false]],
    ['getAll', (d) => getAll(d, keys), ['old']],
    ['entries', (d) => entries(d, keys), [[keys, 'old']]],
    ['reduce', (d) => reduce(d, keys, '', (text, value) => text + value), 'old'],
    ['pick', (d) => peek(pick(d, [keys]).v), 'old'],
    ['missingPaths', (d) => missingPaths(d, [keys, 'v.none']), ['v.none']],
    ['unknownPaths', (d) => unknownPaths(d, [keys]).includes(formatPath(keys)), false],
    ['groupBy', (d) => Object.keys(groupBy([d], [keys])), ['old']],
  ])('%s reads it', async (_, act, expected) => {
    expect(await cell(() => act(fresh()))).toEqual(read ?? expected);
  });

  test.each([
    ['set', (d) => set(d, keys, 'new'), 'new'],
    ['assoc', (d) => assoc(d, keys, 'new'), 'new'],
    ['modify', (d) => modify(d, keys, () => 'new'), 'new'],
    ['transform', (d) => transform(d, keys, () => 'new'), 'new'],
    ['upsert', (d) => upsert(d, keys, () => 'new'), 'new'],
    ['modifyAsync', (d) => modifyAsync(d, keys, async () => 'new'), 'new'],
    [
      'batch',
      (d) => batch(d, [set(keys, 'mid'), set(shape === 'set' ? ['v', 'mid'] : keys, 'new')]),
      'new',
    ],
    ['remove', (d) => remove(d, keys), undefined],
    ['omit', (d) => omit(d, [keys]), undefined],
    ['move', (d) => move(d, keys, 'out'), undefined],
  ])('%s shows in a copy, and leaves the input', async (_, act, expected) => {
    const data = fresh();
    const result = await cell(() => act(data));
    expect(typeof result === 'string' ? result : peek(result.v)).toBe(copy ?? expected);
    if (!copy && !more) expect(JSON.stringify(result.v)).not.toContain('"old"');
    expect(peek(data.v)).toBe('old');
  });

  test('insert takes a list alone', async () => {
    const result = await cell(() => [...insert(fresh(), 'v[0]', 'new').v]);
    expect(result).toEqual(shape === 'list' ? ['new', 'old'] : U);
  });

  test('mutate changes it in place', async () => {
    const data = fresh();
    const { v } = data;
    const result = await cell(() => mutate(data, set(keys, 'new')));
    expect([result, peek(data.v)]).toEqual(read ? [read, 'old'] : [undefined, 'new']);
    expect(data.v === v).toBe(!name.includes('React'));
  });

  describe.each([
    ['a copy', (data, writer) => writer(data), copy],
    ['a batch', (data, writer) => batch(data, [writer]), copy],
    ['mutate', (data, writer) => mutate(data, writer) ?? data, read],
  ])('in %s', (way, run, refusal) => {
    const isKeyed = shape !== 'list' && shape !== 'set';
    const after = (writer, look) => cell(() => look(run({ ...fresh(), other: ['new'] }, writer)));

    test('assign writes a field', async () => {
      const result = await after(assign('v', { [key]: 'new' }), ({ v }) => peek(v));
      expect(result).toBe(refusal ?? 'new');
    });

    test('swap exchanges both values', async () => {
      const result = await after(swap(keys, 'other[0]'), ({ v, other }) => [peek(v), other[0]]);
      expect(result).toEqual(refusal ?? ['new', 'old']);
    });

    test('rename takes a key alone', async () => {
      const look = ({ v }) => [peek(v), shape === 'map' ? v.get('named') : v.named];
      const data = fresh();
      const result = await cell(() => look(run(data, rename(keys, 'named'))));
      delete process.env.named;
      const code = refusal ?? (way === 'mutate' ? fixedKeys : undefined);
      expect(result).toEqual(code ?? (isKeyed ? [undefined, 'old'] : U));
      if (result === U) expect(look(data)).toEqual(['old', undefined]);
    });

    test.each([
      ['insertAll', insertAll('v[0]', ['a', 'b']), ['a', 'b', 'old']],
      ['moveOnto', moveOnto('other[0]', keys), ['new', 'old']],
    ])('%s takes a list alone', async (_, writer, expected) => {
      expect(await after(writer, ({ v }) => [...v])).toEqual(shape === 'list' ? expected : U);
    });
  });

  test('walks enter it, or take it whole', async () => {
    const data = fresh();
    expect(getAll(data, '**').includes('old')).toBe(walked);
    expect(prune(data)).toBe(data);
    const flat = flatten(data);
    const spelled = walked && shape !== 'set';
    expect(spelled ? flat[formatPath(keys)] : flat.v).toBe(spelled ? 'old' : data.v);
    for (const rebuilt of [unflatten(flat), fromEntries(Object.entries(flat))]) {
      expect(spelled ? rebuilt.v[key] : rebuilt.v).toBe(spelled ? 'old' : data.v);
    }
    const merged = merge({ v: { kept: 1 } }, data).v;
    const byKey = shape === 'plain' || shape === 'map';
    expect(byKey ? [merged.kept, merged[key]] : [merged === data.v]).toEqual(
      byKey ? [1, 'old'] : [true],
    );
  });

  test('patches edit it, or take it whole', async () => {
    const data = fresh();
    const path = toPointer(shape === 'set' ? ['v', 0] : keys);
    const edit = [{ op: 'replace', path, value: 'new' }];
    const patched = await cell(() => applyPatch(data, edit));
    if (walked)
      expect([peek(patched.v), diff(data, patched), diff(data, fresh())]).toEqual([
        'new',
        edit,
        [],
      ]);
    else expect([patched, diff({ v: 0 }, data)[0].value === data.v]).toEqual(['patch', true]);
  });
});

test('a module namespace is plain data', () => {
  expect(shapeOf(namespace)).toBe('plain');
  expect(merge({ kept: 1 }, namespace)).toStrictEqual({ kept: 1, ...namespace });
  expect(pick({ namespace }, ['namespace.parse'])).toStrictEqual({
    namespace: { parse: namespace.parse },
  });
});
