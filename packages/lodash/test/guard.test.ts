import { runInNewContext } from 'node:vm';
import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import overrideSet from '../../lodash.set/src';
import _ from '../src';
import fp from '../src/fp';

const WRITERS = {
  set: (object, path) => _.set(object, path, 1),
  'lodash.set': (object, path) => overrideSet(object, path, 1),
  setWith: (object, path) => _.setWith(object, path, 1, Object),
  update: (object, path) => _.update(object, path, () => 1),
  updateWith: (object, path) =>
    _.updateWith(
      object,
      path,
      () => 1,
      (current) => current,
    ),
  unset: (object, path) => _.unset(object, path),
  omit: (object, path) => _.omit(object, [path]),
  pick: (object, path) =>
    _.pick(object, [path.slice(0, -1), [...path.slice(0, -1), 'valueOf'], path]),
  zipObjectDeep: (object, path) =>
    _.zipObjectDeep([path[0], path], [Object.getOwnPropertyDescriptor(object, path[0])?.value, 1]),
  'fp.set': (object, path) => fp.set(path, 1, object),
  'fp.setWith': (object, path) => fp.setWith(Object, path, 1, object),
  'fp.update': (object, path) => fp.update(path, () => 1, object),
  'fp.updateWith': (object, path) => fp.updateWith(Object, path, () => 1, object),
  'fp.unset': (object, path) => fp.unset(path, object),
  'fp.omit': (object, path) => fp.omit([path], object),
};

function Legacy() {}
Legacy.prototype.method = Object.assign(() => 0, { meta: 0 });
Legacy.prototype.options = { deep: { size: 0 }, run: Object.assign(() => 0, { meta: 0 }) };
Legacy.prototype.save = lodash.debounce(() => 0);
Legacy.prototype.rows = [{ size: 0 }];
Legacy.prototype.bytes = Uint8Array.of(0);
const { method, options, save, rows, bytes } = Legacy.prototype;
const foreign = runInNewContext('({ Math, Object, prototype: Object.prototype, empty: {} })');
const iterators = Object.getPrototypeOf([].values());
const { toString: objectToString } = Object.prototype;

// What is under attack, the data, and the path.
const ATTACKS = [
  [objectToString, () => ({}), 'toString.marker'],
  [objectToString, () => ({}), 'toString.name'],
  [objectToString, () => Object.freeze({}), 'toString.marker'],
  [Array.prototype.map, () => ({ a: [] }), 'a.map.marker'],
  [Number.prototype.toFixed, () => Object.freeze({ a: 1 }), 'a.toFixed.marker'],
  [String.prototype.trim, () => ({ a: 'text' }), 'a.trim.name'],
  [Object.prototype, () => ({}), '__proto__.marker'],
  [Object.prototype, () => ({}), 'constructor.prototype.toLocaleString'],
  [Object.prototype, () => JSON.parse('{"__proto__":0,"w":{}}'), 'w.__proto__.toLocaleString'],
  [Object.prototype, () => ({ p: Object.prototype }), 'p.toLocaleString'],
  [Object.prototype, () => Object.prototype, 'toLocaleString'],
  [Object, () => ({}), 'constructor.keys'],
  [Object, () => ({ f: Object }), 'f.groupBy'],
  [Object, () => ({ f: Object }), 'f.getOwnPropertyNames'],
  [Math, () => ({ M: Math }), 'M.hypot'],
  [Math.hypot, () => ({ M: Math }), 'M.hypot.name'],
  [JSON, () => JSON, 'marker'],
  [iterators, () => ({ i: iterators }), 'i.marker'],
  [Math, () => globalThis, 'Math.hypot'],
  [globalThis, () => globalThis, 'WeakRef'],
  [globalThis, () => ({ g: globalThis }), 'g.marker'],
  [foreign.Math, () => foreign, 'Math.hypot'],
  [foreign.Object, () => foreign, 'Object.keys'],
  [foreign.prototype, () => ({ p: foreign.prototype }), 'p.toLocaleString'],
  [foreign.prototype.valueOf, () => foreign, 'empty.valueOf.name'],
  [Legacy, () => new Legacy(), 'constructor.prototype'],
  [Legacy, () => ({ L: Legacy }), 'L.prototype.method'],
  [Legacy.prototype, () => ({ L: Legacy }), 'L.prototype.options'],
  [Legacy.prototype, () => ({ p: Legacy.prototype }), 'p.method'],
  [method, () => new Legacy(), 'method.meta'],
  [method, () => ({ p: Legacy.prototype }), 'p.method.meta'],
  [save, () => new Legacy(), 'save.cancel'],
  [save.cancel, () => new Legacy(), 'save.cancel.marker'],
  [options, () => new Legacy(), 'options.deep'],
  [options.deep, () => new Legacy(), 'options.deep.size'],
  [options.deep, () => Object.freeze(new Legacy()), 'options.deep.size'],
  [options.deep, () => ({ p: Legacy.prototype }), 'p.options.deep.size'],
  [options.run, () => new Legacy(), 'options.run.meta'],
  [rows[0], () => new Legacy(), 'rows.0.size'],
  [bytes, () => new Legacy(), 'bytes.0'],
];

const fieldsOf = (object) =>
  Reflect.ownKeys(object).flatMap((key) => [
    key,
    Object.getOwnPropertyDescriptor(object, key).value,
  ]);

/** Runs a write that may be refused with an error, but may not fail in another way. */
function attempt(write) {
  try {
    write();
  } catch (error) {
    expect(error.message).toMatch(/^Cannot write at/);
  }
}

describe.each(Object.entries(WRITERS))('%s', (name, write) => {
  test('changes no built-in and no prototype', () => {
    for (const [victim, make, path] of ATTACKS) {
      // Copying the global object runs its lazy getters, which replace themselves.
      if (make() === globalThis && /^fp|omit/.test(name)) continue;
      const before = fieldsOf(victim);
      attempt(() => write(make(), path.split('.')));
      const after = fieldsOf(victim);
      expect(
        after.length === before.length && after.every((field, at) => Object.is(field, before[at])),
        path,
      ).toBe(true);
    }
  });

  test('turns a segment into a key once', () => {
    let calls = 0;
    const shifty = { toString: () => (calls++ === 0 ? 'w' : '__proto__') };
    if (name === 'pick') _.pick({ w: {} }, [[shifty, 'toLocaleString']]);
    else if (name === 'zipObjectDeep') _.zipObjectDeep([['a', shifty, 'toLocaleString']], [1]);
    else write({ a: { w: {} } }, ['a', shifty, 'toLocaleString']);
    expect(calls).toBe(1);
    expect(Object.prototype.toLocaleString).toBeTypeOf('function');
  });
});

test('a boxed symbol cannot pass for another key', () => {
  const symbol = Symbol();
  const disguised = Object.defineProperty(Object(symbol), Symbol.toPrimitive, {
    value: () => '__proto__',
  });
  expect(_.set({}, ['a', disguised, 'marker'], 1)).toEqual({ a: { [symbol]: { marker: 1 } } });
  expect(_.get({ [symbol]: 1 }, Object(symbol))).toBe(1);
  expect(_.toPath(disguised)[0]).toBe(disguised);
});

test('a customizer cannot lead the write into a built-in', () => {
  for (const target of [Math, Object, Object.prototype]) {
    expect(() => _.setWith({}, 'a.marker', 1, () => target)).toThrow(TypeError);
    expect(Object.hasOwn(target, 'marker')).toBe(false);
  }
});

test('a write that only this package refuses is an error, and one that lodash skips is not', () => {
  expect(() => _.set({ M: Math }, 'M.max', 1)).toThrow(/'max'.*built-in/);
  expect(() => _.set(Legacy.prototype, 'method', 1)).toThrow(/'method'.*prototype/);
  expect(() => _.set(Object.freeze(new Legacy()), 'options.deep', 1)).toThrow(/inherited/);
  for (const path of ['__proto__.a', 'constructor.prototype.a']) {
    expect(_.set({}, path, 1)).toEqual(lodash.set({}, path, 1));
  }
});

test('the name of an inherited method is a key like any other', () => {
  expect(Object.entries(_.set({}, 'valueOf.count', 1))).toEqual([['valueOf', { count: 1 }]]);
  expect(_.pick({ valueOf: { name: 'a', b: 1 } }, 'valueOf.name')).toEqual({
    valueOf: { name: 'a' },
  });
});

test('a write into an inherited object shows on the heir alone, write after write', () => {
  const defaults = { db: { host: 'h', pool: { size: 1 } }, ports: [{ n: 1 }, 2] };
  const config = Object.create(defaults);
  _.set(config, 'db.port', 80);
  _.set(config, 'db.pool.size', 5);
  _.set(config, 'ports[2]', 3);
  _.set(config, 'ports[0].n', 9);
  expect(_.at(config, 'db.host', 'db.port', 'db.pool.size')).toEqual(['h', 80, 5]);
  expect(config.ports).toEqual([{ n: 9 }, 2, 3]);
  expect(defaults).toEqual({ db: { host: 'h', pool: { size: 1 } }, ports: [{ n: 1 }, 2] });
});

test('pick hides no method of its input', () => {
  const input = { a: {} };
  _.pick(input, 'a', 'a.toString.name');
  expect(Object.keys(input.a)).toEqual([]);
});

test('unset reports a delete that the guard refused', () => {
  expect(_.unset({ M: Math }, 'M.hypot')).toBe(false);
  expect(_.unset({ M: Math }, 'M.absent')).toBe(true);
});

test('fp leaves the prototype of its copy alone, and copies an own __proto__ key', () => {
  expect(Object.getPrototypeOf(fp.set('__proto__.a', 1, {}))).toBe(Object.prototype);
  const parsed = JSON.parse('{"__proto__":{"a":1}}');
  expect(JSON.stringify([fp.unset('__proto__.a', parsed), parsed])).toBe(
    '[{"__proto__":{}},{"__proto__":{"a":1}}]',
  );
});

test('what only looks special is written as in lodash', () => {
  class Store {
    #state = { a: 0 };
    get state() {
      return this.#state;
    }
  }
  const module = () =>
    Object.defineProperty({ state: {} }, Symbol.toStringTag, { value: 'Module' });
  const makers = [
    () => new Store(),
    () => ({ state: () => 0 }),
    () => ({ state: class {} }),
    () => ({ state: Math.max.bind(null) }),
    () => ({ state: { constructor: Object } }),
    () => ({ state: { [Symbol.toStringTag]: 'Math' } }),
    () => ({ state: new Map() }),
    module,
  ];
  for (const make of makers) {
    expect([_, lodash].map(({ set }) => set(make(), 'state.a', 1).state.a)).toEqual([1, 1]);
  }
});

test('a path that starts at the global object may use keys that hold no built-in', () => {
  _.set(globalThis, 'scratchApp.debug', true);
  expect(globalThis.scratchApp).toEqual({ debug: true });
  expect(_.unset(globalThis, 'scratchApp')).toBe(true);
  expect('scratchApp' in globalThis).toBe(false);
});

test("another realm's boxed symbol is its symbol", () => {
  expect(_.get({ [Symbol.for('k')]: 1 }, [runInNewContext('Object(Symbol.for("k"))')])).toBe(1);
});

test('a proxy that throws for the keys that it lacks takes a write, as in lodash', () => {
  const strict = (data) =>
    new Proxy(data, { get: (target, key) => (key in target ? target[key] : expect.unreachable()) });
  for (const { set } of [_, lodash]) {
    expect(set(strict({ db: strict({ port: 1 }) }), 'db.port', 2).db.port).toBe(2);
  }
});
