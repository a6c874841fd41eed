import {
  allOf,
  classInstances,
  createOperations,
  eachKey,
  get,
  getAll,
  keyIgnoreCase,
  keysWhere,
  lazy,
  modify,
  optic,
  remove,
  set,
  type Traversal,
} from '@pathlens/core';
import { mapKeys, omitBy } from 'es-toolkit';
import { query } from 'jsonpath-rfc9535';
import lodash from 'lodash';
import Nimma from 'nimma';
import L from 'partial.lenses';
import { type Row, rowsOf, tableOf } from '../data/rows';
import { type Job, job } from '../job';

// Reads and writes that match many places, and the optics that choose keys.

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const increment = (value: number): number => value + 1;
const upper = (key: string): string => key.toUpperCase();
const isPrivate = (key: unknown): boolean => key === 'password' || key === 'email';

interface Tree {
  name: string;
  kids: Tree[];
}

function treeOf(size: number): Tree {
  const nodes = Array.from({ length: size }, (_, id): Tree => ({ name: `node ${id}`, kids: [] }));
  for (let id = 1; id < size; id++) nodes[(id - 1) >> 2].kids.push(nodes[id]);
  return nodes[0];
}

const headersOf = (size: number): Record<string, string> => ({
  ...Object.fromEntries(Array.from({ length: size }, (_, at) => [`X-Header-${at}`, `${at}`])),
  'Content-Type': 'text/plain',
});

class Account {
  constructor(readonly row: Row) {}
}

function valuesIn(value: unknown, values: unknown[]): unknown[] {
  values.push(value);
  if (isObject(value)) for (const child of Object.values(value)) valuesIn(child, values);
  return values;
}

export const jobs: Job[] = [
  job({
    name: 'Read one field of every row',
    covers: ['getAll'],
    everyday: true,
    data: tableOf,
    ours: (table) => () => getAll(table, 'rows[*].stats.score'),
    peers: {
      lodash: (table) => () => lodash.map(table.rows, 'stats.score'),
      'partial.lenses': (table) => {
        const scores = L.toFunction(['rows', L.elems, 'stats', 'score']);
        return () => L.collect(scores, table);
      },
    },
    others: { 'by hand': (table) => () => table.rows.map((row) => row.stats.score) },
  }),
  job({
    name: 'Read a key at any depth',
    covers: ['getAll'],
    everyday: true,
    data: tableOf,
    ours: (table) => () => getAll(table, '**.id'),
    peers: {
      nimma: (table) => {
        const compiled = new Nimma(['$..id']);
        return () => {
          const ids: unknown[] = [];
          compiled.query(table, { '$..id': ({ value }) => void ids.push(value) });
          return ids;
        };
      },
      'jsonpath-rfc9535': (table) => () => query(table as never, '$..id'),
    },
    comparable: (ids) => [...(ids as number[])].sort(),
  }),
  job({
    name: 'Find objects at any depth by a field',
    covers: ['getAll'],
    data: tableOf,
    ours: (table) => () => getAll(table, '**[rank=3]'),
    peers: {
      'jsonpath-rfc9535': (table) => () => query(table as never, '$..[?@.rank==3]'),
      'partial.lenses': (table) => {
        const ranked = L.whereEq({ rank: 3 });
        return () => L.collect(ranked, table);
      },
    },
  }),
  job({
    name: 'Change a key at any depth',
    covers: ['modify'],
    data: tableOf,
    ours: (table) => () => modify(table, '**.score', increment),
    peers: {
      'partial.lenses': (table) => {
        const scores = L.query('score');
        return () => L.modify(scores, increment, table);
      },
    },
  }),
  job({
    name: 'Set a key at any depth',
    covers: ['set'],
    data: tableOf,
    ours: (table) => () => set(table, '**.rank', -1),
    peers: {
      'partial.lenses': (table) => {
        const ranks = L.query('rank');
        return () => L.set(ranks, -1, table);
      },
    },
  }),
  job({
    name: 'List every value, inside instances too',
    covers: ['classInstances'],
    data: (size) => rowsOf(size).map((row) => new Account(row)),
    ours: (accounts) => {
      const operations = createOperations([classInstances]);
      return () => operations.getAll(accounts, '**');
    },
    peers: { 'by hand': (accounts) => () => valuesIn(accounts, []) },
  }),
  job({
    name: 'Read a header in any letter case',
    covers: ['keyIgnoreCase'],
    data: headersOf,
    ours: (headers) => {
      const type = optic<typeof headers>().compose(keyIgnoreCase('content-type'));
      return () => get(headers, type);
    },
    peers: {
      lodash: (headers) => () =>
        lodash.find(headers, (_, key) => key.toLowerCase() === 'content-type'),
    },
  }),
  job({
    name: 'Delete the keys that pass a test, in every row',
    covers: ['keysWhere'],
    data: (size): object[] => rowsOf(size),
    ours: (rows) => {
      const secrets = optic().at('[*]').compose(keysWhere(isPrivate));
      return () => remove(rows as unknown, secrets);
    },
    peers: {
      'es-toolkit': (rows) => () => rows.map((row) => omitBy(row, (_, key) => isPrivate(key))),
      lodash: (rows) => () => rows.map((row) => lodash.omitBy(row, (_, key) => isPrivate(key))),
    },
  }),
  job({
    name: 'Rename every key, in every row',
    covers: ['eachKey'],
    data: (size): object[] => rowsOf(size),
    ours: (rows) => {
      const keys = optic().at('[*]').compose(eachKey());
      return () => modify(rows as unknown, keys, upper);
    },
    peers: {
      'es-toolkit': (rows) => () => rows.map((row) => mapKeys(row, (_, key) => upper(key))),
      'partial.lenses': (rows) => () => L.modify([L.elems, L.keys], upper, rows),
    },
  }),
  job({
    name: 'Read a tree through an optic that refers to itself',
    covers: ['lazy'],
    data: treeOf,
    ours: (root) => {
      const tree = optic<Tree>();
      const names: Traversal<Tree, string> = tree.compose(
        allOf('name', tree.at('kids[*]').compose(lazy(() => names))),
      );
      return () => getAll(root, names);
    },
    peers: {
      'partial.lenses': (root) => {
        const names = L.lazy((again: unknown) => L.branch({ name: [], kids: [L.elems, again] }));
        return () => L.collect(names, root);
      },
    },
  }),
];
