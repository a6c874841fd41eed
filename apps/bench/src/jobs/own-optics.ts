import {
  absent,
  choose,
  compose,
  fieldAt,
  get,
  getAll,
  getter,
  inverse,
  iso,
  lens,
  modify,
  optic,
  optional,
  prism,
  reverseGet,
  select,
  set,
  type Traversal,
  traversal,
  when,
  whenShape,
} from '@pathlens/core';
import fp from 'lodash/fp.js';
import L from 'partial.lenses';
import { type Row, rowsOf } from '../data/rows';
import { type Contender, type Job, job } from '../job';

// Optics that hold a user's functions, each used on every row.

type Rows = Contender<Row[]>;

const rows = optic<Row[]>().at('[*]');
const increment = (value: number): number => value + 1;

const ourChange =
  (numbers: Traversal<Row[], number>): Rows =>
  (data) =>
  () =>
    modify(data, numbers, increment);

function theirChange(...inRow: unknown[]): Record<string, Rows> {
  const numbers = L.toFunction([L.elems, ...inRow]);
  return { 'partial.lenses': (data) => () => L.modify(numbers, increment, data) };
}

const idOf = (row: Row): number => row.id;
const withId = (row: Row, id: number): Row => ({ ...row, id });
const isActive = (row: Row): boolean => row.active;
const double = (value: number): number => value * 2;
const halve = (value: number): number => value / 2;
const fieldOf = (row: Row): ['stats', 'score'] | ['id'] =>
  row.active ? ['stats', 'score'] : ['id'];

export const jobs: Job[] = [
  job({
    name: 'Change every row through a lens of your own',
    covers: ['lens', 'compose'],
    data: rowsOf,
    ours: ourChange(compose(rows, lens(idOf, withId))),
    peers: theirChange(L.lens(idOf, (id: number, row: Row) => withId(row, id))),
    everyday: true,
  }),
  job({
    name: 'Change some rows through an optional of your own',
    covers: ['optional'],
    data: rowsOf,
    ours: ourChange(rows.compose(optional((row: Row) => (row.active ? row.id : absent), withId))),
    peers: theirChange(
      L.when(isActive),
      L.lens(idOf, (id: number, row: Row) => withId(row, id)),
    ),
  }),
  job({
    name: 'Change every row through a conversion',
    covers: ['iso', 'inverse'],
    data: rowsOf,
    ours: ourChange(rows.at('id').compose(inverse(iso(halve, double)))),
    peers: theirChange('id', L.inverse(L.iso(halve, double))),
  }),
  job({
    name: 'Change some rows through a prism',
    covers: ['prism'],
    data: rowsOf,
    ours: ourChange(
      rows.at('id').compose(prism((id: number) => (id % 2 ? absent : id / 2), double)),
    ),
    peers: theirChange(
      'id',
      L.when((id: number) => id % 2 === 0),
      L.iso(halve, double),
    ),
  }),
  job({
    name: 'Change every row through a traversal of your own',
    covers: ['traversal'],
    data: rowsOf,
    ours: ourChange(
      rows.compose(
        traversal(
          (row: Row) => [row.id],
          (row, fn) => withId(row, fn(row.id)),
        ),
      ),
    ),
    peers: theirChange(L.branch({ id: [] })),
  }),
  job({
    name: 'Change the rows that pass a test',
    covers: ['when', 'select'],
    data: rowsOf,
    ours: ourChange(rows.compose(when(isActive)).compose(select((row) => row.stats.score))),
    peers: theirChange(L.when(isActive), 'stats', 'score'),
    everyday: true,
  }),
  job({
    name: 'Let each row choose the place to change',
    covers: ['choose'],
    data: rowsOf,
    ours: ourChange(rows.compose(choose(fieldOf))),
    peers: theirChange(L.choose(fieldOf)),
  }),
  job({
    name: 'Read the values of one shape',
    covers: ['whenShape', 'shapeOf'],
    data: rowsOf,
    ours(data) {
      const lists = rows.at('*').compose(whenShape('list'));
      return () => getAll(data, lists);
    },
    peers: {
      'partial.lenses'(data) {
        const lists = L.toFunction([L.elems, L.values, L.when(Array.isArray)]);
        return () => L.collect(lists, data);
      },
    },
  }),
  job({
    name: 'Compute a value from every row',
    covers: ['getter'],
    data: rowsOf,
    ours(data) {
      const ids = rows.compose(getter(idOf));
      return () => getAll(data, ids);
    },
    peers: {
      'partial.lenses'(data) {
        const ids = L.toFunction([L.elems, idOf]);
        return () => L.collect(ids, data);
      },
    },
  }),
  job({
    name: 'Run a conversion backwards',
    covers: ['reverseGet'],
    data: rowsOf,
    sizes: [10],
    ours(data) {
      const halves = iso(halve, double);
      return () => data.map(({ id }) => reverseGet(halves, id));
    },
    peers: {
      'partial.lenses'(data) {
        const halves = L.iso(halve, double);
        return () => data.map(({ id }) => L.getInverse(halves, id));
      },
    },
  }),
  job({
    name: 'Read and write a form field by its name',
    covers: ['fieldAt'],
    data: (size) => rowsOf(size)[0],
    sizes: [1],
    ours: (row) => () => set(row, fieldAt('owner.name'), `${get(row, fieldAt('owner.name'))}!`),
    peers: {
      'lodash, fp': (row) => () => fp.set('owner.name', `${fp.get('owner.name', row)}!`, row),
    },
  }),
];
