import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import {
  entries,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  modifyAsync,
  optic,
  reduce,
  remove,
  set,
  upsert,
} from '../src';
import { codeOf, errorOf, frozen } from './expectations';

class Box {
  constructor(fields) {
    Object.assign(this, fields);
  }
  get computed() {
    return 'from a getter';
  }
  method() {}
}

const inc = (n) => n + 1;
const same = (x) => x;

// Each makes a container that holds `value` at [0], beside `other`.
const containers = [
  ['object', (value, other) => ({ 0: value, 1: other })],
  [
    'null-prototype object',
    (value, other) => Object.assign(Object.create(null), { 0: value, 1: other }),
  ],
  ['instance', (value, other) => new Box({ 0: value, 1: other })],
  ['array', (value, other) => [value, other]],
  [
    'Map',
    (value, other) =>
      new Map([
        [0, value],
        [1, other],
      ]),
  ],
];
const writes = [
  ['set', (data, path) => set(data, path, 2)],
  ['modify', (data, path) => modify(data, path, inc)],
  ['upsert', (data, path) => upsert(data, path, inc)],
  ['remove', (data, path) => remove(data, path)],
  ['modifyAsync', (data, path) => modifyAsync(data, path, async (n) => n + 1)],
];
const creators = [
  ['set', (data, path) => set(data, path, 2)],
  ['upsert', (data, path) => upsert(data, path, () => 2)],
];

function expectAbsent(data, path) {
  expect([get(data, path), first(data, path), getOr(data, path, 'or'), has(data, path)]).toEqual([
    undefined,
    undefined,
    'or',
    false,
  ]);
  expect([getAll(data, path), entries(data, path), reduce(data, path, 0, inc)]).toEqual([
    [],
    [],
    0,
  ]);
  expect(codeOf(() => getOrThrow(data, path))).toBe('missing');
  expect(modify(data, path, inc)).toBe(data);
  expect(remove(data, path)).toBe(data);
}

describe.each([...containers, ['Set', (value, other) => new Set([value, other])]])(
  'rules 1 and 2 in a %s',
  (_, make) => {
    const data = () => frozen({ in: make({ n: 1 }, { m: 1 }), beside: {} });

    test.each(writes)('%s copies only the ancestors of a change', async (name, write) => {
      const before = data();
      const after = await write(before, 'in[n=1].n');
      expect(before).toStrictEqual(data());
      expect(after.in).toStrictEqual(make(name === 'remove' ? {} : { n: 2 }, { m: 1 }));
      expect(after.beside).toBe(before.beside);
      expect(getAll(after, 'in[*]')[1]).toBe(getAll(before, 'in[*]')[1]);
    });

    test('no change gives the same reference', async () => {
      const before = data();
      expect(set(before, 'in[n=1].n', 1)).toBe(before);
      expect(modify(before, 'in[*].*', same)).toBe(before);
      expect(upsert(before, 'in[*]', same)).toBe(before);
      expect(remove(before, 'in[*].z')).toBe(before);
      expect(await modifyAsync(before, '**', async (x) => x)).toBe(before);
    });
  },
);

test('rule 1: a parent of many changes is copied once', () => {
  const read = vi.fn(() => 1);
  const parent = Object.defineProperty({ b: 2, c: 3 }, 'a', { get: read, enumerable: true });
  modify({ in: parent }, 'in.*', inc);
  expect(read).toHaveBeenCalledTimes(2); // once for its value, once to copy it
});

test('rule 2: change means Object.is', () => {
  const data = frozen({
    nan: Number.NaN,
    zero: 0,
    bytes: Uint8Array.of(1),
    tags: new Set(['a']),
    box: new Box({}),
  });
  expect(set(data, 'nan', Number.NaN)).toBe(data);
  expect(set(data, 'zero', -0).zero).toBe(-0);
  expect(set(data, 'bytes[0]', 1)).toBe(data);
  expect(set(data, 'tags[+]', 'a')).toBe(data);
  expect(remove(data, 'box.method')).toBe(data);
});

describe.each(containers)('in a %s', (_, make) => {
  test.each([undefined, null, 0, '', false])('rule 3: %j is present', async (value) => {
    const data = frozen(make(value, 'other'));
    expect([has(data, '[0]'), getAll(data, '[0]'), getOrThrow(data, '[0]')]).toEqual([
      true,
      [value],
      value,
    ]);
    expect([entries(data, '[0]').length, reduce(data, '*', 0, inc)]).toEqual([1, 2]);
    expect(
      get(
        modify(data, '[0]', () => 'seen'),
        '[0]',
      ),
    ).toBe('seen');
    expect(get(await modifyAsync(data, '[0]', () => 'seen'), '[0]')).toBe('seen');
    expect(getAll(remove(data, '[0]'), '*')).toEqual(['other']);
    expectAbsent(data, '[2]');
  });

  test.each([undefined, null, 5, 'text', true, 5n, Symbol.iterator, inc])(
    'rule 4: %s has no children',
    (value) => {
      for (const path of ['[0].length', '[0][0]', '[0].name.deep', '[0][-1]'])
        expectAbsent(make(value), path);
      expect(getAll(make(value), '[0].*')).toEqual([]);
    },
  );

  describe.each(creators)('%s', (_, create) => {
    test.each([undefined, null])('rule 5: makes a %s parent by the next spelling', (value) => {
      const made = (path) => get(create(frozen(make(value)), path), '[0]');
      expect(
        ['[0][0]', '[0].0', '[0][+]', '[0]["0"]', [0, 0], [0, '0'], '[0].a[0].b'].map(made),
      ).toStrictEqual([[2], { 0: 2 }, [2], { 0: 2 }, [2], { 0: 2 }, { a: [{ b: 2 }] }]);
      const data = make(value);
      for (const path of ['[0][*]', '[0].a.b*', '[0][1:]', '[0][a!=1]', '[0]?.a', '[2].**'])
        expect(create(data, path)).toBe(data);
    });

    test.each([5, '', false, inc])('rule 6: does not overwrite %s', (value) => {
      const data = make(value);
      for (const path of ['[0].a', '[0][0]', '[0][-1]', '[0][+]', '[0].a.b', '[0]?.a', '*.a']) {
        expect(codeOf(() => create(data, path))).toBe('not-a-container');
      }
      expect(create(data, '[0][*]')).toBe(data);
    });
  });
});

test('rule 5: only the segment straight after ** must be present', () => {
  const data = frozen({ a: {}, list: [{ a: { n: 1 } }, 5], tags: new Set(['a']) });
  const made = { a: { b: 2 }, list: [{ a: { n: 1, b: 2 } }, 5], tags: new Set(['a']) };
  expect(set(data, '**.a.b', 2)).toEqual(made);
  expect(set(data, optic().at('**').at('a').at('b'), 2)).toEqual(made);
  for (const path of ['**[+]', '**[5]', '**?.z', '**.length'])
    expect(set(data, path, 2)).toBe(data);
});

test.each(creators)('rule 7: %s at the ends of an array', (_, create) => {
  expect(Object.entries(create([1], '[3]'))).toEqual([
    ['0', 1],
    ['1', undefined],
    ['2', undefined],
    ['3', 2],
  ]);
  for (const list of [frozen([1]), Uint8Array.of(1)]) {
    for (const path of ['[-2]', 'name', '-1', '01', [-1], [0.5], [Number.NaN], [Symbol.iterator]]) {
      expectAbsent(list, path);
      expect(codeOf(() => create(list, path))).toBe('out-of-range');
    }
    expect(get(list, 'length')).toBe(1);
    expect(codeOf(() => create(list, 'length'))).toBe('out-of-range');
  }
  expect(codeOf(() => create({}, 'xs[-1]'))).toBe('out-of-range');
  expect(create({ '-1': 1 }, '[-1]')).toEqual({ '-1': 2 });
  expect(codeOf(() => create({}, '[+]'))).toBe('unsupported');
});

test('rule 7: a hole is absent', () => {
  const sparse = Object.assign([], { 0: 1, 2: 3 });
  expectAbsent(sparse, '[1]');
  expect(Object.entries(modify(sparse, '[*]', inc))).toEqual([
    ['0', 2],
    ['2', 4],
  ]);
});

describe('rule 8', () => {
  test.each(['constructor', '__proto__', 'toString', 'prototype', 'method', 'push', 'get', 'size'])(
    '%s is not inherited',
    (key) => {
      for (const data of [
        {},
        new Box({}),
        [],
        new Map(),
        new Set(),
        new Date(),
        runInNewContext('({})'),
      ])
        expectAbsent(data, key);
    },
  );

  test('getters are read, and a write to one is refused without running a setter', () => {
    expect(get(new Box({}), 'computed')).toBe('from a getter');
    const setter = vi.fn();
    const data = Object.create(Object.defineProperty({}, 'n', { get: () => 1, set: setter }));
    expect(codeOf(() => modify(data, 'n', inc))).toBe('unsupported');
    expect(setter).not.toHaveBeenCalled();
  });

  test.each([true, false])(
    'what is added to Object.prototype later is no focus (enumerable: %s)',
    (enumerable) => {
      expectAbsent({}, 'added');
      Object.defineProperty(Object.prototype, 'added', {
        value: 1,
        enumerable,
        configurable: true,
        writable: true,
      });
      try {
        for (const data of [{}, new Box({})]) expectAbsent(data, 'added');
      } finally {
        delete Object.prototype.added;
      }
    },
  );

  test.each(['__proto__', 'constructor', 'prototype'])('%s is an ordinary own key', (key) => {
    for (const empty of [{}, new Box({}), Object.create(null)]) {
      const made = set(empty, `${key}.n`, 1);
      const changed = set(modify(made, '*.n', inc), 'other', 0);
      expect(Object.entries(changed)).toEqual([
        [key, { n: 2 }],
        ['other', 0],
      ]);
      expect(Object.entries(set(made, key, { n: 3 }))).toEqual([[key, { n: 3 }]]);
      expect(Object.getPrototypeOf(changed)).toBe(Object.getPrototypeOf(empty));
      expect(Object.keys(remove(made, key))).toEqual([]);
    }
  });

  test('a key that is no string, number or symbol is never coerced', () => {
    for (const key of [['__proto__'], { toString: () => 'a' }, undefined, null]) {
      expectAbsent({ a: 1, undefined: 1, null: 1 }, [key]);
      expect(codeOf(() => set({}, [key], 1))).toBe('unsupported');
    }
  });
});

describe.each(writes)('rule 9: %s', (name, write) => {
  const mark = Symbol('mark');
  const fields = { z: 0, n: 1, a: 0, [mark]: 'kept' };

  test.each([
    () => ({}),
    () => Object.create(null),
    () => new Box({}),
    () => new RangeError('boom'),
  ])('keeps order, symbols and the prototype of %s', async (make) => {
    const before = frozen(Object.assign(make(), fields));
    const after = await write(before, 'n');
    expect(Object.keys(after)).toEqual(name === 'remove' ? ['z', 'a'] : ['z', 'n', 'a']);
    expect([after[mark], after.message, after.stack]).toEqual([
      'kept',
      before.message,
      before.stack,
    ]);
    expect(Object.getPrototypeOf(after)).toBe(Object.getPrototypeOf(before));
    expect(Object.prototype.toString.call(after)).toBe(Object.prototype.toString.call(before));
    expect(Object.isFrozen(after)).toBe(false);
  });

  test("keeps an array's symbol keys, and a subclass's fields", async () => {
    class Page extends Array {}
    for (const path of ['[0]', '[-1]', '[*]']) {
      expect((await write(frozen(Object.assign([1], { [mark]: 'kept' })), path))[mark]).toBe(
        'kept',
      );
      expect((await write(frozen(Object.assign(Page.of(1), { total: 9 })), path)).total).toBe(9);
    }
  });

  test('keeps subclasses of the collections', async () => {
    class List extends Array {}
    class Registry extends Map {
      label = 'kept';
    }
    class Tags extends Set {}
    for (const before of [List.of(1), new Registry([['a', 1]]), new Tags([1]), Buffer.of(1)]) {
      const after = await write(before, '*');
      expect([after.constructor, after.label]).toEqual([before.constructor, before.label]);
      expect([[...before.values()], [...after.values()]]).toEqual([
        [1],
        name === 'remove' ? [] : [2],
      ]);
    }
  });
});

describe('rule 10', () => {
  test('typed arrays', () => {
    const bytes = Uint8Array.of(1, 2, 3);
    expect(modify(bytes, '[1:]', inc)).toEqual(Uint8Array.of(1, 3, 4));
    expect(remove(bytes, '[-2]')).toEqual(Uint8Array.of(1, 3));
    expect(set(BigInt64Array.of(1n), '[+]', 2n)).toEqual(BigInt64Array.of(1n, 2n));
    expect(codeOf(() => set(bytes, '[0]', 'text'))).toBe('out-of-range');
    expect(codeOf(() => set(bytes, '[9]', 1))).toBe('out-of-range');
    expect(bytes).toEqual(Uint8Array.of(1, 2, 3));
  });

  test('a Map key is tried as written, then as its twin', () => {
    const both = new Map([
      [7, 'number'],
      ['7', 'string'],
    ]);
    expect([get(both, '[7]'), get(both, '7')]).toEqual(['number', 'string']);
    expect([...set(new Map([['7', 0]]), '[7]', 1)]).toEqual([['7', 1]]);
    expect([...set(new Map([[7, 0]]), '7', 1)]).toEqual([[7, 1]]);
    expect([...set(new Map([[7, 0]]), '07', 1)]).toEqual([
      [7, 0],
      ['07', 1],
    ]);
    const key = {};
    expect(entries(set(new Map(), [key], 1), '*')[0][0][0]).toBe(key);
  });

  test('a Set keeps its order, and a member is its own key', () => {
    const numbers = new Set([1, 2, 3]);
    expect([...modify(numbers, '*', inc)]).toEqual([2, 3, 4]);
    expect([...set(numbers, [2], 9)]).toEqual([1, 9, 3]);
    expect([...set(numbers, '[+]', 9)]).toEqual([1, 2, 3, 9]);
    expect(entries(numbers, '*').map(([keys]) => get(numbers, keys))).toEqual([1, 2, 3]);
    expect(codeOf(() => set(numbers, '[0]', 9))).toBe('unsupported');
  });

  test.each([
    new Date(),
    /x/,
    Promise.resolve(),
    new ArrayBuffer(1),
    new DataView(new ArrayBuffer(1)),
    new URL('file:///'),
    Object('text'),
  ])('%o is not written inside', (value) => {
    expect(codeOf(() => set({ value }, 'value.n', 1))).toBe('unsupported');
    expect(set({ value }, 'value', 1)).toEqual({ value: 1 });
  });

  test('an unknown collection is not entered', () => {
    class Store {
      size = 0;
      get() {}
      has() {}
    }
    for (const operation of [get, has, getAll, remove, (data, path) => set(data, path, 1)]) {
      expect(errorOf(() => operation({ store: new Store() }, 'store.size'))).toMatchObject({
        code: 'unsupported',
        message: expect.stringMatching(/Store: .*a container/),
      });
    }
    expect(codeOf(() => getAll({ store: new Store() }, '**.size'))).toBe('unsupported');
    expect(get({ get() {}, has() {}, n: 1 }, 'n')).toBe(1);
  });
});

describe('rule 11', () => {
  test('reads parents first, and writes children first', async () => {
    const data = frozen({ kid: { n: 1 }, n: 2 });
    expect(getAll(data, '**')).toEqual([data, data.kid, 1, 2]);
    expect(getAll(data, '**.n')).toEqual([2, 1]);
    const total = (x) =>
      typeof x === 'number' ? x * 10 : Object.values(x).reduce((a, b) => a + b);
    expect(modify(data, '**', total)).toBe(30);
    expect(await modifyAsync(data, '**', async (x) => total(x))).toBe(30);
  });

  test('enters collections, and instances only to search', () => {
    const box = new Box({ n: 1 });
    const data = {
      map: new Map([['k', { n: 1 }]]),
      set: new Set([{ n: 1 }]),
      box,
      bytes: Uint8Array.of(1),
      other: runInNewContext('({ n: 1 })'),
    };
    expect(getAll(modify(data, '**.n', inc), '**.n')).toEqual([2, 2, 2, 2]);
    expect(modify(data, '**.m', inc).box).toBe(box);
    expect(getAll({ box }, '**')).toEqual([{ box }, box]);
  });

  test('a bare walk refuses a cycle, and not a shared value', async () => {
    const loop = { map: new Map() };
    loop.map.set('back', [loop]);
    for (const operation of [getAll, entries, has, first, remove])
      expect(codeOf(() => operation(loop, '**[+]'))).toBe('cycle');
    await expect(modifyAsync(loop, '**', inc)).rejects.toMatchObject({ code: 'cycle' });
    const shared = { n: 1 };
    expect(modify([shared, [shared]], '**.n', inc)).toEqual([{ n: 2 }, [{ n: 2 }]]);
  });
});

describe('rule 12', () => {
  const nest = (levels, wrap, leaf = 1) => Array.from({ length: levels }).reduce(wrap, leaf);

  test('characters and segments', () => {
    expect(has({}, 'k'.repeat(100_000))).toBe(false);
    expect(codeOf(() => has({}, 'k'.repeat(100_001)))).toBe('limit');
    for (const path of [
      (n) => '[0]'.repeat(n),
      (n) => Array(n).fill('k'),
      (n) =>
        optic()
          .at('k')
          .at('[0]'.repeat(n - 1)),
    ]) {
      expect(
        has(
          upsert(undefined, path(1000), () => 1),
          path(1000),
        ),
      ).toBe(true);
      expect(codeOf(() => has({}, path(1001)))).toBe('limit');
    }
  });

  test('one ** in a target', () => {
    expect(codeOf(() => getAll({}, '**.a.**'))).toBe('limit');
    expect(codeOf(() => optic().at('**').at('**'))).toBe('limit');
  });

  test.each([(kid) => [kid], (kid) => ({ kid }), (kid) => new Map([['kid', kid]])])(
    '1,000 levels of %s',
    async (wrap) => {
      for (const path of ['**', '[*]'.repeat(1000)]) {
        const bump = (x) => (x === 1 ? 2 : x);
        expect(getAll(modify(nest(1000, wrap), path, bump), path).at(-1)).toBe(2);
        expect(entries(await modifyAsync(nest(1000, wrap), path, bump), path).at(-1)[1]).toBe(2);
      }
      for (const operation of [getAll, remove])
        expect(codeOf(() => operation(nest(1001, wrap), '**.z'))).toBe('limit');
    },
  );

  test('a walk that uses up the call stack within the limits is a limit error too', () => {
    const script = `
      import { allOf, compose, entries, getAll, lazy, modifyAsync, remove } from './dist/index.js';
      const data = Array.from({ length: 900 }).reduce((kid) => ({ kid }), 1);
      const kids = allOf('n', compose('kid', lazy(() => kids)));
      for (const target of ['*.'.repeat(500) + '**', kids]) {
        for (const operation of [getAll, entries, remove, modifyAsync]) {
          try { await operation(data, target, String); } catch (error) { console.log(error.code); }
        }
      }`;
    const args = ['--stack-size=150', '--input-type=module', '-e', script];
    expect(execFileSync(process.execPath, args, { encoding: 'utf8' })).toBe('limit\n'.repeat(8));
  });

  test('10,000 padded slots, counted over the whole write', () => {
    expect(set([], '[10000]', 1)).toHaveLength(10_001);
    expect(codeOf(() => set([], '[10001]', 1))).toBe('limit');
    expect(codeOf(() => set([[], []], '[*][6000]', 1))).toBe('limit');
  });

  test('a million elements are each read a bounded number of times', () => {
    const count = 1_000_000;
    const rows = Array.from({ length: count }, (_, n) => ({ n, odd: n % 2 === 1 }));
    expect(getAll(rows, '[*].n')).toHaveLength(count);
    expect(modify(rows, '[*].n', inc).at(-1).n).toBe(count);
    let reads = 0;
    const watched = new Proxy(rows, {
      get(list, key) {
        reads++;
        return list[key];
      },
    });
    expect(remove(watched, '[odd=true]')).toHaveLength(count / 2);
    expect(reads).toBeLessThan(4 * count);
  });

  test('a glob that would backtrack for years returns', () => {
    expect(getAll({ ['a'.repeat(50_000)]: 1 }, `${'a*'.repeat(500)}b*`)).toEqual([]);
  });
});

test('a search finds the same on either side of what its fast path leaves to the plain one', () => {
  const nested = (levels) => (levels ? { id: levels, in: [nested(levels - 1)] } : {});
  const ids = (levels) => Array.from({ length: levels }, (_, at) => levels - at);
  const mixed = { id: undefined, at: new Date(), rows: [{ id: 1 }], map: new Map([['id', 2]]) };
  expect([getAll(nested(30), '**.id'), getAll(nested(40), '**.id')]).toEqual([ids(30), ids(40)]);
  expect(getAll([mixed, { id: 3 }], '[*].**.id')).toEqual([undefined, 1, 2, 3]);
});
