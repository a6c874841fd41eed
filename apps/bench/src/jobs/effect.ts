import { getAll, modify, optic } from '@pathlens/core';
import * as ours from '@pathlens/effect';
import { Chunk, Effect, HashMap, Optic, Option, Result } from 'effect';
import { type Row, rowOf, rowsOf, type Table, tableOf } from '../data/rows';
import { type Job, job } from '../job';

const NEW_ROW: Row = rowOf(-3);
const increment = (n: number): number => n + 1;
const incrementLater = (n: number): Effect.Effect<number> => Effect.succeed(n + 1);

const withScore = (row: Row, score: number): Row => ({ ...row, stats: { ...row.stats, score } });

const byId = (size: number): HashMap.HashMap<string, Row> =>
  HashMap.fromIterable(rowsOf(size).map((row) => [`k${row.id}`, row]));

const optionsOf = (size: number): Option.Option<number>[] =>
  rowsOf(size).map(({ id }) => (id % 4 ? Option.some(id) : Option.none()));

const resultsOf = (size: number): Result.Result<number, number>[] =>
  rowsOf(size).map(({ id }) => (id % 4 ? Result.succeed(id) : Result.fail(id)));

const eachResult = optic<Result.Result<number, number>[]>().at('[*]');
const title = Optic.id<Table>().key('title');

export const jobs: Job[] = [
  job({
    name: 'Change every row with an Effect',
    covers: ['effect/modifyEffect'],
    data: tableOf,
    ours: (table) => () =>
      Effect.runSync(ours.modifyEffect(table, 'rows[*].stats.score', incrementLater)),
    peers: {
      'effect, forEach': (table) => () => {
        const rows = Effect.forEach(table.rows, (row) =>
          Effect.map(incrementLater(row.stats.score), (score) => withScore(row, score)),
        );
        return Effect.runSync(Effect.map(rows, (changed) => ({ ...table, rows: changed })));
      },
    },
  }),
  job({
    name: "Read a value as Effect's Option",
    covers: ['effect/getOption'],
    data: byId,
    ours: (map) => () => ours.getOption(map, 'k5.owner.name'),
    peers: { effect: (map) => () => Option.map(HashMap.get(map, 'k5'), (row) => row.owner.name) },
  }),
  job({
    name: 'Write a value in a HashMap',
    covers: ['effect/set'],
    data: byId,
    ours: (map) => () => ours.set(map, 'k5?.stats.score', -1),
    peers: { effect: (map) => () => HashMap.modify(map, 'k5', (row) => withScore(row, -1)) },
    comparable: (map) => new Map(map as Iterable<[string, Row]>),
  }),
  job({
    name: 'Insert at the end of a Chunk',
    covers: ['effect/insert'],
    data: (size) => ({ rows: Chunk.fromIterable(rowsOf(size)) }),
    ours: (table) => () => ours.insert(table, 'rows[+]', NEW_ROW),
    peers: { effect: (table) => () => ({ ...table, rows: Chunk.append(table.rows, NEW_ROW) }) },
    comparable: (table) => [...(table as { rows: Iterable<Row> }).rows],
  }),
  job({
    name: "Change the value in each of Effect's Options",
    covers: ['effect/some'],
    data: optionsOf,
    ours: (options) => {
      const values = optic<typeof options>().at('[*]').compose(ours.some());
      return () => modify(options, values, increment);
    },
    peers: {
      'effect, Optic': (options) => {
        const change = Optic.some<number>().modify(increment);
        return () => options.map((option) => change(option));
      },
    },
  }),
  job({
    name: 'Change each success, and read each failure',
    covers: ['effect/success', 'effect/failure'],
    data: resultsOf,
    ours: (results) => {
      const successes = eachResult.compose(ours.success());
      const failures = eachResult.compose(ours.failure());
      return () => [modify(results, successes, increment), getAll(results, failures)];
    },
    peers: {
      'effect, Optic': (results) => {
        const change = Optic.success<number, number>().modify(increment);
        return () => [
          results.map((result) => change(result)),
          results.filter(Result.isFailure).map(({ failure }) => failure),
        ];
      },
    },
  }),
  job({
    name: "Write through one of Effect's optics",
    covers: ['effect/fromOptic'],
    data: () => tableOf(10),
    sizes: [1],
    ours: (table) => {
      const converted = ours.fromOptic(title);
      return () => modify(table, converted, (text) => `${text}!`);
    },
    peers: { effect: (table) => () => title.modify((text) => `${text}!`)(table) },
  }),
];
