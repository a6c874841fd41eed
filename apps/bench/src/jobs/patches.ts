import { mutate } from '@pathlens/core';
import { applyPatch, diff, fromPointer, toPointer } from '@pathlens/core/patch';
import jsonPatch, { type Operation } from 'fast-json-patch';
import { compileJSONPointer, immutableJSONPatch, parseJSONPointer } from 'immutable-json-patch';
import microdiff from 'microdiff';
import { asParsed, rowOf, type Table, tableOf } from '../data/rows';
import { type Contender, type Job, job } from '../job';
import { applyByMutative } from '../peers/patches';

interface Versions {
  readonly before: object;
  readonly after: object;
}

/** A table, and a second reply in which every tenth row has a new score. */
function tenthChanged(size: number): { before: Table; after: Table } {
  const after = tableOf(size);
  for (let at = 5; at < size; at += 10) after.rows[at].stats.score = -1;
  return { before: tableOf(size), after };
}

function withoutIds(size: number): Versions {
  const { before, after } = tenthChanged(size);
  const strip = ({ rows }: Table): object => asParsed(rows.map(({ id, ...rest }) => rest));
  return { before: strip(before), after: strip(after) };
}

function byKey(size: number): Versions {
  const { before, after } = tenthChanged(size);
  const record = ({ rows }: Table): object =>
    asParsed(Object.fromEntries(rows.map((row) => [`k${row.id}`, row])));
  return { before: record(before), after: record(after) };
}

function updatedImmutably(size: number): Versions {
  const before = tableOf(size);
  const rows = before.rows.map((row, at) => (at === size / 2 ? { ...row, name: 'new' } : row));
  return { before, after: { ...before, rows } };
}

const differs: Record<string, Contender<Versions>> = {
  'fast-json-patch':
    ({ before, after }) =>
    () =>
      jsonPatch.compare(before, after),
  microdiff:
    ({ before, after }) =>
    () =>
      microdiff(before as never, after as never, { cyclesFix: false }),
};

/** The places that differ, which each library lists in a form and an order of its own. */
const changedPlaces = (changes: unknown): string[] =>
  (changes as { path: string | unknown[] }[])
    .map(({ path }) => (typeof path === 'string' ? path : toPointer(path)))
    .sort();

const diffJob = (name: string, data: (size: number) => Versions, everyday = false): Job =>
  job({
    name,
    covers: ['patch/diff'],
    data,
    ours:
      ({ before, after }) =>
      () =>
        diff(before, after),
    peers: differs,
    comparable: changedPlaces,
    everyday,
  });

interface Patched {
  readonly table: Table;
  readonly patch: Operation[];
}

const patchJob = (name: string, data: (size: number) => Patched, everyday = false): Job =>
  job({
    name,
    covers: ['patch/applyPatch'],
    data,
    ours:
      ({ table, patch }) =>
      () =>
        applyPatch(table, patch),
    peers: {
      'immutable-json-patch':
        ({ table, patch }) =>
        () =>
          immutableJSONPatch(table, patch as never),
      mutative: ({ table, patch }) => applyByMutative(table, patch),
    },
    everyday,
  });

const keyArrays = (): string[][] =>
  Array.from({ length: 32 }, (_, at) => ['rows', `${at}`, at % 8 ? 'owner' : 'a/b', 'name']);

export const jobs: Job[] = [
  diffJob('Compare two replies, a tenth of the rows changed', tenthChanged, true),
  diffJob('Compare two replies whose rows have no id', withoutIds),
  diffJob('Compare two records of rows', byKey),
  diffJob('Compare the states around an immutable update', updatedImmutably),
  patchJob(
    'Apply a JSON Patch to a tenth of the rows',
    (size) => {
      const { before, after } = tenthChanged(size);
      return { table: before, patch: jsonPatch.compare(before, after) };
    },
    true,
  ),
  patchJob('Apply a JSON Patch that adds, moves and removes a row', (size) => ({
    table: tableOf(size),
    patch: [
      { op: 'add', path: '/rows/1', value: rowOf(size) },
      { op: 'move', from: '/rows/3', path: `/rows/${size - 2}` },
      { op: 'remove', path: '/rows/0' },
    ],
  })),
  job({
    name: 'Apply a JSON Patch of one operation in place',
    covers: ['patch/applyPatch'],
    data: (size): Patched => ({
      table: tableOf(size),
      patch: [-1, -2].map((value) => ({ op: 'replace', path: `/rows/5/stats/score`, value })),
    }),
    mutates: true,
    ours:
      ({ table, patch }) =>
      () => {
        for (const operation of patch) mutate(table, applyPatch([operation]));
      },
    peers: {
      'fast-json-patch, with validation':
        ({ table, patch }) =>
        () => {
          for (const operation of patch) jsonPatch.applyPatch(table, [operation], true);
        },
    },
  }),
  job({
    name: 'Apply a JSON Patch to two fields of a tenth of the rows, in place',
    covers: ['patch/applyPatch'],
    data(size) {
      const table = tableOf(size);
      const changed = table.rows.filter((_, at) => at % 10 === 5);
      // Two patches take turns, so that each has something to change.
      const patches = [-1, -2].map((value) =>
        changed.flatMap(({ id }): Operation[] => [
          { op: 'replace', path: `/rows/${id}/name`, value: `name ${value}` },
          { op: 'replace', path: `/rows/${id}/stats/score`, value },
        ]),
      );
      return { table, patches: asParsed(patches) };
    },
    mutates: true,
    ours:
      ({ table, patches }) =>
      () => {
        for (const patch of patches) mutate(table, applyPatch(patch));
      },
    peers: {
      'fast-json-patch, with validation':
        ({ table, patches }) =>
        () => {
          for (const patch of patches) jsonPatch.applyPatch(table, patch, true);
        },
    },
  }),
  job({
    name: 'Write a JSON Pointer',
    covers: ['patch/toPointer'],
    data: keyArrays,
    sizes: [1],
    ours: (all) => () => all.map((keys) => toPointer(keys)),
    peers: { 'immutable-json-patch': (all) => () => all.map((keys) => compileJSONPointer(keys)) },
  }),
  job({
    name: 'Read a JSON Pointer',
    covers: ['patch/fromPointer'],
    data: () => asParsed(keyArrays().map((keys) => toPointer(keys))),
    sizes: [1],
    ours: (all) => () => all.map((text) => fromPointer(text)),
    peers: { 'immutable-json-patch': (all) => () => all.map((text) => parseJSONPointer(text)) },
  }),
];
