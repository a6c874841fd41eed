import { observable } from 'mobx';
import mongoose from 'mongoose';
import { describe, expect, test, vi } from 'vitest';
import { reactive, readonly } from 'vue';
import { absent, compose, insert, modify, move, mutate, remove, set, withDefault } from '../../src';
import { codeOf } from '../expectations';

const defaults = () => ({ n: 0, deep: { list: [], tags: new Set(), map: new Map([['k', {}]]) } });

const later = (at) => [
  insert(compose(at, 'deep.list[0]'), 1),
  set(compose(at, 'deep.tags[+]'), 1),
  set(compose(at, 'deep.map.k.x'), 1),
];

const written = {
  n: 1,
  deep: { list: [1], tags: new Set([1]), map: new Map([['k', { x: 1 }]]) },
};

describe.each([
  ['plain', (data) => data],
  ['Vue', reactive],
])('what %s data only borrows is never changed, by a later write either', (_, store) => {
  test("a prototype's object", () => {
    const prototype = { d: defaults() };
    const data = store(Object.create(prototype));
    for (const writer of [set('d.n', 1), ...later('d')]) mutate(data, writer);
    expect([prototype.d, data.d]).toEqual([defaults(), written]);
  });

  test('a default', () => {
    const fallback = defaults();
    const at = compose('d', withDefault(fallback));
    const data = store({});
    for (const writer of [set(compose(at, 'n'), 1), ...later(at)]) mutate(data, writer);
    expect([fallback, data.d]).toEqual([defaults(), written]);
  });
});

test('an inherited object that holds itself is copied once', () => {
  const d = { n: 0, inner: {} };
  d.inner.back = d;
  const data = Object.create({ d });
  mutate(data, set('d.n', 1));
  expect([d.n, data.d.n, data.d.inner === d.inner]).toEqual([0, 1, false]);
});

describe('a move that its destination refuses leaves the value where it was', () => {
  class Copying {
    #list = [];
    get list() {
      return [...this.#list];
    }
  }
  const computed = observable({
    get list() {
      return null;
    },
  });

  test.each([
    ['a getter with no setter', new Copying()],
    ['a read-only field', Object.defineProperty({}, 'list', { value: null })],
    ['a frozen list', { list: Object.freeze([]) }],
    ["MobX's computed", computed],
    ["Vue's readonly", { list: readonly([]) }],
  ])('%s', (_, to) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (const make of [
      () => [1, 2],
      () => ({ a: 1 }),
      () => new Map([['a', 1]]),
      () => new Set([1]),
    ]) {
      const data = { from: make(), to };
      expect(() => mutate(data, move('from.*', 'to.list[+]'))).toThrow();
      expect(data.from).toEqual(make());
    }
    warn.mockRestore();
  });
});

test("a field that is removed from a Mongoose document's nested object leaves its JSON too", () => {
  const schema = new mongoose.Schema({ login: { name: String, pin: String } });
  const document = new (mongoose.model('Account', schema))({ login: { name: 'a', pin: '1' } });
  mutate(document, remove('login.pin'));
  expect(document.toJSON().login).toEqual({ name: 'a' });
});

test('a removal that the holder ignores is an error', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const data of [{ a: 1 }, [1], new Map([['a', 1]]), new Set([1])]) {
    expect(codeOf(() => mutate(readonly(data), remove('*')))).toBe('unsupported');
  }
  warn.mockRestore();
});

test('a store may convert what it is given, and a Set may take back what it lost', () => {
  const store = observable({ members: new Set() });
  mutate(store, [set('members[+]', { id: 1 }), modify('members.*', ({ id }) => ({ id: id + 1 }))]);
  expect([...store.members]).toEqual([{ id: 2 }]);

  const numbers = new Set([1, 2, 3]);
  mutate(
    numbers,
    modify('*', (n) => (n > 1 ? n - 1 : absent)),
  );
  expect([...numbers]).toEqual([1, 2]);

  class Lower extends Map {
    set(key, value) {
      return super.set(key.toLowerCase(), value);
    }
  }
  const data = { from: { x: 1 }, to: new Lower() };
  mutate(data, move('from.x', 'to.X'));
  expect([data.from, [...data.to]]).toEqual([{}, [['x', 1]]]);
});

test('a move that can be seen to fail touches nothing', () => {
  const data = { from: { x: 1, y: 2 }, to: Object.freeze({}) };
  expect(codeOf(() => mutate(data, move('from.x', 'to.x')))).toBe('unsupported');
  expect(Object.keys(data.from)).toEqual(['x', 'y']);
});

test('what cannot be copied inside an inherited object stays shared', () => {
  const cache = new (class extends Map {
    #hits = 0;
    get hits() {
      return this.#hits;
    }
  })();
  const data = Object.create({ d: { n: 1, cache } });
  mutate(data, set('d.n', 2));
  expect([data.d.n, data.d.cache === cache]).toEqual([2, true]);
});
