import { absent, createOperations } from '../../src';

// Three small collections that keep their state private, as a library's would.

export class Table {
  #rows;
  constructor(fields) {
    this.#rows = new Map(Object.entries(fields));
  }
  get = (key) => this.#rows.get(key);
  has = (key) => this.#rows.has(key);
  toJSON = () => Object.fromEntries(this.#rows);
}

export class Row {
  #cells;
  constructor(cells) {
    this.#cells = cells;
  }
  toJSON = () => [...this.#cells];
}

export class Bag extends Row {}

export const operations = createOperations([
  {
    is: (value) => value instanceof Table,
    has: (table, key) => table.has(key),
    get: (table, key) => table.get(key),
    create: (list) => (list ? new Row([]) : new Table({})),
    entries: (table) => Object.entries(table.toJSON()),
    write(table, changes, refuse) {
      const fields = table.toJSON();
      for (const [key, child] of changes) {
        if (key === 'locked') refuse('unsupported', 'that key is read-only');
        if (child === absent) delete fields[key];
        else fields[key] = child;
      }
      return new Table(fields);
    },
  },
  {
    is: (value) => value instanceof Bag,
    members: true,
    has: (bag, member) => bag.toJSON().includes(member),
    get: (_, member) => member,
    entries: (bag) => bag.toJSON().map((member) => [member, member]),
    write(bag, changes) {
      const members = new Map([...new Set(bag.toJSON()).entries(), ...changes]).values();
      return new Bag([...new Set(members)].filter((member) => member !== absent));
    },
  },
  {
    is: (value) => value instanceof Row,
    length: (row) => row.toJSON().length,
    has: (row, index) => index < row.toJSON().length,
    get: (row, index) => row.toJSON()[index],
    create: (list) => (list ? new Row([]) : new Table({})),
    entries: (row) => row.toJSON().entries(),
    write(row, changes) {
      const cells = row.toJSON();
      for (const [index, cell] of changes) cells[index] = cell;
      return new Row(cells.filter((cell) => cell !== absent));
    },
  },
]);

/** Plain data that shows each collection's class and content. */
export const shown = (value) =>
  JSON.parse(
    JSON.stringify(value, function (key, json) {
      const original = this[key];
      return original instanceof Table || original instanceof Row
        ? { [original.constructor.name]: json }
        : json;
    }),
  );
