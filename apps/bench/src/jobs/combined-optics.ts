import {
  allOf,
  find,
  findOrAppend,
  firstOf,
  getAll,
  modify,
  optic,
  partsOf,
  set,
  struct,
  sublist,
  withDefault,
} from '@pathlens/core';
import L from 'partial.lenses';
import { type Row, rowOf, rowsOf } from '../data/rows';
import { type Contender, type Job, job } from '../job';

// Optics that choose or put together places, each beside its counterpart in partial.lenses.

type Noted = Row & { nickname?: string; views?: number };

const table = optic<Noted[]>();
const rows = table.at('[*]');
const increment = (value: number): number => value + 1;
const reversed = <T>(list: T[]): T[] => [...list].reverse();
const isActive = (row: Row): boolean => row.active;
const hasId7 = (row: Row): boolean => row.id === 7;
const isNew = (row: Row): boolean => row.id === -1;
const NEW_ROW = rowOf(-1);
const swapped = ({ a, b }: { a: number; b: number }): { a: number; b: number } => ({ a: b, b: a });

function theirs(
  path: unknown[],
  run: (lens: unknown, data: Row[]) => unknown,
): Record<string, Contender<Row[]>> {
  const lens = L.toFunction(path);
  return { 'partial.lenses': (data) => () => run(lens, data) };
}

const idAndScore = rows.compose(allOf('id', 'stats.score'));
const shownName = rows.compose(firstOf('nickname', 'name'));
const pair = rows.compose(struct({ a: 'stats.score', b: 'stats.rank' }));
const ids = table.compose(partsOf('[*].id'));
const active = table.compose(sublist(isActive));
const views = rows.at('views').compose(withDefault(0));
const idOfSeventh = table.compose(find(hasId7)).at('id');
const newRow = table.compose(findOrAppend(isNew));

export const jobs: Job[] = [
  job({
    name: 'Change two fields of every row',
    covers: ['allOf'],
    data: rowsOf,
    ours: (data) => () => modify(data, idAndScore, increment),
    peers: theirs([L.elems, L.branch({ id: [], stats: 'score' })], (lens, data) =>
      L.modify(lens, increment, data),
    ),
  }),
  job({
    name: 'Read the first of two fields that is there',
    covers: ['firstOf'],
    data: rowsOf,
    ours: (data) => () => getAll(data, shownName),
    peers: theirs([L.elems, L.choices('nickname', 'name')], (lens, data) => L.collect(lens, data)),
  }),
  job({
    name: 'Change two fields as one object',
    covers: ['struct'],
    data: rowsOf,
    ours: (data) => () => modify(data, pair, swapped),
    peers: theirs(
      [L.elems, L.pick({ a: ['stats', 'score'], b: ['stats', 'rank'] })],
      (lens, data) => L.modify(lens, swapped, data),
    ),
  }),
  job({
    name: 'Reverse a column',
    covers: ['partsOf'],
    data: rowsOf,
    ours: (data) => () => modify(data, ids, reversed),
    peers: theirs([L.partsOf([L.elems, 'id'])], (lens, data) => L.modify(lens, reversed, data)),
  }),
  job({
    name: 'Reverse the rows that pass a test',
    covers: ['sublist'],
    data: rowsOf,
    ours: (data) => () => modify(data, active, reversed),
    peers: theirs([L.partsOf([L.elems, L.when(isActive)])], (lens, data) =>
      L.modify(lens, reversed, data),
    ),
  }),
  job({
    name: 'Count in a field that has a default',
    covers: ['withDefault'],
    data: rowsOf,
    ours: (data) => () => modify(data, views, increment),
    peers: theirs([L.elems, 'views', L.valueOr(0)], (lens, data) =>
      L.modify(lens, increment, data),
    ),
  }),
  job({
    name: 'Change the first row that passes a test',
    covers: ['find'],
    data: rowsOf,
    ours: (data) => () => modify(data, idOfSeventh, increment),
    peers: theirs([L.find(hasId7), 'id'], (lens, data) => L.modify(lens, increment, data)),
  }),
  job({
    name: 'Replace a row, or add it',
    covers: ['findOrAppend'],
    data: rowsOf,
    ours: (data) => () => set(data, newRow, NEW_ROW),
    peers: theirs([L.find(isNew)], (lens, data) => L.set(lens, NEW_ROW, data)),
  }),
];
