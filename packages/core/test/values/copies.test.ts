import * as namespace from 'node:os';
import { runInNewContext } from 'node:vm';
import { AxiosError, AxiosHeaders } from 'axios';
import { enableMapSet, freeze } from 'immer';
import { List } from 'immutable';
import { isObservable, observable } from 'mobx';
import mongoose from 'mongoose';
import { createElement, memo } from 'react';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import {
  allOf,
  classInstances,
  createOperations,
  get,
  getAll,
  optic,
  remove,
  set,
} from '../../src';
import { shallowCopy } from '../../src/values/shallow-copy';
import { codeOf, errorOf } from '../expectations';

class Dto {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

enableMapSet();

describe('Maps and Sets of any make', () => {
  test.each([
    ['another realm', (pairs) => runInNewContext('new Map(pairs)', { pairs })],
    ['MobX', (pairs) => observable.map(pairs)],
    ['valtio', proxyMap],
    ['Vue', (pairs) => reactive(new Map(pairs))],
    ['Immer, frozen', (pairs) => freeze(new Map(pairs))],
  ])('a Map of %s', (_, make) => {
    const map = make([['data', 1]]);
    expect([get({ map }, 'map.data'), get(map, 'size'), getAll([map], '[*].data')]).toEqual([
      1,
      undefined,
      [1],
    ]);
    const copy = set(set(map, 'data', 2), 'size', 3);
    copy.set('later', 4);
    expect(Object.fromEntries(copy)).toEqual({ data: 2, size: 3, later: 4 });
    expect([[...map], remove(map, 'data').size]).toEqual([[['data', 1]], 0]);
  });

  test.each([
    ['another realm', (members) => runInNewContext('new Set(members)', { members })],
    ['MobX', (members) => observable.set(members)],
    ['valtio', proxySet],
    ['Vue', (members) => reactive(new Set(members))],
  ])('a Set of %s', (_, make) => {
    const members = make([1, 2]);
    expect(getAll({ members }, 'members[*]')).toEqual([1, 2]);
    expect([...set(remove(members, '[@=1]'), '[+]', 3)]).toEqual([2, 3]);
    expect([...members]).toEqual([1, 2]);
  });

  test('a copy of a MobX array is an ordinary one', () => {
    const copy = set(observable([1, 2]), '[0]', 3);
    expect([copy, isObservable(copy)]).toEqual([[3, 2], false]);
  });

  class Folded extends Map {
    get(key) {
      return super.get(key.toLowerCase());
    }
    has(key) {
      return super.has(key.toLowerCase());
    }
    set(key, value) {
      return super.set(key.toLowerCase(), value);
    }
    delete(key) {
      return super.delete(key.toLowerCase());
    }
  }

  class Tags extends Set {
    add(tag) {
      return super.add(tag.toLowerCase());
    }
  }

  test('a subclass that stores in its own way is refused', () => {
    expect(codeOf(() => set(new Folded([['key', 1]]), 'New', 2))).toBe('unsupported');
    expect(codeOf(() => set(new (class extends Tags {})(), '[+]', 'B'))).toBe('unsupported');
  });

  test('with shallowCopy, such a subclass makes the change itself', () => {
    const copying = (Base) =>
      class extends Base {
        [shallowCopy]() {
          return new this.constructor(this);
        }
      };
    const map = new (copying(Folded))([['key', 1]]);
    expect([...set(set(map, 'Key', 2), 'New', 3)].join()).toBe('key,2,new,3');
    expect([remove(map, 'KEY').size, ...map]).toEqual([0, ['key', 1]]);
    expect([...set(new (copying(Tags))(['a']), '[+]', 'B')]).toEqual(['a', 'b']);
  });

  test('a subclass that only reads in its own way is copied, under the keys that it lists', () => {
    class Lenient extends Map {
      has(key) {
        return super.has(key.toLowerCase());
      }
    }
    const map = new Lenient([['key', 1]]);
    expect(set(map, 'key', 2)).toStrictEqual(new Lenient([['key', 2]]));
    expect(codeOf(() => set(map, 'Key', 2))).toBe('unsupported');
  });
});

test('process.env and a module namespace are copied as plain objects', () => {
  for (const [data, key] of [
    [process.env, 'PATH'],
    [namespace, 'EOL'],
  ]) {
    const copy = set({ data }, 'data.added', 1).data;
    expect(copy).toStrictEqual({ ...data, added: 1 });
    expect([getAll({ data }, `**.${key}`)[0], data.added]).toEqual([data[key], undefined]);
  }
});

describe('a copy that would not show the write is refused', () => {
  const User = mongoose.model('User', new mongoose.Schema({ name: String, password: String }));
  class Account {
    #balance = 1;
    get balance() {
      return this.#balance;
    }
  }
  class Bound {
    password = 'secret';
    toJSON = () => ({ user: { pw: this.password } });
  }
  const tokens = new WeakMap();
  class Session {
    constructor(token) {
      tokens.set(this, token);
    }
    get token() {
      return tokens.get(this);
    }
  }
  class Hidden {
    #password = 'secret';
    toJSON() {
      return { password: this.#password };
    }
  }

  test.each([
    ['a Mongoose document', () => new User({ password: 'secret' })],
    ['a DOMException', () => new DOMException('m')],
    ['a getter on a private field', () => new Account()],
    ['a getter on a WeakMap', () => new Session('t')],
    ['a toJSON bound to the original', () => new Bound()],
    ['a toJSON on a private field', () => new Hidden()],
  ])('%s', (_, make) => {
    const data = make();
    const before = JSON.stringify(data);
    const { code, message } = errorOf(() => set({ data }, 'data.password', '***'));
    expect([code, JSON.stringify(data)]).toEqual(['unsupported', before]);
    expect(message).toMatch(/replace it whole, use mutate/);
  });

  test('removing what is inherited', () => {
    for (const data of [new User({ password: 's' }), Object.create({ password: 's' })]) {
      expect(codeOf(() => remove(data, 'password'))).toBe('unsupported');
    }
  });
});

describe('walks', () => {
  test('a search enters every instance, and a bare ** only the one that it starts at', () => {
    const data = new Dto({ token: 1, inner: new Dto({ token: 2 }), plain: { token: 3 } });
    for (const target of ['**.token', optic().at('**').compose(allOf('token'))]) {
      expect(getAll(data, target)).toEqual([1, 2, 3]);
      expect(remove(data, target)).toStrictEqual(new Dto({ inner: new Dto({}), plain: {} }));
    }
    expect(getAll(data, '**.*')).toEqual([1, data.inner, data.plain, 3]);
  });

  test("React's elements and components are leaves", () => {
    const data = { icon: createElement('a', { href: '/' }), Row: memo(() => null) };
    expect(getAll(data, '**')).toEqual([data, data.icon, data.Row]);
    expect(getAll(data.icon, '**.href')).toEqual([]);
    expect(get(set(data, 'icon.props.href', '/b'), 'icon.props.href')).toBe('/b');
  });

  test("classInstances redacts an axios error's headers", () => {
    const headers = new AxiosHeaders({ Authorization: 'secret', 'Content-Type': undefined });
    const error = new AxiosError('failed', 'ERR_BAD_REQUEST', { url: '/', headers });
    const redacted = createOperations([classInstances]).set({ error }, '**.Authorization', '***');
    expect(redacted.error.config.headers.get('authorization')).toBe('***');
    expect(JSON.stringify(redacted)).not.toContain('secret');
    expect([redacted.error.message, headers.get('authorization')]).toEqual(['failed', 'secret']);
  });

  test('classInstances leaves opaque values and the insides of collections alone', () => {
    const leaves = [
      new Date(),
      new URL('file:///'),
      Buffer.of(1),
      List([1]),
      new Headers({ a: 1 }),
    ];
    expect(createOperations([classInstances]).getAll(leaves, '**')).toEqual([leaves, ...leaves]);
  });
});
