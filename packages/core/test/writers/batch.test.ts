import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import {
  absent,
  batch,
  compose,
  createOperations,
  insert,
  modify,
  move,
  remove,
  set,
  upsert,
  withDefault,
} from '../../src';
import { outcome } from '../arbitraries';
import { codeOf, frozen } from '../expectations';
import { recipe, shown, tree, writerOf } from './arbitraries';

test('batch is the writers in turn, and changes nothing that a callback has seen', () => {
  let several = 0;
  const step = fc.oneof({ weight: 9, arbitrary: recipe('alias') }, fc.constant('foreign'));
  fc.assert(
    fc.property(
      tree,
      fc.array(step, { minLength: 2, maxLength: 10 }),
      fc.nat(3),
      (source, steps, cut) => {
        frozen(source);
        const seen = [];
        const see = (value) => {
          seen.push([value, shown(value)]);
          return value;
        };
        // A writer that fails would hide what the others do.
        let expected = source;
        let changes = 0;
        const writers = steps
          .map((each) => (each === 'foreign' ? see : writerOf(each, see)))
          .filter((writer) => {
            const { value, code } = outcome(() => writer(expected));
            if (code || shown(value).length > 5000) return false;
            changes += value === expected ? 0 : 1;
            expected = value;
            return true;
          });
        seen.length = 0;

        const result = batch(source, [batch(writers.slice(0, cut)), ...writers.slice(cut)]);
        expect(shown(result)).toBe(shown(expected));
        expect(result === source).toBe(expected === source);
        for (const [value, text] of seen) expect(shown(value)).toBe(text);
        if (changes > 2) several++;
      },
    ),
    { numRuns: runs(5000) },
  );
  expect(several).toBeGreaterThan(runs(300));
});

test('each container is copied once, and the rest is shared', () => {
  // A user's container is asked about every value that a write enters, copies included.
  const entered = new Set();
  const { set, modify, upsert, remove, insert, move } = createOperations([
    { is: (value) => !entered.add(value), get() {}, entries() {} },
  ]);
  const source = frozen({
    byId: { a: { n: 0 } },
    list: [{ id: 0 }],
    map: new Map(),
    tags: new Set(),
    rest: {},
  });
  const round = (n) => [
    set('byId.a.n', n),
    modify('byId?.a.n', (old) => old + 1),
    upsert(compose('byId.a.hits', withDefault(0)), (old) => old + 1),
    set(['map', n], n),
    set('tags[+]', n),
    insert('list[+]', n),
    move('list[-1]', 'list[0]'),
    remove(`list[@=${n - 1}]`),
    set(`list[@=${n}]`, n),
  ];
  const result = batch(source, [1, 2, 3, 4, 5].flatMap(round));
  expect(result.byId).toEqual({ a: { n: 6, hits: 5 } });
  expect([result.list, result.map.size, result.tags.size]).toEqual([[5, { id: 0 }], 5, 5]);
  expect(result.rest).toBe(source.rest);
  const count = (test) => [...entered].filter(test).length;
  expect([count((x) => 'byId' in x), count((x) => 'a' in x), count((x) => 'n' in x)]).toEqual([
    2, 2, 2,
  ]);
  expect([count((x) => x instanceof Map), count((x) => x instanceof Set)]).toEqual([2, 2]);
});

test("a value that a user's container has stored is not changed afterwards", () => {
  class Cell {
    constructor(value) {
      this.value = value;
    }
  }
  const stored = [];
  class Cells {
    is = (value) => value instanceof Cell;
    #key = 'value';
    get(cell, key) {
      return key === this.#key ? cell.value : absent;
    }
    entries(cell) {
      return [[this.#key, cell.value]];
    }
    write(_, [[, value]]) {
      stored.push(value);
      return new Cell(value);
    }
  }
  const cells = createOperations([new Cells()]);
  const result = batch({ cell: new Cell({}) }, [
    cells.set('cell.value.a', 1),
    set('n', 1),
    cells.set('cell.value.b', 2),
  ]);
  expect(stored).toEqual([{ a: 1 }, { a: 1, b: 2 }]);
  expect(result).toStrictEqual({ cell: new Cell({ a: 1, b: 2 }), n: 1 });
});

test('a batch can be kept, run again, and fail with the input as it was', () => {
  const writers = [upsert('n', (n = 0) => n + 1), insert('log[+]', 'x'), move('log[0]', 'last')];
  const kept = batch(writers);
  writers.length = 0;
  const first = kept(frozen({}));
  expect(batch(first, [remove('last'), kept])).toEqual({ n: 2, log: [], last: 'x' });
  expect(codeOf(() => batch(first, [modify('n', (n) => n + 1), set('n.deep', 1)]))).toBe(
    'not-a-container',
  );
  expect([first, batch(first, [])]).toEqual([{ n: 1, log: [], last: 'x' }, first]);
});

test('anything but a list of functions is refused', () => {
  for (const writers of [undefined, set('a', 1), [set({}, 'a', 1)], [false]]) {
    expect([codeOf(() => batch({}, writers)), codeOf(() => batch(writers))]).toEqual([
      'syntax',
      'syntax',
    ]);
  }
});

test('a large record is copied as a spread would copy it', () => {
  const pairs = Array.from({ length: 300 }, (_, at) => [at % 7 ? `k${at}` : `${at}`, { n: at }]);
  const record = Object.fromEntries([['__proto__', { n: -1 }], ...pairs]);
  for (const source of [record, { ...record, [Symbol.for('kept')]: 1 }]) {
    const result = batch(frozen(source), [set('k1.n', 'a'), set('k2', 'b')]);
    const expected = { ...source, k1: { n: 'a' }, k2: 'b' };
    expect(Reflect.ownKeys(result)).toEqual(Reflect.ownKeys(expected));
    expect(Object.values(result)).toEqual(Object.values(expected));
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  }
});

test("what a class's getter has seen is not changed afterwards", () => {
  const seen = [];
  class Cart {
    items = { n: 0 };
    get view() {
      seen.push(this.items);
      return { n: this.items.n };
    }
  }
  const result = batch(
    [new Cart()],
    [set('[0].items.n', 1), remove('[view.n=9]'), set('[0].items.n', 2)],
  );
  expect([seen, result[0].items]).toEqual([[{ n: 1 }], { n: 2 }]);
});
