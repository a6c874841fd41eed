import { runInNewContext } from 'node:vm';
import { Data, Equal, Hash } from 'effect3';
import { createStore, unwrap } from 'solid-js/store/dist/store.js';
import { describe, expect, test } from 'vitest';
import { batch, modify, optic, set } from '../../src';
import { compile } from '../../src/compile';

// Which hidden properties a copy takes along, and which it leaves with the original.

const writes = [
  ['set', (data, key, value) => set(data, [key], value)],
  ['a wildcard', (data, key, value) => modify([data], `[*].${key}`, () => value)[0]],
  ['batch', (data, key, value) => batch(data, [set([key], 0), set([key], value)])],
  ['a compiled optic', (data, key, value) => set(data, compile(optic().at([key])), value)],
];

describe.each(writes)('%s', (_, write) => {
  test('leaves a remembered hash behind', () => {
    class Point extends Data.Class {}
    for (const make of [(fields) => new Point(fields), Data.struct]) {
      const point = make({ n: 1 });
      Hash.hash(point);
      expect(Equal.equals(write(point, 'n', 2), make({ n: 2 }))).toBe(true);
    }
  });

  test('leaves behind what a getter remembered, and keeps other hidden state', () => {
    const id = Symbol('id');
    class Square {
      side = 2;
      constructor() {
        Object.defineProperties(this, { unit: { value: 'cm' }, [id]: { value: 7 } });
      }
      get area() {
        return Object.defineProperty(this, 'area', { value: this.side ** 2 }).area;
      }
    }
    const square = new Square();
    expect(square.area).toBe(4);
    const copy = write(square, 'side', 3);
    expect([copy.area, copy.unit, copy[id], square.area]).toEqual([9, 'cm', 7, 4]);
  });

  test('gives a Solid store the new data, when that has no prototype', () => {
    const [store] = createStore({ row: Object.assign(Object.create(null), { n: 1 }) });
    expect(store.row.n).toBe(1);
    for (const row of [store.row, unwrap(store).row]) {
      const copy = write(row, 'n', 2);
      expect([createStore({ copy })[0].copy.n, Object.getPrototypeOf(copy)]).toEqual([2, null]);
    }
  });
});

test('a list with a remembered hash is hashed again', () => {
  const list = Data.array([1]);
  Hash.hash(list);
  expect(Equal.equals(set(list, '[0]', 2), Data.array([2]))).toBe(true);
});

test.each(['({ 0: 1 })', '[1]'])("another realm's %s loses its hidden symbols", (code) => {
  const data = Object.defineProperty(runInNewContext(code), Symbol('store'), { value: 1 });
  expect(Object.getOwnPropertySymbols(set(data, '[0]', 2))).toEqual([]);
});

test('an error keeps its message where its class has a getter for one', () => {
  class Failure extends Error {
    get message() {
      return 'unknown';
    }
  }
  expect(set(new Failure('disk full'), 'code', 1).message).toBe('disk full');
});
