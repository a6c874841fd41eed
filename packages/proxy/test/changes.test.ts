import { describe, expect, it, vi } from 'vitest';
import { observe, toRaw } from '../src';
import { record } from './record';

describe('properties', () => {
  it('reports a nested assignment after making it', () => {
    const data = { cfg: { n: 1 } };
    const heard = [];
    observe(data, { onChange: (change) => heard.push([change, data.cfg.n]) }).cfg.n = 3;
    expect(heard).toStrictEqual([[{ keys: ['cfg', 'n'], previous: 1, value: 3 }, 3]]);
  });

  it('tells absent from undefined', () => {
    const { view, changes } = record({});
    view.a = undefined;
    delete view.a;
    delete view.a;
    expect(changes).toStrictEqual([
      { keys: ['a'], value: undefined },
      { keys: ['a'], previous: undefined },
    ]);
  });

  it('is silent about an equal value', () => {
    const { data, view, changes } = record({ n: Number.NaN, o: {}, xs: [1] });
    Object.assign(view, { n: Number.NaN, o: view.o });
    view.o = data.o;
    view.xs[0] = 1;
    view.xs.length = 1;
    expect(changes).toEqual([]);
  });

  it('spells indexes as numbers, and other keys as they are', () => {
    const tag = Symbol('tag');
    const { view, keys } = record({ xs: [{}], byId: { 7: {} } });
    view.xs[0][tag] = 1;
    view.byId[7]['a.b'] = 1;
    view.xs['01'] = 1;
    expect(keys()).toEqual([
      ['xs', 0, tag],
      ['byId', '7', 'a.b'],
      ['xs', '01'],
    ]);
  });

  it('reports defineProperty when the value changes', () => {
    const { view, changes } = record({ a: 1 });
    Object.defineProperty(view, 'a', { enumerable: false });
    Object.defineProperty(view, 'a', { value: 2 });
    Object.defineProperty(view, 'b', { get: () => 5 });
    expect(changes).toStrictEqual([
      { keys: ['a'], previous: 1, value: 2 },
      { keys: ['b'], value: 5 },
    ]);
  });

  it('reports what a setter assigns, and then the accessor', () => {
    const { view, changes } = record({
      get token() {
        if (!this.stored) throw new Error('unset');
        return this.stored;
      },
      set token(value) {
        this.stored = value;
      },
    });
    view.token = 't';
    expect(changes).toStrictEqual([
      { keys: ['stored'], value: 't' },
      { keys: ['token'], value: 't' },
    ]);
  });

  it('leaves alone an object that inherits from the view', () => {
    const { data, view, changes } = record({ a: 1 });
    const heir = Object.create(view);
    heir.a = 2;
    expect([heir.a, data.a, changes]).toEqual([2, 1, []]);
  });
});

describe('arrays', () => {
  it('reports push and pop by element', () => {
    const { view, changes } = record({ xs: [] });
    expect([view.xs.pop(), view.xs.push('a', 'b'), view.xs.pop()]).toEqual([undefined, 2, 'b']);
    expect(changes).toStrictEqual([
      { keys: ['xs', 0], value: 'a' },
      { keys: ['xs', 1], value: 'b' },
      { keys: ['xs', 1], previous: 'b' },
    ]);
  });

  it.each([
    (xs) => xs.shift(),
    (xs) => xs.unshift(0, 9),
    (xs) => xs.splice(1),
    (xs) => xs.splice(1, 1, 7, 8),
    (xs) => xs.sort(),
    (xs) => xs.sort((a, b) => b - a),
    (xs) => xs.reverse(),
    (xs) => xs.fill(0, 1),
    (xs) => xs.copyWithin(0, 1),
    (xs) => Reflect.set(xs, 'length', 1),
    (xs) => Reflect.set(xs, 'length', 5),
    (xs) => Reflect.defineProperty(xs, 'length', { value: 0 }),
  ])('reports %s as one change of the array', (run) => {
    const { view, changes } = record({ xs: [3, 1, 2] });
    const plain = [3, 1, 2];
    expect(run(view.xs)).toEqual(run(plain));
    expect(changes).toStrictEqual([{ keys: ['xs'], previous: [3, 1, 2], value: plain }]);
  });

  it('is silent about a method that changes nothing', () => {
    const { view, changes } = record([1, 2]);
    expect(view.sort().fill(2, 1)).toBe(view);
    view.splice(0, 1, 1);
    view.push();
    expect(changes).toEqual([]);
  });

  it('reports filling a hole with undefined', () => {
    const { view, keys } = record(new Array(1));
    view.fill(undefined);
    expect(keys()).toEqual([[]]);
  });

  it('reports what a method did before it failed', () => {
    const { view, changes } = record(Object.seal([1, 2]));
    expect(() => view.shift()).toThrow(TypeError);
    expect(changes).toEqual([{ keys: [], previous: [1, 2], value: [2, 2] }]);
  });

  it('reports a borrowed method step by step', () => {
    const { view, keys } = record([1, 2]);
    Array.prototype.reverse.call(view);
    expect(keys()).toEqual([[0], [1]]);
  });

  it('finds an element by its data or by its view', () => {
    const item = {};
    const { view } = record([1, item, item]);
    for (const wanted of [item, view[1]]) {
      expect([view.includes(wanted), view.indexOf(wanted), view.lastIndexOf(wanted)]).toEqual([
        true,
        1,
        2,
      ]);
      expect(view.indexOf(wanted, 2)).toBe(2);
    }
    expect(view.includes({})).toBe(false);
  });
});

describe('Maps, Sets and Dates', () => {
  it('reports the methods of a Map', () => {
    const { view, changes } = record({ m: new Map([['a', { n: 1 }]]) });
    view.m.get('a').n = 2;
    expect(view.m.set(7, 'x').set(7, 'x')).toBe(view.m);
    expect([view.m.delete(7), view.m.delete(7), view.m.size]).toEqual([true, false, 1]);
    view.m.clear();
    view.m.clear();
    expect(changes).toStrictEqual([
      { keys: ['m', 'a', 'n'], previous: 1, value: 2 },
      { keys: ['m', 7], value: 'x' },
      { keys: ['m', 7], previous: 'x' },
      { keys: ['m'], previous: new Map([['a', { n: 2 }]]), value: new Map() },
    ]);
  });

  it('takes any key in a Map, those that name its methods too', () => {
    const { view, keys } = record(new Map());
    const given = [
      'size',
      'get',
      '__proto__',
      null,
      undefined,
      Number.NaN,
      Object.create(null),
      () => 1,
    ];
    for (const key of given) view.set(key, {}).get(key).n = 1;
    expect(keys()).toEqual(given.flatMap((key) => [[key], [key, 'n']]));
  });

  it('hands out the same views however a Map is read', () => {
    const key = {};
    const { view } = record({ key, m: new Map([[key, {}]]) });
    const { m } = view;
    const values = [m.get(view.key), [...m][0][1], [...m.values()][0], m.entries().next().value[1]];
    m.forEach((value) => void values.push(value));
    expect(values.map((value) => value === m.get(key))).toEqual([true, true, true, true, true]);
    expect([...m.keys()][0]).toBe(view.key);
    expect(m).toBeInstanceOf(Map);
  });

  it('reports the methods of a Set, whose members are their own keys', () => {
    const member = { n: 1 };
    const { view, changes } = record({ s: new Set([member]) });
    const [seen] = view.s;
    seen.n = 2;
    view.s.add(seen).add('a').delete('a');
    expect([view.s.has(seen), view.s.has(member)]).toEqual([true, true]);
    expect(changes).toStrictEqual([
      { keys: ['s', member, 'n'], previous: 1, value: 2 },
      { keys: ['s', 'a'], value: 'a' },
      { keys: ['s', 'a'], previous: 'a' },
    ]);
  });

  it('runs the methods of a subclass', () => {
    class Lower extends Map {
      get(key) {
        return super.get(key.toLowerCase());
      }
      first() {
        return super.keys().next().value;
      }
    }
    const { view } = record(new Lower([['a', 1]]));
    expect([view.get('A'), view.first()]).toEqual([1, 'a']);
  });

  it('reports the setters of a Date', () => {
    const { data, view, changes } = record({ at: new Date(1234) });
    const { at } = view;
    expect(at.setUTCSeconds(5)).toBe(5234);
    at.setTime(5234);
    expect([+at, +data.at]).toEqual([5234, 5234]);
    expect(changes).toStrictEqual([
      { keys: ['at'], previous: new Date(1234), value: new Date(5234) },
    ]);
  });

  it('hands out a real Date', () => {
    const { data, view } = record({ at: new Date(0) });
    const { at } = view;
    data.at.setTime(1234);
    expect(view.at).toBe(at);
    expect([new Date(at), structuredClone(at), at]).toStrictEqual(Array(3).fill(new Date(1234)));
    expect(toRaw(at)).toBe(data.at);
  });
});

describe('listeners', () => {
  it('adds a listener to a view, with keys from that view, until it is aborted', () => {
    const { view, keys } = record({ cfg: { n: 1 }, other: 1 });
    const onChange = vi.fn();
    const stop = new AbortController();
    expect(observe(view.cfg, { onChange, signal: stop.signal })).toBe(view.cfg);
    view.cfg.n = 2;
    view.other = 2;
    stop.abort();
    view.cfg.n = 3;
    expect(onChange.mock.calls).toEqual([[{ keys: ['n'], previous: 1, value: 2 }]]);
    expect(keys()).toHaveLength(3);
  });

  it('keeps the change and tells the others when a listener throws', () => {
    const data = { n: 1 };
    const onChange = () => {
      throw new Error('broken');
    };
    const { view, keys } = record(observe(data, { onChange }));
    expect(() => view.n++).toThrow('broken');
    expect([data.n, keys()]).toEqual([2, [['n']]]);
  });

  it('lets a listener write', () => {
    const heard = [];
    const view = observe(
      { n: 1 },
      {
        onChange({ value }) {
          heard.push(value);
          view.n = Math.min(view.n, 10);
        },
      },
    );
    view.n = 50;
    expect(heard).toEqual([50, 10]);
  });

  it.each([
    [1, {}, 'not-a-container', 'found number'],
    [null, {}, 'not-a-container', 'found null'],
    [/x/, {}, 'unsupported', 'found RegExp'],
    [{}, () => {}, 'unsupported', 'onChange, onRead }, found function'],
    [{}, { onchange() {} }, 'unsupported', "Unknown option 'onchange'"],
    [{}, { onRead: 1 }, 'unsupported', 'onRead must be a function'],
    [{}, { signal: new AbortController() }, 'unsupported', 'found AbortController'],
    [{}, { path: 'a..b' }, 'syntax', 'a..b'],
    [{}, { path: 1 }, 'syntax', 'found number'],
  ])('refuses %o with %o', (data, options, code, text) => {
    expect(() => observe(data, options)).toThrow(
      expect.objectContaining({ name: 'PathError', code, message: expect.stringContaining(text) }),
    );
  });
});
