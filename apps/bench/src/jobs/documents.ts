import fastifyDeepmerge from '@fastify/deepmerge';
import { flatten, fromEntries, groupBy, merge, prune, unflatten } from '@pathlens/core/tree';
import { deepmergeCustom } from 'deepmerge-ts';
import { groupBy as toolkitGroupBy } from 'es-toolkit';
import * as flat from 'flat';
import lodash from 'lodash';
import qs from 'qs';
import { asParsed, type Row, recordOf, rowsOf, tableOf } from '../data/rows';
import { type Job, job } from '../job';

interface Merging {
  readonly data: object;
  readonly patch: object;
}

// Both are told to replace arrays, as `merge` does.
const byFastify = fastifyDeepmerge({ mergeArray: () => (_, source) => source });
const byDeepmergeTs = deepmergeCustom({ mergeArrays: false });

const mergeJob = (name: string, data: (size: number) => Merging, everyday = false): Job =>
  job({
    name,
    covers: ['tree/merge'],
    data,
    ours:
      ({ data, patch }) =>
      () =>
        merge(data, patch),
    peers: {
      '@fastify/deepmerge':
        ({ data, patch }) =>
        () =>
          byFastify(data, patch),
      'deepmerge-ts':
        ({ data, patch }) =>
        () =>
          byDeepmergeTs(data, patch),
    },
    everyday,
  });

/** A patch that changes two fields in every `step`th row of a record. */
function changesTo(size: number, step: number): Merging {
  const changed = rowsOf(size).filter(({ id }) => id % step === 0);
  const byId = changed.map(({ id }) => [`k${id}`, { name: 'new', stats: { score: -1 } }]);
  return { data: recordOf(size), patch: asParsed({ byId: Object.fromEntries(byId) }) };
}

/** `flat` writes an index as `.0`, and pathlens as `[0]`. */
const withDots = (flattened: unknown): object =>
  lodash.mapKeys(flattened as object, (_, path) => path.replace(/\[(\d+)]/g, '.$1'));

const queryOf = (size: number): string =>
  rowsOf(size)
    .map(({ name, role, owner }, at) => {
      const row = `rows[${at}]`;
      return `${row}[name]=${name}&${row}[role]=${role}&${row}[owner][id]=${owner.id}`;
    })
    .join('&');

function pruneByHand(node: unknown): unknown {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map(pruneByHand).filter((child) => child !== null);
  const kept: Record<string, unknown> = {};
  for (const key of Object.keys(node)) {
    const child = pruneByHand((node as Record<string, unknown>)[key]);
    if (child !== null) kept[key] = child;
  }
  return kept;
}

export const jobs: Job[] = [
  mergeJob('Merge changes into every row of a record', (size) => changesTo(size, 1), true),
  mergeJob('Merge changes into a tenth of the rows of a record', (size) => changesTo(size, 10)),
  job({
    name: 'Flatten a table',
    covers: ['tree/flatten'],
    data: tableOf,
    ours: (table) => () => flatten(table),
    peers: { flat: (table) => () => flat.flatten(table) },
    comparable: withDots,
    everyday: true,
  }),
  job({
    name: 'Unflatten a table',
    covers: ['tree/unflatten'],
    data: tableOf,
    ours(table) {
      const flattened = flatten(table);
      return () => unflatten(flattened);
    },
    peers: {
      flat(table) {
        const flattened = flat.flatten(table);
        return () => flat.unflatten(flattened);
      },
    },
  }),
  job({
    name: 'Read a query string into nested data',
    covers: ['tree/fromEntries'],
    data: queryOf,
    ours: (query) => () => fromEntries(new URLSearchParams(query)),
    peers: {
      qs: (query, size) => () => qs.parse(query, { arrayLimit: size, parameterLimit: Infinity }),
    },
    everyday: true,
  }),
  job({
    name: 'Drop every null',
    covers: ['tree/prune'],
    data: (size) => asParsed(rowsOf(size).map((row) => ({ ...row, email: row.active || null }))),
    ours: (rows) => () => prune(rows, (value) => value === null),
    peers: { 'by hand': (rows) => () => pruneByHand(rows) },
  }),
  job({
    name: 'Group rows by a nested field',
    covers: ['tree/groupBy'],
    data: rowsOf,
    ours: (rows) => () => groupBy(rows, ['owner.name']),
    peers: {
      lodash: (rows) => () => lodash.groupBy(rows, 'owner.name'),
      'es-toolkit, with a function': (rows) => () =>
        toolkitGroupBy(rows, (row: Row) => row.owner.name),
    },
  }),
];
