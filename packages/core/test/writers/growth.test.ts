import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { allOf, assign, batch, createOperations, insertAll, move, mutate, remove } from '../../src';

// Work is counted, not timed. The benchmark has the times.

const WRITERS = {
  'remove the last': ({ remove }) => remove('[-1]'),
  'move the last up': ({ move }) => move('[-1]', '[-2]'),
  append: ({ set }, n) => set('[+]', n),
  'insert at the end': ({ insert }, n) => insert('[+]', n),
  'insert two at the end': ({ insertAll }, n) => insertAll('[+]', [n, n]),
  'insert at the start': ({ insert }, n) => insert('[0]', n),
  'swap the ends': ({ swap }) => swap('[0]', '[-1]'),
};

const numbers = (length) => Array.from({ length }, (_, n) => n);

test.each(Object.keys(WRITERS))('a batch of writers that %s copies the list once', (name) => {
  // A user's container is asked about every value that a write enters, copies included.
  const entered = new Set();
  const table = createOperations([{ is: (value) => !entered.add(value), get() {}, entries() {} }]);
  const list = numbers(100);
  const writers = numbers(50).map((n) => WRITERS[name](table, n));
  const result = batch(list, writers);
  expect([...entered].filter(Array.isArray)).toHaveLength(2);
  expect(result).toEqual(writers.reduce((data, writer) => writer(data), list));
});

test.each(Object.keys(WRITERS))(
  'in place, a writer that does "%s" looks at few elements',
  (name) => {
    const looksAt = (length) => {
      let looks = 0;
      const list = numbers(length);
      const counted = new Proxy(list, {
        get(_, key) {
          looks++;
          // The engine's own splice is the cost of doing it by hand.
          return key === 'splice' ? list.splice.bind(list) : list[key];
        },
      });
      mutate(counted, WRITERS[name](createOperations([]), 0));
      return looks;
    };
    expect(looksAt(1000)).toBe(looksAt(10));
  },
);

test('in place, a move to another key of one object does not list its keys', () => {
  let listings = 0;
  const record = { a: 1, b: 2 };
  const counted = new Proxy(record, {
    ownKeys() {
      listings++;
      return Reflect.ownKeys(record);
    },
  });
  mutate(counted, move('a', 'c'));
  expect([listings, JSON.stringify(record)]).toEqual([0, '{"b":2,"c":1}']);
});

test('a batch that assigns new keys copies the object once', () => {
  const entered = new Set();
  const table = createOperations([{ is: (value) => !entered.add(value), get() {}, entries() {} }]);
  const writers = numbers(50).map((n) => table.assign('', { [`k${n}`]: n }));
  const result = batch({ old: 0 }, writers);
  expect([...entered].filter((value) => 'old' in value)).toHaveLength(2);
  expect(result).toEqual(assign({ old: 0 }, '', result));
});

test('splices and sweeps agree with plain code, in a copy, in a batch and in place', () => {
  const indexes = fc.uniqueArray(fc.nat(39), { minLength: 1, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(indexes, (chosen) => {
      const at = allOf(...chosen.map((index) => [index]));
      const list = numbers(40);
      for (const [writer, expected] of [
        [remove(at), list.filter((n) => !chosen.includes(n))],
        [insertAll(at, ['x', 'y']), list.flatMap((n) => (chosen.includes(n) ? ['x', 'y', n] : n))],
      ]) {
        const changed = [...list];
        mutate(changed, writer);
        expect([writer(list), batch(list, [writer]), changed]).toEqual([
          expected,
          expected,
          expected,
        ]);
      }
    }),
    { numRuns: runs(1000) },
  );
});

test('more values than a call can take as arguments are inserted', () => {
  const list = ['a', 'b'];
  mutate(list, insertAll('[1]', numbers(200_000)));
  expect([list.length, list[1], list.at(-2), list.at(-1)]).toEqual([200_002, 0, 199_999, 'b']);
});
