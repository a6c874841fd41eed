import { inspect } from 'node:util';
import { entries, get, getAll, has, modify, remove, set } from '@pathlens/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../vitest.runs';
import { ignoreCase, observe, toRaw, withFallback } from '../src';
import { record, viewsIn } from './record';

const observed = (data) => observe(data, { path: '**', onChange() {}, onRead() {} });
const filled = (data) => withFallback(data, () => undefined);

class Counter {
  #count = 0;
  #log = [];
  label = 'a';
  get count() {
    return this.#count;
  }
  set count(value) {
    this.#count = value;
  }
  get log() {
    return this.#log;
  }
  bump(label) {
    this.#count++;
    this.label = label;
    return this;
  }
}

describe.each([
  ['observe', observed],
  ['ignoreCase', ignoreCase],
  ['withFallback', filled],
  ['all three', (data) => filled(ignoreCase(observed(data)))],
])('%s', (_, viewOf) => {
  it('survives JSON.stringify, await, spreading and logging', async () => {
    await fc.assert(
      fc.asyncProperty(fc.json(), async (text) => {
        const data = { value: JSON.parse(text) };
        const view = viewOf(data);
        expect(JSON.stringify(view)).toBe(JSON.stringify(data));
        expect(JSON.stringify({ ...view })).toBe(JSON.stringify(data));
        expect(inspect([view, view.value])).toBe(inspect([data, data.value]));
        expect((await view) === view).toBe(true);
        expect(JSON.stringify(entries(view, '**'))).toBe(JSON.stringify(entries(data, '**')));
      }),
      { numRuns: runs(500) },
    );
  });

  it('logs collections, instances and cycles as the data', () => {
    const data = { m: new Map([[1, {}]]), c: new Counter(), at: new Date(0) };
    data.self = data;
    const view = viewOf(data);
    expect(inspect(view)).toBe(inspect(data));
    expect(inspect([view.m, view.c, view.at])).toBe(inspect([data.m, data.c, data.at]));
    expect(() => JSON.stringify(view)).toThrow(/circular/);
  });

  it("works with core's operations, whose writes leave the data alone", () => {
    const make = () => ({
      xs: [{ id: 1 }, { id: 2 }],
      m: new Map([['k', { id: 3 }]]),
      s: new Set([4]),
    });
    const data = make();
    const view = viewOf(data);
    expect([get(view, 'xs[-1].id'), has(view, 'xs[2]'), getAll(view, 's[*]')]).toEqual([
      2,
      false,
      [4],
    ]);
    expect(getAll(view, '**.id')).toEqual([1, 2, 3]);
    expect(set(view, 'xs[0].id', 1)).toBe(view);
    expect(
      getAll(
        modify(view, '**.id', (id) => -id),
        '**.id',
      ),
    ).toEqual([-1, -2, -3]);
    expect(data).toStrictEqual(make());
    view.xs = remove(view.xs, '[id=1]');
    expect([data.xs, viewsIn(data)]).toEqual([[{ id: 2 }], []]);
  });

  it('never stores a view', () => {
    const data = { a: { n: 1 }, at: new Date(0), xs: [{}, {}], m: new Map(), c: new Counter() };
    const view = viewOf(data);
    const { a } = view;
    const loop = { a };
    loop.loop = loop;
    view.b = { ...view, deep: [[a]], loop, m: new Map([[a, a]]), s: new Set([a]) };
    view.frozen = Object.freeze({ list: Object.freeze([a]) });
    view.xs.push(a, { a });
    view.xs.unshift([a]);
    view.xs.splice(1, 1, { a });
    view.xs.fill({ a }, 2, 3).reverse();
    view.c.bump({ a });
    Object.defineProperty(view, 'locked', { value: { a } });
    expect(viewsIn(data)).toEqual([]);
    expect(data.frozen.list[0]).toBe(data.a);
    expect([data.frozen, data.frozen.list].map(Object.isFrozen)).toEqual([true, true]);
    expect(data.b.m.get(data.a)).toBe(data.a);
    expect([view.xs.includes(a), view.xs.includes(data.a), toRaw(a) === data.a]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it.each([Object.freeze, Object.seal, Object.preventExtensions])('reads data after %o', (lock) => {
    for (const throughView of [false, true]) {
      const data = { data: { n: 1 }, xs: [{ n: 2 }] };
      const view = viewOf(data);
      const { xs } = view;
      for (const node of throughView ? [view, xs] : [data, data.xs]) lock(node);
      Object.isFrozen(view);
      Object.isFrozen(xs);
      expect([view.xs === xs, Array.isArray(xs), 'xs' in view]).toEqual([true, true, true]);
      expect(() => xs.push(1)).toThrow(TypeError);
      expect(() => Object.assign(view, { extra: 1 })).toThrow(TypeError);
      xs[0].n = 3;
      expect(Reflect.set(view, 'data', 0)).toBe(lock !== Object.freeze);
      expect(inspect(view)).toBe(inspect(data));
      Reflect.deleteProperty(data, 'data');
      expect(Object.entries(view)).toEqual(Object.entries(data));
      expect(data.xs).toEqual([{ n: 3 }]);
    }
  });

  it('keeps to a property that cannot be configured', () => {
    const view = viewOf(Object.defineProperty({}, 'old', { value: { n: 1 } }));
    const value = { n: 2 };
    Object.defineProperty(view, 'fresh', { value });
    expect(Object.getOwnPropertyDescriptor(view, 'old').value).toBe(view.old);
    expect(view.fresh).toBe(value);
    expect([Reflect.set(view, 'old', 1), Reflect.deleteProperty(view, 'old')]).toEqual([
      false,
      false,
    ]);
  });

  it('runs a class with private state, however it is written', () => {
    const secrets = new WeakMap();
    const read = (self, map) => map.get(self);
    class ByHand {
      constructor() {
        secrets.set(this, 1);
      }
      peek() {
        return secrets.get(this);
      }
    }
    class Compiled {
      peek() {
        return read(this, secrets);
      }
    }
    const compiled = new Compiled();
    secrets.set(compiled, 2);
    const view = viewOf({ c: new (class extends Counter {})(), byHand: new ByHand(), compiled });
    view.c.count = 5;
    expect(view.c.bump('b')).toBe(view.c);
    expect([view.c.count, view.byHand.peek(), view.compiled.peek()]).toEqual([6, 1, 2]);
    expect(view.c).toBeInstanceOf(Counter);
  });

  it('hands out as they are the objects that a proxy would break', () => {
    const data = [
      /x/,
      new Uint8Array(1),
      Promise.resolve(),
      new Error('e'),
      new WeakMap(),
      () => 1,
    ];
    expect(viewOf(data).map((value, at) => value === data[at])).not.toContain(false);
  });

  it('treats __proto__ and constructor as keys that are absent until set', () => {
    for (const key of ['__proto__', 'constructor']) {
      const data = { inner: {} };
      const { inner } = viewOf(data);
      expect([inner[key], key in inner, inner[key.toUpperCase()]]).toEqual([
        undefined,
        false,
        undefined,
      ]);
      inner[key] = { prototype: {} };
      inner[key].prototype.polluted = true;
      expect(JSON.stringify(data.inner)).toBe(`{"${key}":{"prototype":{"polluted":true}}}`);
      expect(Object.getPrototypeOf(data.inner)).toBe(Object.prototype);
      expect({}.polluted).toBeUndefined();
    }
  });

  it('takes parsed JSON with such keys whole', () => {
    const text = '{"__proto__":{"a":1},"constructor":{"prototype":{"b":2}}}';
    const data = { xs: [] };
    const view = viewOf(data);
    Object.assign(view.xs, viewOf(JSON.parse(text)).constructor, JSON.parse('{"__proto__":1}'));
    view.copy = {};
    Object.assign(view.copy, JSON.parse(text));
    expect(JSON.stringify(view.copy)).toBe(text);
    expect([data.copy, data.xs].map(Object.getPrototypeOf)).toEqual([
      Object.prototype,
      Array.prototype,
    ]);
  });
});

describe('observe', () => {
  it('hears changes beneath a frozen object', () => {
    const { view, keys } = record(Object.freeze({ xs: Object.freeze([{ n: 1 }]) }));
    expect([view, view.xs, view.xs[0]].map(Object.isFrozen)).toEqual([true, true, false]);
    view.xs[0].n = 2;
    expect(keys()).toEqual([['xs', 0, 'n']]);
  });

  it('hears inside the methods of an ordinary class', () => {
    class Cart {
      items = [];
      add(item) {
        this.items.push(item);
      }
    }
    const { view, keys } = record({ cart: new Cart() });
    view.cart.add('a');
    expect(keys()).toEqual([['cart', 'items', 0]]);
  });

  it('hears the public side of a class with private fields', () => {
    const { view, changes } = record(new Counter());
    view.count = 2;
    view.bump('b');
    view.log.push('x');
    expect(changes).toEqual([
      { keys: ['count'], previous: 0, value: 2 },
      { keys: ['label'], previous: 'a', value: 'b' },
      { keys: ['log', 0], value: 'x' },
    ]);
  });

  it('puts no view in a Map, a Set or a change', () => {
    const { data, view, changes } = record({ a: {}, m: new Map(), s: new Set() });
    view.m.set(view.a, [view.a]);
    view.s.add(view.a);
    view.a = { old: view.a };
    expect([changes.length, viewsIn([data, changes])]).toEqual([3, []]);
  });
});
