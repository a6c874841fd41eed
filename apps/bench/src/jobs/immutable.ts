import { createOperations } from '@pathlens/core';
import { get, getAll, insert, modify, persistentMap, remove, set } from '@pathlens/immutable';
import { fromJS, type List, Map as PersistentMap } from 'immutable';
import { tableOf } from '../data/rows';
import { type Case, mixedCases } from '../data/shapes';
import { type Contender, type Job, job } from '../job';
import { eachCase } from '../peers/each-case';

type Branch = PersistentMap<string, unknown>;

const toImmutable = (plain: object): Branch => fromJS(plain) as unknown as Branch;

/** Collections remember their hashes and how they were built, which says nothing of their contents. */
const comparable = (result: unknown): unknown => JSON.parse(JSON.stringify(result));

const onEachMap = (call: (map: Branch, address: Case) => unknown): Contender<Case[]> =>
  eachCase((address) => {
    const map = toImmutable(address.source);
    return () => call(map, address);
  });

const mixed = { data: mixedCases, sizes: [1], comparable };
const table = { data: (size: number) => toImmutable(tableOf(size)), comparable };

const increment = (score: unknown): number => (score as number) + 1;
const rowsIn = (data: Branch): List<Branch> => data.get('rows') as List<Branch>;
const withRows = (data: Branch, change: (rows: List<Branch>) => unknown): Branch =>
  data.update('rows', (rows) => change(rows as List<Branch>));

const SCORE = ['stats', 'score'];
const NEW_ROW: Branch = PersistentMap<string, unknown>({ id: -1 });

export const jobs: Job[] = [
  job({
    name: 'Read a value in Immutable.js',
    covers: ['immutable/get'],
    ...mixed,
    ours: onEachMap((map, { text }) => get(map as unknown, text)),
    peers: { 'immutable, getIn': onEachMap((map, { keys }) => map.getIn(keys)) },
    everyday: true,
  }),
  job({
    name: 'Write a value in Immutable.js',
    covers: ['immutable/set'],
    ...mixed,
    ours: onEachMap((map, { text }) => set(map as unknown, text, -1)),
    peers: { 'immutable, setIn': onEachMap((map, { keys }) => map.setIn(keys, -1)) },
    everyday: true,
  }),
  job({
    name: 'Read a field of every row in Immutable.js',
    covers: ['immutable/getAll'],
    ...table,
    ours: (data) => () => getAll(data as unknown, 'rows[*].stats.score'),
    peers: {
      'immutable, getIn': (data) => () =>
        rowsIn(data)
          .toArray()
          .map((row) => row.getIn(SCORE)),
    },
  }),
  job({
    name: 'Change every row in Immutable.js',
    covers: ['immutable/modify'],
    ...table,
    ours: (data) => () => modify(data as unknown, 'rows[*].stats.score', increment),
    peers: {
      'immutable, updateIn': (data) => () =>
        withRows(data, (rows) => rows.map((row) => row.updateIn(SCORE, increment))),
      'immutable, nested update': (data) => {
        const inStats = (stats: unknown): Branch => (stats as Branch).update('score', increment);
        return () => withRows(data, (rows) => rows.map((row) => row.update('stats', inStats)));
      },
    },
  }),
  job({
    name: 'Insert at the front of an Immutable.js List',
    covers: ['immutable/insert'],
    ...table,
    ours: (data) => () => insert(data as unknown, 'rows[0]', NEW_ROW),
    peers: {
      'immutable, unshift': (data) => () => withRows(data, (rows) => rows.unshift(NEW_ROW)),
    },
  }),
  job({
    name: 'Remove a row of an Immutable.js List',
    covers: ['immutable/remove'],
    ...table,
    ours: (data, size) => () => remove(data as unknown, ['rows', size >> 1]),
    peers: { 'immutable, deleteIn': (data, size) => () => data.deleteIn(['rows', size >> 1]) },
  }),
  job({
    name: 'Write a value in any persistent map',
    covers: ['immutable/persistentMap'],
    ...mixed,
    ours: (cases, size) => {
      const operations = createOperations([persistentMap(PersistentMap.isMap)]);
      return onEachMap((map, { text }) => operations.set(map as unknown, text, -1))(cases, size);
    },
    peers: { 'immutable, setIn': onEachMap((map, { keys }) => map.setIn(keys, -1)) },
  }),
];
