import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import axios from 'axios';
import express from 'express';
import lodash from 'lodash';
import realSet from 'lodash.set';
import { describe, expect, test } from 'vitest';
import overrideSet from '../../lodash.set/src';
import _ from '../src';
import fp from '../src/fp';

const heirOf = Object.create;
const dump = (value) => inspect(value, { depth: null, showHidden: true });

class Pool {
  size = 1;
  get double() {
    return this.size * 2;
  }
}
class Tagged {
  constructor(host) {
    this.host = host;
  }
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}
class Page extends Array {
  constructor(title) {
    super();
    this.title = title.toUpperCase();
  }
}
class Bounded extends Map {
  constructor(max) {
    super();
    this.max = max;
  }
}
// As text, so that no compiler turns the private field into something else.
const Private = new Function(
  "return class { #h = 'h'; port = 1; get host() { return this.#h; } }",
)();
const PrivateByAlias = new Function(
  "return class { #h = 'h'; get host() { const self = this; return self.#h; } }",
)();
const Counted = new Function(
  'return class Counted { static #made = 0; size = 1; constructor() { Counted.#made++; } }',
)();
const Linked = new Function("return class { link = 'docs.#size'; /* this.#size */ size = 1; }")();
const hosts = new WeakMap();
class Compiled {
  constructor() {
    hosts.set(this, 'h');
  }
  get host() {
    return hosts.get(this);
  }
}
const withAccessor = () => ({
  _w: 1,
  get w() {
    return this._w;
  },
  set w(next) {
    this._w = next;
  },
});
const failure = () => Object.assign(new TypeError('boom', { cause: 1 }), { code: 'E' });

// The inherited value, the path in it, and what a program then reads.
const COPIED = [
  ['a literal', () => ({ host: 'h', port: 1 }), 'port', JSON.stringify],
  ['a bare object', () => Object.assign(heirOf(null), { a: 1 }), 'b', dump],
  ['an instance', () => ({ pool: new Pool() }), 'pool.size', (v) => [dump(v), v.pool.double]],
  ['a tagged instance', () => new Tagged('h'), 'port', dump],
  ['an instance of a class with a static private field', () => new Counted(), 'size', dump],
  ['an instance whose class only mentions a private name', () => new Linked(), 'size', dump],
  ['an accessor', withAccessor, 'w', dump],
  [
    'a hidden key',
    () => Object.defineProperty({ [Symbol.for('s')]: 1 }, 'id', { value: 7 }),
    'a',
    dump,
  ],
  ['an array with holes and keys', () => Object.assign(new Array(3), { total: 9 }), '1', dump],
  ['a subclass of Array', () => new Page('p'), '0', dump],
  ['a frozen object', () => Object.freeze({ a: 1 }), 'a', dump],
  ["another realm's data", () => runInNewContext('({ a: [1] })'), 'a.1', dump],
  ['data with a key named emit', () => ({ emit: true }), 'a', dump],
  ['an error', failure, 'status', (e) => [`${e}`, e.cause, { ...e }, e instanceof TypeError]],
  ['a Map', () => new Map([[1, 2]]), 'x', (v) => [v.get(1), v.x]],
  ['a subclass of Map', () => new Bounded(3).set(1, 2), 'x', (v) => [v.get(1), v.max, v.x]],
  ['a Set', () => new Set([1]), 'x', (v) => [v.has(1), v.x]],
  ['a Date', () => new Date(5), 'x', (v) => [v.getTime(), v.x]],
  [
    'a function with properties',
    () => Object.assign((n) => n + 1, { limits: { max: 1 } }),
    'limits.max',
    (v) => [v(1), v.name, v.limits],
  ],
  ['a memoized function', () => lodash.memoize((n) => n + 1), 'label', (v) => [typeof v, v.label]],
];

const UNCOPIED = [
  ['a private field', () => new Private(), (v) => v.host],
  ["a base class's private field", () => new (class extends Private {})(), (v) => v.host],
  ['a private field that is read from a variable', () => new PrivateByAlias(), (v) => v.host],
  ['a WeakMap of fields', () => new Compiled(), (v) => v.host],
  ['a bound method', () => Object.assign(new Pool(), { read: Pool.bind(null) }), (v) => v.size],
  ['a generator', () => (function* () {})(), (v) => v.next()],
  ['a WeakMap', () => new WeakMap([[Pool, 1]]), (v) => v.get(Pool)],
  ['an ArrayBuffer', () => new ArrayBuffer(8), (v) => v.byteLength],
  ['a Buffer', () => Buffer.from('ab'), String],
  ['a URL', () => new URL('http://a.example/b'), (v) => v.href],
];

describe.each([
  ['set', _.set, lodash.set],
  ['the override', overrideSet, realSet],
])('%s', (_name, set, real) => {
  test.each(COPIED)('writes into a faithful copy of %s', (_kind, make, path, read) => {
    const defaults = { v: make() };
    const before = dump(defaults);
    const [ours, theirs] = [
      set(heirOf(defaults), `v.${path}`, 5),
      real(heirOf({ v: make() }), `v.${path}`, 5),
    ];
    expect(read(ours.v)).toEqual(read(theirs.v));
    expect(dump(defaults)).toBe(before);
  });

  test.each(UNCOPIED)('throws at %s, and leaves it whole', (_kind, make, read) => {
    const [v, theirs] = [make(), make()].map((each) => Object.assign(each, { level: 1 }));
    const heir = heirOf({ v });
    expect(() => set(heir, 'v.level', 2)).toThrow(/'v': it is inherited/);
    expect(read(heir.v)).toEqual(read(real(heirOf({ v: theirs }), 'v.level', 2).v));
    expect([_.unset(heir, 'v.level'), v.level, Object.keys(heir)]).toEqual([false, 1, []]);
  });

  test("a request's app stays the Express app", () => {
    for (const write of [set, real]) {
      const app = express();
      const request = heirOf(app.request);
      write(request, 'app.locals.x', 2);
      write(request, 'app.title', 't');
      expect([request.app === app, app.locals.x, app.title]).toEqual([true, 2, 't']);
      expect([_.unset(heirOf(app.request), 'app.locals.x'), app.locals.x]).toEqual([
        true,
        undefined,
      ]);
    }
  });

  test("a context's app stays the emitter", () => {
    for (const write of [set, real]) {
      const app = Object.assign(new EventEmitter(), { conf: {} });
      const context = write(heirOf({ app }), 'app.conf.x', 2);
      expect([context.app === app, app.conf]).toEqual([true, { x: 2 }]);
    }
  });

  test('an inherited axios instance stays callable, and its requests use the write', async () => {
    for (const write of [set, real]) {
      // The adapter answers with the settings of the request, so nothing is sent.
      const http = axios.create({ adapter: async (config) => ({ data: config.timeout }) });
      const request = write(heirOf({ http }), 'http.defaults.timeout', 5);
      const replies = await Promise.all([request.http('/a'), request.http.get('/a')]);
      expect([request.http === http, ...replies.map(({ data }) => data)]).toEqual([true, 5, 5]);
    }
  });

  test("heirs stay apart after the prototype's child is replaced", () => {
    const a = { x: 1 };
    const defaults = { db: { a, b: 1 } };
    const [one, two] = [0, 1].map(() => set(heirOf(defaults), 'db.b', 2));
    defaults.db.a = {};
    set(one, 'db.a.x', 3);
    expect([one.db.a.x, two.db.a.x, a.x]).toEqual([3, 1, 1]);
  });

  test('a shared child is known under another key, and behind a getter', () => {
    const make = () => ({
      rows: [{ n: 1 }, { n: 2 }],
      box: Object.assign(withAccessor(), { w: { n: 1 } }),
    });
    const defaults = make();
    const [ours, theirs] = [
      [set, defaults],
      [real, make()],
    ].map(([write, data]) => {
      const heir = write(heirOf(data), 'rows.0.n', 9);
      heir.rows.shift();
      return dump(write(write(heir, 'rows.0.n', 8), 'box.w.n', 7));
    });
    expect(ours).toBe(theirs);
    expect(dump(defaults)).toBe(dump(make()));
  });

  test('the copy of a frozen array takes a write', () => {
    expect(set(heirOf({ list: Object.freeze([1]) }), 'list.0', 2).list).toEqual([2]);
  });
});

test('unset deletes from a copy, with or without a write before it', () => {
  const make = () => ({ db: { a: { x: 1, y: 2 }, b: 1 } });
  for (const writes of [false, true]) {
    const defaults = make();
    const [ours, theirs] = [
      [_, defaults],
      [lodash, make()],
    ].map(([{ set, unset }, data]) => {
      const heir = heirOf(data);
      if (writes) set(heir, 'db.b', 2);
      return [unset(heir, 'db.a.x'), heir.db];
    });
    expect(ours).toEqual(theirs);
    expect(defaults).toEqual(make());
  }
});

test('unset copies nothing for an absent key, and reports a frozen heir', () => {
  const defaults = { db: { a: 1 } };
  const heir = heirOf(defaults);
  expect([_.unset(heir, 'db.b'), Object.keys(heir)]).toEqual([true, []]);
  expect([_.unset(Object.freeze(heir), 'db.a'), defaults.db.a]).toEqual([false, 1]);
});

describe.each([
  ['omit', _.omit],
  ['fp.omit', (object, paths) => fp.omit(paths, object)],
])('%s', (_name, omit) => {
  test.each([
    ['a function', () => (n) => n + 1, (v) => v(1)],
    ['a class', () => class extends Pool {}, (V) => new V().double],
    ['a Promise', () => Promise.resolve(1), (v) => v],
    ['a rejected Promise', () => Promise.reject(1), (v) => v.catch(String)],
    ['an error', failure, (v) => [`${v}`, v.cause]],
    ['an instance', () => new Pool(), (v) => v.double],
    ['a subclass of Map', () => new Bounded(3).set(1, 2), (v) => v.get(1)],
    ['a Set', () => new Set([1]), (v) => v.has(1)],
    ['a Date', () => new Date(5), (v) => v.getTime()],
    ['a boxed string', () => Object('ab'), String],
    ['an ArrayBuffer', () => new ArrayBuffer(8), (v) => v.byteLength],
    ['a DataView', () => new DataView(Uint8Array.of(1, 2).buffer, 1), (v) => v.getUint8(0)],
    ['a RegExp', () => /a/g, String],
    ['a Buffer', () => Buffer.from('ab'), String],
    ['an array', () => [1, 2], (v) => v.length],
  ])('leaves keys out of %s that is inherited', async (_kind, make, read) => {
    const [v, theirs] = [make(), make()].map((each) =>
      Object.assign(each, { token: 2, list: [{ pin: 3, n: 1 }] }),
    );
    const paths = ['v.token', 'v.list[0].pin'];
    const results = [omit(heirOf({ v }), paths).v, lodash.omit(heirOf({ v: theirs }), paths).v];
    const [actual, expected] = await Promise.all(
      results.map(async (each) => [Object.entries(each), await read(each)]),
    );
    expect(actual).toEqual(expected);
    expect([v.token, v.list[0].pin]).toEqual([2, 3]);
  });

  test("removes from a copy of a prototype's data, frozen or not", () => {
    for (const close of [lodash.identity, Object.freeze]) {
      const make = () => ({ users: close([close({ n: 1, pin: 2, key: 4 }), close({ pin: 3 })]) });
      const defaults = make();
      expect(omit(heirOf(defaults), ['users[0].pin', 'users[0].key', 'users[1].pin'])).toEqual({
        users: [{ n: 1 }, {}],
      });
      expect(defaults).toEqual(make());
    }
  });
});
