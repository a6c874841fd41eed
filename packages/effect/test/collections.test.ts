import * as core from '@pathlens/core';
import { applyPatch, diff } from '@pathlens/core/patch';
import { merge, omit } from '@pathlens/core/tree';
import { Chunk, Data, Effect, Equal, Hash, HashMap, HashSet, Option, pipe, Schema } from 'effect';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import * as adapter from '../src';
import { fromPlain, toPlain } from './plain';

const { get, getAll, getOption, modify, operations, remove, set, some } = adapter;
const inc = (n) => n + 1;

describe('an operation gives what it gives on an array, a Map and a Set', () => {
  const digit = fc.nat(5);
  const row = fc.record({ n: digit }, { noNullPrototype: true });
  const state = fc.record(
    {
      list: fc.array(digit, { maxLength: 5 }),
      rows: fc.array(row, { maxLength: 4 }),
      map: fc.array(fc.tuple(fc.constantFrom('a', 'b', 7), digit)).map((all) => new Map(all)),
      set: fc.array(digit).map((members) => new Set(members)),
    },
    { noNullPrototype: true },
  );
  const path = fc.constantFrom(
    ...['list[0]', 'list[-1]', 'list[6]', 'list[+]', 'list[1:3]', 'list[@>2]', 'rows[n<3].n'],
    ...['map.a', 'map.7', 'map.*', 'set.*', 'set[@>2]', 'set[+]', '**.n'],
    core.allOf('list[0]', 'list[*]', 'map.a', 'map.*', 'set[@=1]', 'set.*'),
  );
  const outcome = (action) => {
    try {
      return action();
    } catch (error) {
      return error.code ?? error;
    }
  };

  test.each([
    ['getAll', (table, data, target) => table.getAll(data, target).sort().join()],
    ['has', (table, data, target) => table.has(data, target)],
    ['set', (table, data, target) => table.set(data, target, 3)],
    ['modify', (table, data, target) => table.modify(data, target, inc)],
    ['upsert', (table, data, target) => table.upsert(data, target, (n = 0) => n + 1)],
    ['remove', (table, data, target) => table.remove(data, target)],
    ['insert', (table, data, target) => table.insert(data, target, 9)],
    ['insertAll', (table, data, target) => table.insertAll(data, target, [8, 9])],
    ['move', (table, data, target) => table.move(data, target, 'set[+]')],
    ['moveOnto', (table, data, target) => table.moveOnto(data, target, 'list[0]')],
    ['swap', (table, data, target) => table.swap(data, target, 'list[0]')],
    ['rename', (table, data, target) => table.rename(data, target, 'b')],
    ['assign', (table, data) => table.assign(data, core.allOf('rows[*]', 'map'), { a: 9 })],
  ])('%s', (_, run) => {
    fc.assert(
      fc.property(state, path, (plain, target) => {
        const data = fromPlain(plain);
        const expected = outcome(() => run(core, plain, target));
        const result = outcome(() => run(adapter, data, target));
        expect(toPlain(result)).toStrictEqual(expected);
        if (expected === plain) expect(result).toBe(data);
        expect(toPlain(data)).toStrictEqual(plain);
      }),
      { numRuns: runs(2000) },
    );
  });
});

describe('keys that are equal by value', () => {
  class Id extends Data.Class {}
  const id = (n) => new Id({ n });
  const names = HashMap.make([id(1), 'a'], [id(2), 'b']);

  test('find the same entry', () => {
    expect(get(names, [id(1)])).toBe('a');
    expect(Equal.equals(remove(names, [id(1)]), HashMap.make([id(2), 'b']))).toBe(true);
  });

  test('are one place', () => {
    const marked = modify(names, core.allOf([id(1)], [id(1)], '*'), (name) => `${name}!`);
    expect(getAll(marked, '*').sort()).toEqual(['a!', 'b!']);
  });

  test('are one member', () => {
    const ids = HashSet.make(id(1), id(2));
    expect(Equal.equals(modify(ids, '*.n', inc), HashSet.make(id(2), id(3)))).toBe(true);
    expect(set(ids, '[+]', id(1))).toBe(ids);
  });
});

test.each([
  [0, -0],
  [{ n: 1 }, { n: 1 }],
  [Option.some(1), Option.some(1)],
])('a HashMap stores the very value that is written: %o', (before, after) => {
  expect(get(set(HashMap.make(['a', before]), 'a', after), 'a')).toBe(after);
});

test('a large HashMap is left as it was by two writes that start from it', () => {
  const before = HashMap.fromIterable(Array.from({ length: 500 }, (_, n) => [n, n]));
  const once = modify(before, '*', inc);
  const [twice, fewer] = [modify(once, '*', inc), remove(once, '[@>100]')];
  expect([before, once, twice, fewer].map((map) => get(map, [99]))).toEqual([99, 100, 101, 100]);
  expect([once, fewer].map(HashMap.size)).toEqual([500, 100]);
});

describe('a class of Schema', () => {
  class User extends Schema.Class('User')({ name: Schema.String, age: Schema.Number }) {
    get initial() {
      return this.name[0];
    }
  }
  const ada = new User({ name: 'Ada', age: 36 });

  test('is kept, and equals a new one even after it was hashed', () => {
    Hash.hash(ada);
    const users = Effect.gen(function* () {
      const found = yield* Effect.succeed(HashMap.make(['ada', ada]));
      return pipe(found, modify('*.age', inc));
    });
    const older = get(Effect.runSync(users), 'ada');
    expect(older).toBeInstanceOf(User);
    expect(older.initial).toBe('A');
    expect(Equal.equals(older, new User({ name: 'Ada', age: 37 }))).toBe(true);
  });

  test('is not checked again by a write', () => {
    expect(set(ada, 'age', 'old').age).toBe('old');
  });
});

test('some builds a real Option, and misses anything else', () => {
  const data = Chunk.make(Option.some(1), Option.none(), null, { _tag: 'Some', value: 5 });
  const values = core.compose('[*]', some());
  expect(getAll(data, values)).toEqual([1]);
  expect(get(modify(data, values, inc), '[0]').pipe(Option.getOrThrow)).toBe(2);
  expect(Equal.equals(core.reverseGet(some(), 1), Option.some(1))).toBe(true);
});

test('getOption tells a stored undefined from no match', () => {
  const data = HashMap.make(['a', undefined], ['b', Chunk.make(1, 2)]);
  expect(getOption(data, 'a')).toStrictEqual(Option.some(undefined));
  expect(getOption(data, 'c')).toStrictEqual(Option.none());
  expect(data.pipe(getOption('b[*]'))).toStrictEqual(Option.some(1));
  expect(getOption(undefined, 'a')).toStrictEqual(Option.none());
  expect(() => getOption('a..b')).toThrow(core.PathError);
});

test('the functions that take `operations` work on the collections', () => {
  const before = fromPlain({ m: new Map([['a', [1, 2]]]) });
  const after = set(before, 'm.a[+]', 3);
  const patch = diff(before, after, { operations });
  expect(patch).toHaveLength(1);
  expect(toPlain(applyPatch(before, patch, { operations }))).toEqual(toPlain(after));
  expect(getAll(omit(after, ['m.a[0]'], { operations }), 'm.a[*]')).toEqual([2, 3]);
  const merged = merge(before, { m: HashMap.make(['b', 1]) }, { operations });
  expect(HashMap.size(merged.m)).toBe(2);
});

test('batch and mutate replace a collection, and leave the old one as it was', () => {
  const log = Chunk.make(1);
  const writers = [set('log[+]', 2), modify('log[*]', inc)];
  expect([...core.batch(writers)({ log }).log]).toEqual([2, 3]);
  const store = { log };
  core.mutate(store, writers);
  expect([[...store.log], [...log]]).toEqual([[2, 3], [1]]);
});

test("parsed JSON that holds Effect's marker keys stays plain data", () => {
  for (const marker of ['Chunk', 'HashMap', 'HashSet']) {
    const data = { [`~effect/${marker}`]: true, n: 1 };
    expect(set(data, 'n', 2)).toEqual({ ...data, n: 2 });
  }
});

describe('NaN is one key, on every version', () => {
  const map = HashMap.make([Number.NaN, 1], ['a', 5]);
  const members = HashSet.make(Number.NaN, 1);

  test.each([
    ['set of all', (table, data) => table.set(data, '*', 2)],
    ['set by key', (table, data) => table.set(data, [Number.NaN], 2)],
    ['set of NaN', (table, data) => table.set(data, '*', Number.NaN)],
    ['modify', (table, data) => table.modify(data, '*', (n) => n || 7)],
    ['remove by key', (table, data) => table.remove(data, [Number.NaN])],
    ['remove of all', (table, data) => table.remove(data, '*')],
    ['two ways there', (table, data) => table.modify(data, core.allOf('*', [Number.NaN]), String)],
    ['get', (table, data) => table.get(data, [Number.NaN])],
  ])('%s', (_, run) => {
    for (const data of [map, members]) {
      const result = run(operations, data);
      const expected = run(core, toPlain(data));
      expect(toPlain(result)).toEqual(expected);
      if (expected.size) expect([...result]).toHaveLength(expected.size);
    }
  });

  test('also when it is added twice', () => {
    expect([...set(members, '[+]', Number.NaN)]).toHaveLength(2);
    const twice = set(set(HashMap.empty(), [Number.NaN], 1), [Number.NaN], 2);
    expect([...twice]).toEqual([[Number.NaN, 2]]);
  });
});

test('a splice of a Chunk gives what that of an array gives, however many came before', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.array(fc.nat(), { maxLength: 3 }));
  const [{ splice }] = adapter.containers;
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 40, size: 'max' }), (edits) => {
      const array = [1, 2, 3, 4, 5, 6, 7, 8];
      let chunk = Chunk.fromIterable([...array]);
      for (const [at, count, added] of edits) {
        const start = at % (array.length + 1);
        chunk = splice(chunk, start, array.splice(start, count, ...added).length, added);
      }
      expect(array.map((_, index) => get(chunk, [index]))).toEqual(array);
      expect([...chunk]).toEqual(array);
    }),
    { numRuns: runs(3000) },
  );
});

test.each(['[0]', '[+]'])('an insert at %s of a Chunk reads none of its elements', (position) => {
  let reads = 0;
  const elements = new Proxy(new Array(1000).fill(0), {
    get(array, key) {
      if (/^\d/.test(String(key))) reads++;
      return array[key];
    },
  });
  const chunk = (Chunk.fromArrayUnsafe ?? Chunk.unsafeFromArray)(elements);
  const longer = adapter.insert(chunk, position, 1);
  expect([longer.length, reads]).toEqual([1001, 0]);
  expect(get(longer, position === '[0]' ? '[0]' : '[-1]')).toBe(1);
});

test('the quick walk of plain data gives what the containers alone give', () => {
  const thorough = core.createOperations(
    operations.containers.map((container) => ({ ...container, instancesOnly: false })),
  );
  const { value } = fc.letrec((tie) => {
    const list = fc.array(tie('value'), { maxLength: 3 });
    const fields = fc.dictionary(fc.constantFrom('a', 'b', 'length'), tie('value'), {
      noNullPrototype: true,
    });
    const map = fields.map((given) => HashMap.fromIterable(Object.entries(given)));
    const leaf = fc.constantFrom(1, 2, null, undefined);
    return {
      value: fc.oneof({ maxDepth: 4 }, leaf, list, fields, list.map(Chunk.fromIterable), map),
    };
  });
  const path = fc.constantFrom('a.b', '[*].a', '*.length', '*[0].b', '**.a', '*[a=1].b', 'a?.b[+]');
  const outcomes = (table, data, at) =>
    [table.getAll, table.remove, (...args) => table.set(...args, 7)].map((operation) => {
      try {
        return JSON.stringify(operation(data, at));
      } catch (error) {
        return error.message;
      }
    });
  fc.assert(
    fc.property(value, path, (data, at) => {
      expect(outcomes(operations, data, at)).toEqual(outcomes(thorough, data, at));
    }),
    { numRuns: runs(3000) },
  );
});
