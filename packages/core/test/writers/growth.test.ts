import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import {
  allOf,
  assign,
  batch,
  createOperations,
  insert,
  insertAll,
  move,
  mutate,
  remove,
  set,
} from '../../src';
import { merge, omit } from '../../src/tree';
import { codeOf } from '../expectations';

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

test('in place, a move of rows that link to each other reads each row a few times', () => {
  let reads = 0;
  const rows = [];
  for (const id of numbers(300)) {
    const prev = rows.at(-1);
    rows.push({
      id,
      get prev() {
        reads++;
        return prev;
      },
    });
  }
  const data = { from: rows, to: [] };
  mutate(data, move('from[*]', 'to[+]'));
  expect([data.from.length, data.to.length]).toEqual([0, 300]);
  expect(reads).toBeLessThan(900);
});

test('merges and omits in a batch copy a record once', () => {
  const record = Object.fromEntries(numbers(200).map((n) => [`k${n}`, null]));
  // The container of the last writer in each round is asked about the record as it is by then.
  const seen = new Set();
  const table = createOperations([{ is: (value) => !seen.add(value), get() {}, entries() {} }]);
  const writers = numbers(50).flatMap((n) => [
    merge({ [`k${n}`]: n }),
    omit([`k${n + 100}`]),
    table.remove('none'),
  ]);
  const result = batch(record, writers);
  expect([seen.size, Object.keys(result).length, result.k7]).toEqual([1, 150, 7]);
});

describe.each([
  ['a batch', batch],
  ['mutate', mutate],
])('the limits hold for all of %s', (_, run) => {
  const wide = () => Array(30).fill(0);

  test.each([
    ['insertions', () => insert('x[*]', 0)],
    ['padding', (n) => set(['x', (n + 1) * 9000], 0)],
    ['one value at many places', (n) => set(`x${'[*]'.repeat(n + 1)}`, wide())],
    ['one value at any depth', () => set('**[@=0]', [0, 0])],
  ])('%s', (_, writerAt) => {
    expect(codeOf(() => run({ x: [0] }, numbers(26).map(writerAt)))).toBe('limit');
  });

  test('large data may grow by more, and one value may be as large as it likes', () => {
    const data = { rows: numbers(600_000), log: [] };
    const writers = [insertAll('log[+]', numbers(1_100_000)), insertAll('rows[*]', [0, 0])];
    const { rows, log } = run(data, writers) ?? data;
    expect([rows.length, log.length]).toEqual([1_800_000, 1_100_000]);
  });
});
