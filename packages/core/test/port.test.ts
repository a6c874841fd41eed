import { expect, test, vi } from 'vitest';
import { absent, allOf, createOperations, eachKey, get } from '../src';
import { codeOf, errorOf } from './expectations';

class Inventory {
  #items;
  constructor(items = []) {
    this.#items = new Map(items);
  }
  has(name) {
    return this.#items.has(name);
  }
  get(name) {
    return this.#items.get(name);
  }
  list() {
    return [...this.#items];
  }
}

const inventories = {
  is: (value) => value instanceof Inventory,
  has: (inventory, name) => inventory.has(name),
  get: (inventory, name) => inventory.get(name),
  entries: (inventory) => inventory.list(),
  create: (list) => (list ? [] : new Inventory()),
  write: vi.fn((inventory, changes, refuse) => {
    const items = new Map(inventory.list());
    for (const [name, item] of changes) {
      if (name === 'banned') refuse('unsupported', 'it is banned');
      if (item === absent) items.delete(name);
      else items.set(name, item);
    }
    return new Inventory(items);
  }),
};

const bound = createOperations([inventories]);
const shop = {
  stock: new Inventory([
    ['nut', { n: 1 }],
    ['7', { n: 2 }],
  ]),
};

test("a user's class is refused by core, and read once it has a container", () => {
  expect(codeOf(() => get(shop, 'stock.nut'))).toBe('unsupported');
  expect(bound.get(shop, 'stock.nut.n')).toBe(1);
  expect(bound.entries(shop, 'stock[7].n')).toEqual([[['stock', '7', 'n'], 2]]);
  expect(bound.getAll('**.n')(shop)).toEqual([1, 2]);
});

test('many changes reach the container as one write, and none as none', () => {
  for (const target of ['stock[*].n', allOf('stock.nut.n', 'stock.7.n')]) {
    inventories.write.mockClear();
    expect(bound.modify(shop, target, (n) => n)).toBe(shop);
    expect(bound.set(shop, target, 0).stock.list()).toEqual([
      ['nut', { n: 0 }],
      ['7', { n: 0 }],
    ]);
    expect(inventories.write).toHaveBeenCalledTimes(1);
  }
});

test('it removes, renames, creates and refuses', () => {
  expect(bound.remove(shop, 'stock[n>1]').stock.list()).toEqual([['nut', { n: 1 }]]);
  expect(
    bound
      .modify(shop.stock, eachKey(), (name) => `${name}!`)
      .list()
      .map(([name]) => name),
  ).toEqual(['nut!', '7!']);
  expect(bound.set(shop, 'stock.a.b.c[0]', 1).stock.get('a').get('b').get('c')).toEqual([1]);
  expect(errorOf(() => bound.set(shop, 'stock.banned', 1))).toMatchObject({
    code: 'unsupported',
    path: 'stock.banned',
  });
});

test('a container comes before the built-ins, even for object literals', () => {
  const upper = {
    ...inventories,
    is: (value) => 'shout' in value,
    has: () => true,
    get: (_, key) => key.toUpperCase(),
  };
  expect(createOperations([upper]).get({ a: { shout: true, b: 1 } }, 'a.b')).toBe('B');
});

test('a container that lacks a method is reported', () => {
  expect(errorOf(() => createOperations([{ ...inventories, get: undefined }])).message).toContain(
    'no get method',
  );
  expect(codeOf(() => createOperations(inventories))).toBe('unsupported');
});

test('a missing root is made by the first container that can', () => {
  expect(bound.set(undefined, 'nut', 1).list()).toEqual([['nut', 1]]);
});

test('an endless, read-only list is read as far as needed, and refuses a write at once', () => {
  class Naturals {}
  const endless = createOperations([
    {
      is: (value) => value instanceof Naturals,
      readOnly: 'read-only: take some first',
      get: (_, index) => (index < 100 ? index : absent),
      length: () => expect.unreachable(),
      *entries() {
        for (let n = 0; n < 3; n++) yield [n, n];
        expect.unreachable();
      },
    },
  ]);
  expect(endless.getAll(new Naturals(), '[1:3]')).toEqual([1, 2]);
  expect([endless.has(new Naturals(), '[99]'), endless.has(new Naturals(), '[100]')]).toEqual([
    true,
    false,
  ]);
  expect(endless.first(new Naturals(), '[2:]')).toBe(2);
  for (const path of ['[*]', '[20000]']) {
    expect(errorOf(() => endless.set(new Naturals(), path, 'x')).message).toContain(
      'take some first',
    );
  }
});

test('a slice of a list with gaps stays within its bounds', () => {
  const sparse = {
    is: (value) => value instanceof Map,
    get: (map, key) => map.get(key),
    entries: (map) => map,
    length: () => 9,
  };
  expect(
    createOperations([sparse]).getAll(
      new Map([
        [0, 'a'],
        [5, 'b'],
      ]),
      '[0:2]',
    ),
  ).toEqual(['a']);
});
