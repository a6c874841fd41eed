import {
  createOperations,
  entries,
  filtersOf,
  first,
  formatPath,
  get,
  getOr,
  getOrThrow,
  has,
  maybe,
  must,
  quote,
  reduce,
  set,
  toKeys,
} from '@pathlens/core';
import * as compiled from '@pathlens/core/compile';
import { stringifyPath } from 'dot-prop';
import toolkitToPath from 'es-toolkit/compat/toPath';
import { JSONPath } from 'jsonpath-plus';
import lodash from 'lodash';
import L from 'partial.lenses';
import { type Row, type Table, tableOf } from '../data/rows';
import { mixedCases } from '../data/shapes';
import { type Contender, type Job, job } from '../job';
import { byDrafts } from '../peers/drafts';
import { byKeys, byText } from '../peers/each-case';
import { effectScores } from '../peers/lenses';

// The reads beyond `get` and `getAll`, and the functions that work on paths themselves.

const mixed = { data: mixedCases, sizes: [1] };
const SCORES = ['rows', L.elems, 'stats', 'score'];
const increment = (score: number): number => score + 1;

const eachRow =
  (call: (table: Table, index: number) => unknown): Contender<Table> =>
  (table) =>
  () =>
    table.rows.map((_, index) => call(table, index));

export const jobs: Job[] = [
  job({
    name: 'Read each row by a path that is built for it',
    covers: ['get'],
    data: tableOf,
    ours: eachRow((table, index) => get(table, `rows[${index}].owner.name`)),
    peers: { lodash: eachRow((table, index) => lodash.get(table, `rows[${index}].owner.name`)) },
  }),
  job({
    name: 'Read a value, or a fallback',
    covers: ['getOr', 'getOrThrow'],
    ...mixed,
    ours: byText((source, text) => [
      getOr(source as unknown, text, 0),
      getOrThrow(source as unknown, text),
    ]),
    peers: {
      lodash: byText((source, text) => [lodash.get(source, text, 0), lodash.get(source, text)]),
    },
  }),
  job({
    name: 'Read a value that is missing',
    covers: ['getOr'],
    data: tableOf,
    sizes: [10],
    ours: (table) => () => table.rows.map((row) => getOr(row as unknown, 'owner.home.city', '')),
    peers: {
      lodash: (table) => () => table.rows.map((row) => lodash.get(row, 'owner.home.city', '')),
    },
  }),
  job({
    name: 'Ask whether a path is there',
    covers: ['has'],
    ...mixed,
    ours: byText((source, text) => [has(source as unknown, text), has(source as unknown, 'a.b')]),
    peers: {
      lodash: byText((source, text) => [lodash.has(source, text), lodash.has(source, 'a.b')]),
    },
  }),
  job({
    name: 'Find a row by its id',
    covers: ['first', 'quote'],
    data: tableOf,
    ours: (table, size) => () => first(table, `rows[id=${quote(size - 2)}].name`),
    peers: {
      lodash: (table, size) => () => lodash.find(table.rows, { id: size - 2 })?.name,
      'partial.lenses': (table, size) => () =>
        L.get(['rows', L.find((row: Row) => row.id === size - 2), 'name'], table),
    },
    everyday: true,
  }),
  job({
    name: 'Add up a field of every row',
    covers: ['reduce'],
    data: tableOf,
    ours: (table) => () => reduce(table, 'rows[*].stats.score', 0, (sum, score) => sum + score),
    peers: {
      lodash: (table) => () => lodash.sumBy(table.rows, 'stats.score'),
      'partial.lenses': (table) => {
        const scores = L.toFunction(SCORES);
        return () => L.foldl((sum: number, score: number) => sum + score, 0, scores, table);
      },
    },
  }),
  job({
    name: 'List the matches with their keys',
    covers: ['entries'],
    data: tableOf,
    ours: (table) => () => entries(table, 'rows[*].stats.score'),
    peers: {
      'jsonpath-plus': (json) => () =>
        JSONPath<{ pointer: string; value: number }[]>({
          path: '$.rows[*].stats.score',
          json,
          resultType: 'all',
        }).map(({ pointer, value }) => [pointer.split('/').slice(1), value]),
    },
    comparable: String,
  }),
  job({
    name: 'Write in a row that has to be there',
    covers: ['must', 'maybe'],
    data: tableOf,
    ours: (table) => () => set(table, ['rows', must(3), maybe('stats'), 'score'], -1),
    peers: {
      'partial.lenses': (table) => () =>
        L.set(['rows', 3, L.optional, 'stats', 'score'], -1, table),
      ...byDrafts<Table>((draft) => {
        draft.rows[3].stats.score = -1;
      }),
    },
  }),
  job({
    name: 'Read every row, with `/compile`',
    covers: ['compile/getAll'],
    data: tableOf,
    ours: (table) => () => compiled.getAll(table, 'rows[*].stats.score'),
    peers: {
      lodash: (table) => {
        const score = lodash.property(['stats', 'score']);
        return () => lodash.map(table.rows, score);
      },
      'partial.lenses': (table) => {
        const scores = L.toFunction(SCORES);
        return () => L.collect(scores, table);
      },
    },
    goal: 0.5,
  }),
  job({
    name: 'Change every row, with `/compile`',
    covers: ['compile/modify'],
    data: tableOf,
    ours: (table) => () => compiled.modify(table, 'rows[*].stats.score', increment),
    peers: {
      effect: (table) => {
        const update = effectScores().modifyAll(increment);
        return () => update(table);
      },
      'partial.lenses': (table) => {
        const scores = L.toFunction(SCORES);
        return () => L.modify(scores, increment, table);
      },
    },
    goal: 0.5,
    everyday: true,
  }),
  job({
    name: 'Turn path text into keys',
    covers: ['toKeys'],
    ...mixed,
    ours: byText((_, text) => toKeys(text)),
    peers: {
      lodash: byText((_, text) => lodash.toPath(text)),
      'es-toolkit': byText((_, text) => toolkitToPath(text)),
    },
  }),
  job({
    name: 'Turn keys into path text',
    covers: ['formatPath'],
    ...mixed,
    ours: byKeys((_, keys) => formatPath(keys)),
    peers: { 'dot-prop': byKeys((_, keys) => stringifyPath(keys)) },
  }),
  job({
    name: 'List the filters of a path',
    covers: ['filtersOf'],
    data: () => 'columns[id=2].cards[owner.id=7].title',
    sizes: [1],
    ours: (path) => () => filtersOf(path),
    peers: {
      'by hand': (path) => () =>
        Array.from(path.matchAll(/\[([\w.]+)=[^\]]*]/g), (found) => ({
          path: path.slice(0, found.index + found[0].length),
          fields: [found[1].split('.')],
        })),
    },
  }),
  job({
    name: 'Read through a container of your own',
    covers: ['createOperations'],
    data: (size) => ({
      query: new URLSearchParams(
        tableOf(size).rows.map(({ id }) => [`k${id}`, 'v'] as [string, string]),
      ),
    }),
    sizes: [10],
    ours(request) {
      const { get: read } = createOperations([
        {
          is: (value) => value instanceof URLSearchParams,
          has: (query: URLSearchParams, key) => query.has(String(key)),
          get: (query: URLSearchParams, key) => query.get(String(key)),
          entries: (query: URLSearchParams) => query.entries(),
        },
      ]);
      return () => read(request as unknown, 'query.k7');
    },
    peers: {
      'partial.lenses': (request) => {
        const lens = L.toFunction(['query', L.reread((query: URLSearchParams) => query.get('k7'))]);
        return () => L.get(lens, request);
      },
    },
  }),
];
