import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { absent, allOf, createOperations, getAll, mutate, set } from '../../src';
import { writeFields } from '../../src/containers/write/fields';
import { writeLiteral } from '../../src/containers/write/literals';
import { outcome } from '../arbitraries';
import { clone, shown, tree } from '../writers/arbitraries';

/** A container of a user's turns the walker's fast paths off, even if it handles nothing. */
const plain = createOperations([{ is: () => false, get() {}, entries() {} }]);

test('a literal is written as any object is', () => {
  const key = fc.constantFrom('a', 'b', 'c', '1', 'toString', '__proto__', Symbol.for('s'));
  const pairs = (value) => fc.array(fc.tuple(key, value), { minLength: 1, maxLength: 4 });
  const refuse = () => expect.unreachable();
  let written = 0;
  fc.assert(
    fc.property(pairs(fc.nat(9)), pairs(fc.constantFrom(10, absent)), (fields, changes) => {
      const node = Object.freeze(Object.fromEntries(fields));
      const fast = writeLiteral(node, changes);
      if (!fast) return;
      const general = writeFields(node, changes, refuse);
      expect([Reflect.ownKeys(fast), fast]).toEqual([Reflect.ownKeys(general), general]);
      written++;
    }),
    { numRuns: runs(10_000) },
  );
  expect(written).toBeGreaterThan(runs(500));
});

test('a filter of one field finds what the plain path finds', () => {
  const filter = fc.constantFrom('*[a=0]', '*[a!=1]', '*[b>0]', '*[b=null]', '*[size=1]');
  fc.assert(
    fc.property(tree, filter, (data, path) => {
      expect(getAll(data, path)).toEqual(plain.getAll(data, path));
    }),
    { numRuns: runs(5000) },
  );
});

test('set in place through [*] does what the plain path does', () => {
  const rows = fc.array(
    fc.oneof(
      tree,
      tree.map((a) => ({ a })),
    ),
    { maxLength: 3 },
  );
  const path = fc.constantFrom('[*].a', '[*].a.a', '[*][0]', '[*].a[*].a');
  fc.assert(
    fc.property(rows, path, fc.nat(5), (source, at, frozenRow) => {
      const [fast, slow] = [set, plain.set].map((write) => {
        const data = clone(source);
        Object.freeze(data[frozenRow]);
        return [outcome(() => mutate(data, write(at, 7))), shown(data)];
      });
      expect(fast).toEqual(slow);
    }),
    { numRuns: runs(5000) },
  );
});

class Row {
  constructor(items) {
    this.items = items;
  }
}

const released = {
  is: (value) => value instanceof Row,
  length: ({ items }) => items.length,
  get: ({ items }, index) => (index < items.length ? items[index] : absent),
  entries: ({ items }) => items.entries(),
  write({ items }, changes) {
    const copy = [...items];
    for (const [index, element] of changes) copy[index] = element;
    return new Row(copy.filter((element) => element !== absent));
  },
};

test("a list's own forEach and splice are used, and give what entries and write give", () => {
  const used = new Set();
  const quick = {
    ...released,
    forEach({ items }, visit) {
      used.add('forEach');
      items.every((element, index) => visit(element, index));
    },
    splice({ items }, start, removed, added) {
      used.add('splice');
      return new Row([...items.slice(0, start), ...added, ...items.slice(start + removed)]);
    },
  };
  const at = fc.constantFrom(
    '[0]',
    '[2]',
    '[-1]',
    '[+]',
    '[*]',
    '[1:3]',
    '[@>1]',
    allOf('[0]', '[2]'),
  );
  const verbs = {
    insertAll: (table, from) => table.insertAll(from, [8, 9]),
    remove: (table, from) => table.remove(from),
    move: (table, from, to) => table.move(from, to),
    first: (table, from) => table.first(from),
  };
  fc.assert(
    fc.property(
      fc.array(fc.nat(3), { maxLength: 20, size: 'max' }),
      fc.constantFrom(...Object.keys(verbs)),
      at,
      at,
      (items, verb, from, to) => {
        const run = (container, data) =>
          outcome(() => {
            const result = verbs[verb](createOperations([container]), from, to)(data);
            return result?.items ?? result;
          });
        const expected = run(released, items);
        expect([run(released, new Row(items)), run(quick, new Row(items))]).toEqual([
          expected,
          expected,
        ]);
      },
    ),
    { numRuns: runs(5000) },
  );
  expect([...used].sort()).toEqual(['forEach', 'splice']);
});
