import { batch, insert, move, must, mutate, remove, set } from '@pathlens/core';
import lodash from 'lodash';
import { recordOf, tableOf } from '../data/rows';
import { type Job, job } from '../job';
import { byDrafts } from '../peers/drafts';

// Many writes at once, and writes in place.

type ById = ReturnType<typeof recordOf>;

const numbers = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** The size is the number of writes. They go into 2,000 keys, or twice their number if that is more. */
const recordFor = (writes: number): ById => recordOf(Math.max(2000, writes * 2));
const idsFor = (writes: number): string[] => numbers(writes).map((at) => `k${at * 2}`);

/** Gives a value that differs from the one before, so that no write in place can be skipped. */
function alternating(): () => string {
  let isFirst = false;
  return () => {
    isFirst = !isFirst;
    return isFirst ? 'Ada' : 'Bo';
  };
}

/** The size is the number of writes, and the list is twice as long. */
const onOneList = { data: (writes: number) => numbers(writes * 2) };

export const jobs: Job[] = [
  job({
    name: 'Many writes into one record, in a batch',
    covers: ['batch'],
    data: recordFor,
    sizes: [1, 100, 10_000],
    ours(state, writes) {
      const ids = idsFor(writes);
      return () =>
        batch(
          state,
          ids.map((id) => set(['byId', must(id), 'name'], 'Ada')),
        );
    },
    peers: byDrafts<ById>(({ byId }, writes) => {
      for (let at = 0; at < writes; at++) byId[`k${at * 2}`].name = 'Ada';
    }),
    everyday: true,
  }),
  job({
    name: 'Remove the last element many times, in a batch',
    covers: ['batch'],
    ...onOneList,
    ours: (list, writes) => () =>
      batch(
        list,
        numbers(writes).map(() => remove('[-1]')),
      ),
    peers: byDrafts<number[]>((list, writes) => {
      for (let at = 0; at < writes; at++) list.splice(-1, 1);
    }),
  }),
  job({
    name: 'Move the last element up many times, in a batch',
    covers: ['batch'],
    ...onOneList,
    ours: (list, writes) => () =>
      batch(
        list,
        // An even number of these moves would give the list back as it was.
        numbers(writes + 1).map(() => move('[-1]', '[-2]')),
      ),
    peers: byDrafts<number[]>((list, writes) => {
      for (let at = 0; at <= writes; at++) list.splice(-1, 0, ...list.splice(-1, 1));
    }),
  }),
  job({
    name: 'Set a field of every row in place',
    covers: ['mutate'],
    data: tableOf,
    mutates: true,
    ours(table) {
      const next = alternating();
      return () => mutate(table, set('rows[*].name', next()));
    },
    peers: {
      lodash(table) {
        const next = alternating();
        return () => {
          const name = next();
          for (let at = 0; at < table.rows.length; at++)
            lodash.set(table, ['rows', at, 'name'], name);
        };
      },
    },
    everyday: true,
  }),
  job({
    name: 'Set one value in place',
    covers: ['mutate'],
    data: tableOf,
    sizes: [10],
    mutates: true,
    ours(table) {
      const next = alternating();
      return () => mutate(table, set('rows[5]!.owner.name', next()));
    },
    peers: {
      lodash(table) {
        const next = alternating();
        return () => lodash.set(table, 'rows[5].owner.name', next());
      },
    },
  }),
  job({
    name: 'Insert at the start many times, in place',
    covers: ['mutate'],
    ...onOneList,
    ours: (list, writes) => () => {
      const copy = [...list];
      mutate(
        copy,
        numbers(writes).map((at) => insert('[0]', at)),
      );
      return copy;
    },
    peers: {
      'by hand': (list, writes) => () => {
        const copy = [...list];
        for (let at = 0; at < writes; at++) copy.splice(0, 0, at);
        return copy;
      },
    },
  }),
];
