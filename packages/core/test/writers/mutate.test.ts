import { deepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  batch,
  compose,
  createOperations,
  eachKey,
  entries,
  getAll,
  insert,
  iso,
  modify,
  move,
  mutate,
  partsOf,
  remove,
  set,
  withDefault,
} from '../../src';
import { data, key, outcome } from '../arbitraries';
import { codeOf, frozen } from '../expectations';
import { clone } from './arbitraries';

test('the fast path agrees with the plain path', () => {
  const plain = createOperations([{ is: () => false, get() {}, entries() {} }]);
  fc.assert(
    fc.property(data, fc.nat(), (source, pick) => {
      const places = entries(source, '**');
      const [keys] = places[pick % places.length];
      const [fast, slow] = [set, plain.set].map((write) => {
        const subject = clone(source);
        return [
          outcome(() => mutate(subject, write(keys, 7))),
          subject,
          outcome(() => mutate(source, write(keys, 7))),
        ];
      });
      deepStrictEqual(fast, slow);
    }),
    { numRuns: 1000 },
  );
});

test('every container keeps its identity', () => {
  const state = {
    rows: [{ n: 2 }, { n: 1 }],
    map: new Map([['k', { n: 1 }]]),
    tags: new Set([{ n: 1 }]),
    bytes: Uint8Array.of(1),
    options: { on: false },
  };
  const containers = () => new Set(getAll(state, '**').filter((each) => typeof each === 'object'));
  const before = containers();
  const result = mutate(state, [
    modify('**.n', (n) => n * 10),
    modify(partsOf('rows[*].n'), (ns) => ns.sort()),
    batch([set('bytes[0]', 2), insert('rows[0]', 0), move('rows[1]', 'map.moved')]),
    set(compose('options', withDefault({}), 'on'), true),
    modify(compose('options', eachKey()), (name) => name.toUpperCase()),
  ]);
  expect([result, state.rows, state.map.get('moved'), state.options]).toEqual([
    undefined,
    [0, { n: 20 }],
    { n: 10 },
    { ON: true },
  ]);
  expect([...containers()].filter((each) => before.delete(each))).toHaveLength(10);
  expect(before.size).toBe(0);
});

describe('what the data does not itself hold is copied, and the copy is assigned', () => {
  test("a default, and what a user's optic makes", () => {
    const fallback = { n: 0 };
    const state = { text: 'a b', bytes: Uint8Array.of(1) };
    const words = iso(
      (text) => text.split(' '),
      (list) => list.join(' '),
    );
    mutate(state, [
      set(compose('options', withDefault(fallback), 'n'), 1),
      set(compose('text', words, '[0]'), 'c'),
      set('bytes[+]', 2),
    ]);
    expect([state, fallback]).toEqual([
      { text: 'c b', bytes: Uint8Array.of(1, 2), options: { n: 1 } },
      { n: 0 },
    ]);
  });

  test('an inherited object', () => {
    const defaults = { db: { host: 'h', pool: [1] } };
    const config = Object.create(defaults);
    mutate(config, set('db.pool[+]', 2));
    expect([{ ...config }, defaults]).toEqual([
      { db: { host: 'h', pool: [1, 2] } },
      { db: { host: 'h', pool: [1] } },
    ]);
  });

  test('what a getter makes anew', () => {
    let stored = '[1]';
    const state = {
      get list() {
        return JSON.parse(stored);
      },
      set list(list) {
        stored = JSON.stringify(list);
      },
    };
    mutate(state, set('list[0]', 2));
    expect(stored).toBe('[2]');
  });
});

test('setters run, on a class with private fields and on a URL', () => {
  class Thermostat {
    #target = 20;
    #log = [];
    get target() {
      return this.#target;
    }
    set target(degrees) {
      this.#target = Math.min(degrees, 30);
    }
    get log() {
      return this.#log;
    }
  }
  const home = { heat: new Thermostat(), url: new URL('file:///a'), at: new Date() };
  mutate(home, [
    modify('heat.target', (n) => n + 99),
    insert('heat.log[0]', 'hot'),
    set('url.hash', 'b'),
  ]);
  expect([home.heat.target, home.heat.log, Object.keys(home.heat), home.url.href]).toEqual([
    30,
    ['hot'],
    [],
    'file:///a#b',
  ]);
  for (const writer of [set('heat.log', []), remove('heat.target'), set('at.year', 1)]) {
    expect(codeOf(() => mutate(home, writer))).toBe('unsupported');
  }
});

test('a frozen holder is refused, and the writes before it stay', () => {
  const state = {
    n: 0,
    ...frozen({ object: { a: 1 }, list: [1], map: new Map(), tags: new Set() }),
    sealed: Object.seal([1]),
  };
  for (const path of [
    'object.a',
    'object.b',
    'object.__proto__',
    'list[0]',
    'map.a',
    'tags[+]',
    'sealed[+]',
  ]) {
    expect(codeOf(() => mutate(state, [modify('n', (n) => n + 1), set(path, 2)]))).toBe(
      'unsupported',
    );
  }
  mutate(state, set('object.a', 1));
  expect(state.n).toBe(7);
});

test('a move that is refused loses nothing', () => {
  const state = { from: [1], to: frozen([]), taken: 0, nested: Object.freeze({ from: [2] }) };
  for (const [from, to] of [
    ['from[0]', 'to[+]'],
    ['from[0]', 'taken'],
    ['from[0]', 'from[5]'],
    ['nested.from[0]', 'nested.key'],
  ]) {
    expect(outcome(() => mutate(state, move(from, to))).code).toBeDefined();
    expect([state.from, state.nested.from]).toEqual([[1], [2]]);
  }
});

test('replacing the root, and a function that is no writer, are refused', () => {
  const state = { n: 0 };
  for (const writer of [set('', {}), remove(''), (x) => x, [set('n', 1), batch([(x) => x])]]) {
    expect(codeOf(() => mutate(state, writer))).toBe('kind');
  }
  expect([codeOf(() => mutate(null, set('n', 1))), codeOf(() => mutate(state)), state]).toEqual([
    'kind',
    'syntax',
    { n: 0 },
  ]);
});

test('no path alters a prototype or a built-in', () => {
  class Model {
    get proto() {
      return Model.prototype;
    }
  }
  const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const shared = [
    Object.prototype,
    Array.prototype,
    Map.prototype,
    Model.prototype,
    Object,
    Math,
    JSON,
    iterators,
    ...runInNewContext('[Object.prototype, Math]'),
  ];
  const snapshot = () =>
    [...shared, Array.prototype[Symbol.unscopables]].map((each) => [
      Object.getPrototypeOf(each),
      Object.getOwnPropertyDescriptors(each),
    ]);
  const before = snapshot();
  const segment = fc.oneof(
    key,
    fc.constantFrom('proto', 'PI', 'toString', 'keys', 0, Symbol.unscopables),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...shared),
      fc.array(segment, { minLength: 1, maxLength: 3 }),
      (builtIn, keys) => {
        for (const make of [
          () => builtIn,
          () => ({ a: builtIn, b: new Model(), ab: [] }),
          () => new Model(),
        ]) {
          for (const writer of [
            set(keys, { polluted: true }),
            remove(keys),
            insert(keys, 1),
            move('b', keys),
            set(compose('*', keys), 1),
          ]) {
            const subject = make();
            const prototype = Object.getPrototypeOf(subject);
            try {
              mutate(subject, writer);
            } catch (error) {
              // A built-in prototype's getters throw when they are read from the prototype itself.
              if (!error.code && !(error instanceof TypeError)) throw error;
            }
            expect(Object.getPrototypeOf(subject)).toBe(prototype);
          }
        }
      },
    ),
    { numRuns: 1000 },
  );
  deepStrictEqual(snapshot(), before);
});

test('removing a tenth of a list touches each element a bounded number of times', () => {
  let touches = 0;
  const list = Array.from({ length: 20_000 }, (_, n) => n % 10);
  const counted = new Proxy(list, { set: (...args) => ++touches && Reflect.set(...args) });
  mutate(counted, remove('[@=0]'));
  expect([list.length, list.includes(0)]).toEqual([18_000, false]);
  expect(touches).toBeLessThan(20_000);
});
