import { types, unprotect } from 'mobx-state-tree';
import protobuf from 'protobufjs';
import { createElement } from 'react';
import { createStore, produce } from 'solid-js/store/dist/store.js';
import { proxy, snapshot } from 'valtio/vanilla';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { reactive, readonly } from 'vue';
import {
  allOf,
  assign,
  batch,
  compose,
  insert,
  iso,
  modify,
  modifyAsync,
  move,
  mutate,
  optic,
  partsOf,
  remove,
  set,
  struct,
  swap,
  upsert,
  when,
} from '../../src';
import { compile } from '../../src/compile';
import { codeOf, errorOf } from '../expectations';

beforeEach(() => vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

describe('a store that ignores a write', () => {
  const make = () => ({ n: 1, user: { name: 'a' }, list: [1, 2] });

  test.each([
    ["Vue's readonly", () => readonly(make())],
    ['a Solid store outside produce', () => createStore(make())[0]],
    ['a valtio snapshot that was put back', () => proxy({ in: snapshot(proxy(make())) }).in],
  ])('%s gives an error', (_, store) => {
    for (const writer of [
      set('n', 2),
      modify('n', () => 2),
      set('user', { name: 'b' }),
      set('user.name', 'b'),
      set('list[0]', 9),
      set('list[*]', 9),
      swap('list[0]', 'list[1]'),
    ]) {
      const data = store();
      expect(codeOf(() => mutate(data, writer))).toBe('unsupported');
      expect(JSON.stringify(data)).toBe(JSON.stringify(make()));
    }
  });

  test("so do Vue's read-only Map and Set", () => {
    const data = readonly({ map: new Map([['a', 1]]), tags: new Set([1]) });
    for (const writer of [set('map.a', 2), set('map.b', 2), set('tags[+]', 2), set('tags.*', 2)]) {
      expect(codeOf(() => mutate(data, writer))).toBe('unsupported');
    }
  });
});

test('a store that already shows the value in a form of its own gives no error', () => {
  for (const store of [reactive, proxy]) {
    const user = { name: 'a', tags: ['x'] };
    const data = store({ user });
    mutate(data, set('user', user));
    expect(data.user).toEqual(user);
  }
  vi.stubEnv('PORT', '80');
  mutate(process.env, set('PORT', 80));
  expect(process.env.PORT).toBe('80');
  vi.unstubAllEnvs();
});

test('in Solid, writing undefined deletes the key of every row', () => {
  const [store, setStore] = createStore({ xs: [{ err: 'a' }, { err: 'b' }], n: 1 });
  setStore(produce((draft) => mutate(draft, [set('xs[*].err', undefined), set('n', undefined)])));
  expect(JSON.stringify(store)).toBe('{"xs":[{},{}]}');
});

describe('a move that fails in place', () => {
  const refusing = () => ({
    get key() {
      return undefined;
    },
    get list() {
      return [];
    },
    set list(_) {
      throw new Error('full');
    },
  });

  test.each([
    [() => ({ a: 1, b: 2, c: 3 })],
    [() => new Map(Object.entries({ a: 1, b: 2, c: 3 }))],
    [() => new Set([1, 2, 3])],
    [() => [1, 2, 3]],
  ])('leaves the source in its order (%#)', (make) => {
    const entries = (from) => [...(from.entries?.() ?? Object.entries(from))];
    const data = { from: make(), stuck: readonly([1]), to: refusing(), out: [] };
    expect(() => mutate(data, move('from[@=1]', 'to.list[+]'))).toThrow('full');
    expect(codeOf(() => mutate(data, move(allOf('from[@=1]', 'stuck[0]'), 'out[+]')))).toBe(
      'unsupported',
    );
    expect([entries(data.from), data.out]).toEqual([entries(make()), []]);
  });

  test('leaves a hole a hole', () => {
    const data = { from: Object.assign(['a'], { 2: 'c' }), stuck: readonly([1]), out: [] };
    const writer = move(allOf('from[0]', 'stuck[0]'), 'out[+]');
    expect(codeOf(() => mutate(data, writer))).toBe('unsupported');
    expect(Object.entries(data.from).join(' ')).toBe('0,a 2,c');
  });

  test('leaves a Set in its order after a swap', () => {
    const data = { tags: new Set([1, 2, 3]), stuck: readonly([9]) };
    expect(codeOf(() => mutate(data, swap('tags[@=1]', 'stuck[0]')))).toBe('unsupported');
    expect([...data.tags]).toEqual([1, 2, 3]);
  });

  const Item = types.model({ id: 0 });
  const tree = () => {
    const store = types
      .model({ a: types.array(Item), b: types.array(Item) })
      .create({ a: [{ id: 1 }, { id: 2 }] });
    unprotect(store);
    return store;
  };

  test('loses nothing where mobx-state-tree refuses the destination', () => {
    const store = tree();
    expect(() => mutate(store, move('a[0]', 'b[+]'))).toThrow();
    expect(store.toJSON()).toEqual({ a: [{ id: 1 }, { id: 2 }], b: [] });
  });

  test('loses nothing where mobx-state-tree refuses a move within a list', () => {
    const store = tree();
    expect(() => mutate(store, move('a[0]', 'a[1]'))).toThrow('already part of');
    expect(store.toJSON().a).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test('says so and carries the value, where the way back fails too', () => {
    let stored = 1;
    const once = {
      get n() {
        return stored;
      },
      set n(value) {
        if (stored === 1) stored = value;
      },
    };
    const data = { once, stuck: readonly({ n: 2 }) };
    expect(errorOf(() => mutate(data, swap('once.n', 'stuck.n')))).toMatchObject({
      code: 'unsupported',
      message: expect.stringContaining('could not be put back'),
      values: [1],
      cause: expect.any(Error),
    });
  });
});

test('a typed array takes a moved or swapped value only if it stores it exactly', () => {
  for (const writer of [move('from[0]', 'bytes[0]'), swap('from[0]', 'bytes[0]')]) {
    for (const value of [300, -1, 0.5, '1', 1n]) {
      const data = { from: [value], bytes: Uint8Array.of(1) };
      expect([codeOf(() => writer(data)), codeOf(() => mutate(data, writer))]).toEqual([
        'out-of-range',
        'out-of-range',
      ]);
      expect(data).toEqual({ from: [value], bytes: Uint8Array.of(1) });
    }
    expect(writer({ from: [255], bytes: Uint8Array.of(1) }).bytes[0]).toBe(255);
  }
});

test('a move past the end names the positions that there are', () => {
  expect(() => move(['a'], '[0]', '[5]')).toThrow(
    "move to '[5]': it is not a position from 0 to 0",
  );
  expect(() => insert(['a'], '[5]', 'b')).toThrow("at '[5]': it is not a position from 0 to 1");
});

describe('a value that equals an inherited default', () => {
  const source = 'syntax = "proto3"; message M { oneof k { string a = 1; int32 b = 2; } }';
  const Message = protobuf.parse(source).root.lookupType('M');

  test.each([
    set('b', 0),
    upsert('b', () => 0),
    modify('b', () => 0),
    set(allOf('b'), 0),
    set(struct({ number: 'b' }), { number: 0 }),
    set(allOf(struct({ number: 'b' })), { number: 0 }),
    set(partsOf('b'), [0]),
    set(compose('b', iso(String, Number)), '0'),
    set(allOf(compose('b', iso(String, Number))), '0'),
    assign('', { b: 0 }),
    batch([set('a', 'y'), set('b', 0)]),
  ])('is written (%#)', (writer) => {
    const message = Message.create({ a: 'x' });
    expect([Object.hasOwn(writer(message), 'b'), Object.hasOwn(message, 'b')]).toEqual([
      true,
      false,
    ]);
    mutate(message, writer);
    expect(Object.hasOwn(message, 'b')).toBe(true);
  });

  test('is written by modifyAsync', async () => {
    expect(Object.hasOwn(await modifyAsync(Message.create(), 'b', async () => 0), 'b')).toBe(true);
  });

  test('is left alone when a callback changes another field of a struct', () => {
    const both = struct({ text: 'a', number: 'b' });
    const result = modify(Message.create({ a: 'x' }), both, (old) => ({ ...old, text: 'y' }));
    expect([result.k, result.a, Object.hasOwn(result, 'b')]).toEqual(['a', 'y', false]);
  });

  test('is left alone by a write that does not reach it', () => {
    const rows = [Message.create({ b: 0 }), Message.create()];
    const onlyFirst = (calls = 0) => when(() => !calls++);
    expect(set(rows, compose('[*].b', onlyFirst()), 0)).toBe(rows);
    expect(remove(rows, '[1].b.c')).toBe(rows);
    const never = when(() => false);
    expect(set(rows, compose('[1].b', iso(String, Number), never), '0')).toBe(rows);
    expect(set(rows, compose('[1]', struct({ number: 'b' }), never), { number: 0 })).toBe(rows);
  });
});

test('every way to write keeps the hidden fields of a React element', () => {
  const element = createElement('a', { id: 1 });
  const path = 'props.id';
  for (const copy of [
    set(element, path, 2),
    set([element], `[*].${path}`, 2)[0],
    batch(element, [set(path, 2)]),
    set(element, compile(optic().at(path)), 2),
    set([element], compile(optic().at(`[*].${path}`)), 2)[0],
  ]) {
    expect(Reflect.ownKeys(copy).sort()).toEqual(Reflect.ownKeys(element).sort());
  }
});

class Row extends Array {}

test.each([Array, Row])('a hole stays a hole when the elements around it shift (%#)', (List) => {
  const sparse = () => Object.assign(List.of('a'), { 2: 'c' });
  for (const [writer, keys] of [
    [remove('[0]'), ['1']],
    [insert('[0]', 'x'), ['0', '1', '3']],
    [move('[0]', '[2]'), ['1', '2']],
  ]) {
    const changed = sparse();
    mutate(changed, writer);
    const results = [writer(sparse()), batch(sparse(), [set('[0]', 'b'), writer]), changed];
    expect(results.map(Object.keys)).toEqual([keys, keys, keys]);
  }
});
