import {
  assign,
  insert,
  insertAll,
  modify,
  modifyAsync,
  move,
  moveOnto,
  must,
  remove,
  rename,
  set,
  swap,
  upsert,
} from '@pathlens/core';
import { mapKeys } from 'es-toolkit';
import L from 'partial.lenses';
import { assocPath, move as moveElement, swap as swapElements } from 'ramda';
import { type Row, recordOf, rowOf, type Table, tableOf } from '../data/rows';
import { type Job, job } from '../job';
import { byDrafts } from '../peers/drafts';
import { effectScores } from '../peers/lenses';

// One write into a table of rows.

type ById = ReturnType<typeof recordOf>;

const increment = (value: number): number => value + 1;
const middle = (size: number): number => size >> 1;
const hasId =
  (id: number) =>
  (row: Row): boolean =>
    row.id === id;
const NEW_ROW = rowOf(-1);
const NEW_ROWS = [rowOf(-1), rowOf(-2), rowOf(-3)];
const FIELDS = { name: 'Ada', role: 'owner' };
const renamedKey = (_: unknown, key: keyof Row): string => (key === 'name' ? 'title' : key);

export const jobs: Job[] = [
  job({
    name: 'Change a field in every row',
    covers: ['modify'],
    data: tableOf,
    sizes: [10, 10_000, 100_000],
    ours: (table) => () => modify(table, 'rows[*].stats.score', increment),
    peers: {
      'partial.lenses': (table) => {
        const optic = L.toFunction(['rows', L.elems, 'stats', 'score']);
        return () => L.modify(optic, increment, table);
      },
      effect(table) {
        const update = effectScores().modifyAll(increment);
        return () => update(table);
      },
      ...byDrafts<Table>(({ rows }) => {
        for (const row of rows) row.stats.score++;
      }),
    },
    everyday: true,
  }),
  job({
    name: 'Set a field of the row with an id',
    covers: ['set'],
    data: tableOf,
    ours: (table, size) => () => set(table, `rows[id=${middle(size)}].name`, 'Ada'),
    peers: {
      'partial.lenses': (table, size) => {
        const optic = L.toFunction(['rows', L.find(hasId(middle(size))), 'name']);
        return () => L.set(optic, 'Ada', table);
      },
      ...byDrafts<Table>(({ rows }, size) => {
        (rows.find(hasId(middle(size))) as Row).name = 'Ada';
      }),
    },
    everyday: true,
  }),
  job({
    name: 'Set a field of the row at an index',
    covers: ['set'],
    data: tableOf,
    ours: (table, size) => () => set(table, ['rows', must(middle(size)), 'name'], 'Ada'),
    peers: {
      'partial.lenses': (table, size) => {
        const optic = L.toFunction(['rows', middle(size), 'name']);
        return () => L.set(optic, 'Ada', table);
      },
      ramda: (table, size) => () => assocPath(['rows', middle(size), 'name'], 'Ada', table),
      ...byDrafts<Table>(({ rows }, size) => {
        rows[middle(size)].name = 'Ada';
      }),
    },
  }),
  job({
    name: 'Set a field in a record by id',
    covers: ['set'],
    data: recordOf,
    ours: (state) => () => set(state, ['byId', must('k5'), 'name'], 'Ada'),
    peers: {
      'partial.lenses': (state) => {
        const optic = L.toFunction(['byId', 'k5', 'name']);
        return () => L.set(optic, 'Ada', state);
      },
      ...byDrafts<ById>(({ byId }) => {
        byId.k5.name = 'Ada';
      }),
    },
  }),
  job({
    name: 'Count under a new key',
    covers: ['upsert'],
    data: (size) => Object.fromEntries(Array.from({ length: size }, (_, at) => [`k${at}`, at])),
    ours: (hits) => () => upsert(hits, ['home'], (count = 0) => count + 1),
    peers: {
      'partial.lenses': (hits) => () => L.modify('home', (count = 0) => count + 1, hits),
      ...byDrafts<Record<string, number>>((hits) => {
        hits.home = (hits.home ?? 0) + 1;
      }),
    },
  }),
  job({
    name: 'Assign two fields',
    covers: ['assign'],
    data: tableOf,
    ours: (table) => () => assign(table, 'rows[5]!', FIELDS),
    peers: {
      'partial.lenses': (table) => {
        const optic = L.toFunction(['rows', 5]);
        return () => L.assign(optic, FIELDS, table);
      },
      ...byDrafts<Table>(({ rows }) => Object.assign(rows[5], FIELDS)),
    },
  }),
  job({
    name: 'Remove one row',
    covers: ['remove'],
    data: tableOf,
    ours: (table, size) => () => remove(table, ['rows', middle(size)]),
    peers: {
      'partial.lenses': (table, size) => {
        const optic = L.toFunction(['rows', middle(size)]);
        return () => L.remove(optic, table);
      },
      ...byDrafts<Table>(({ rows }, size) => rows.splice(middle(size), 1)),
    },
    everyday: true,
  }),
  job({
    name: 'Insert a row at the end',
    covers: ['insert'],
    data: tableOf,
    ours: (table) => () => insert(table, 'rows[+]', NEW_ROW),
    peers: {
      'partial.lenses': (table) => {
        const optic = L.toFunction(['rows', L.appendTo]);
        return () => L.set(optic, NEW_ROW, table);
      },
      ...byDrafts<Table>(({ rows }) => rows.push(NEW_ROW)),
    },
    everyday: true,
  }),
  job({
    name: 'Insert three rows in the middle',
    covers: ['insertAll'],
    data: tableOf,
    ours: (table, size) => () => insertAll(table, ['rows', middle(size)], NEW_ROWS),
    peers: {
      'partial.lenses': (table, size) => {
        const optic = L.toFunction(['rows', L.slice(middle(size), middle(size))]);
        return () => L.set(optic, NEW_ROWS, table);
      },
      ...byDrafts<Table>(({ rows }, size) => rows.splice(middle(size), 0, ...NEW_ROWS)),
    },
  }),
  job({
    name: 'Move a row in its list',
    covers: ['move'],
    data: tableOf,
    ours: (table, size) => () => move(table, ['rows', size - 3], ['rows', size - 8]),
    peers: {
      ramda: (table, size) => () => ({
        ...table,
        rows: moveElement(size - 3, size - 8, table.rows),
      }),
      ...byDrafts<Table>(({ rows }, size) => rows.splice(size - 8, 0, ...rows.splice(size - 3, 1))),
    },
    everyday: true,
  }),
  job({
    name: 'Drop a row onto another',
    covers: ['moveOnto'],
    data: tableOf,
    ours: (table) => () => moveOnto(table, 'rows[id=2]', 'rows[id=7]'),
    peers: {
      ramda: (table) => () => {
        const { rows } = table;
        return {
          ...table,
          rows: moveElement(rows.findIndex(hasId(2)), rows.findIndex(hasId(7)), rows),
        };
      },
      ...byDrafts<Table>(({ rows }) => {
        const [from, to] = [rows.findIndex(hasId(2)), rows.findIndex(hasId(7))];
        rows.splice(to, 0, ...rows.splice(from, 1));
      }),
    },
  }),
  job({
    name: 'Swap two rows',
    covers: ['swap'],
    data: tableOf,
    ours: (table) => () => swap(table, 'rows[2]', 'rows[7]'),
    peers: {
      ramda: (table) => () => ({ ...table, rows: swapElements(2, 7, table.rows) }),
      ...byDrafts<Table>(({ rows }) => {
        [rows[2], rows[7]] = [rows[7], rows[2]];
      }),
    },
  }),
  job({
    name: 'Rename a key in every row',
    covers: ['rename'],
    data: tableOf,
    ours: (table) => () => rename(table, 'rows[*].name', 'title'),
    peers: {
      'partial.lenses, with es-toolkit': (table) => {
        const optic = L.toFunction(['rows', L.elems]);
        return () => L.modify(optic, (row: Row) => mapKeys(row, renamedKey), table);
      },
    },
  }),
  job({
    name: 'Change every row with promises',
    covers: ['modifyAsync'],
    data: tableOf,
    ours: (table) => () => modifyAsync(table, 'rows[*].id', async (id) => id + 1),
    peers: {
      'partial.lenses': (table) => {
        const optic = L.toFunction(['rows', L.elems, 'id']);
        return () => L.modifyAsync(optic, async (id: number) => id + 1, table);
      },
    },
  }),
];
