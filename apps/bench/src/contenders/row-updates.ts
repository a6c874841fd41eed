import type { Row, Table } from '../data/rows';
import { type Contender, contender } from './contender';
import { immer, mutative, type Produce } from './drafts';
import { effectScores } from './lenses';
import type { Step } from './modifies';

export type RowUpdater = (fn: Step) => (table: Table) => unknown;

const SCORE = ['stats', 'score'];

const byDraft =
  (produce: Produce): RowUpdater =>
  (fn) =>
  (table) =>
    produce(table, ({ rows }) => {
      for (let i = 0, { length } = rows; i < length; i++) {
        const { stats } = rows[i];
        stats.score = fn(stats.score);
      }
    });

/** For a library with no traversal, or one that is faster without it: the loop is native. */
const inMap =
  (updater: (fn: Step) => (row: Row) => unknown): RowUpdater =>
  (fn) => {
    const update = updater(fn);
    return (table) => ({ ...table, rows: table.rows.map((row) => update(row)) });
  };

export const rowUpdaters: Contender<RowUpdater>[] = [
  contender('core', 'string', 'string', async () => {
    const { modify } = await import('@pathlens/core');
    return (fn) => (table) => modify(table, 'rows[*].stats.score', fn);
  }),
  contender('pathlens-compile', 'string', 'string', async () => {
    const { modify } = await import('@pathlens/core/compile');
    return (fn) => (table) => modify(table, 'rows[*].stats.score', fn);
  }),
  contender('core:compiled', 'prebuilt', 'compiled', async () => {
    const { modify, optic } = await import('@pathlens/core');
    const { compile } = await import('@pathlens/core/compile');
    const scores = compile(optic<Table>().at('rows[*].stats.score'));
    return (fn) => (table) => modify(table, scores, fn);
  }),
  contender('hand', 'code', 'map and spreads', async () => (fn) => (table) => ({
    ...table,
    rows: table.rows.map((row) => ({
      ...row,
      stats: { ...row.stats, score: fn(row.stats.score) },
    })),
  })),
  contender('lodash-fp', 'prebuilt', 'key array in map', async () => {
    const { update } = (await import('lodash/fp.js')).default;
    return inMap((fn) => (row) => update(SCORE, fn, row));
  }),
  contender('ramda', 'prebuilt', 'key array in map', async () => {
    const { modifyPath } = await import('ramda');
    return inMap((fn) => (row) => modifyPath(SCORE, fn, row));
  }),
  contender('immer', 'code', 'draft', async () => byDraft(await immer(true))),
  contender('immer:unfrozen', 'code', 'no freezing', async () => byDraft(await immer(false))),
  contender('mutative', 'code', 'draft', async () => byDraft(await mutative())),
  contender('optics-ts', 'prebuilt', 'traversal', async () => {
    const { modify, optic } = await import('optics-ts');
    return modify(optic<Table>().prop('rows').elems().prop('stats').prop('score'));
  }),
  contender('monocle-ts', 'prebuilt', 'traversal', async () => {
    const { fromTraversable, Lens } = await import('monocle-ts');
    const { Traversable } = await import('fp-ts/lib/Array.js');
    const scores = Lens.fromProp<Table>()('rows')
      .composeTraversal(fromTraversable(Traversable)<Row>())
      .composeLens(Lens.fromPath<Row>()(['stats', 'score']));
    return (fn) => scores.modify(fn);
  }),
  contender('partial.lenses', 'prebuilt', 'traversal', async () => {
    const { elems, modify, toFunction } = (await import('partial.lenses')).default;
    const scores = toFunction(['rows', elems, ...SCORE]);
    return (fn) => (table) => modify(scores, fn, table);
  }),
  contender('effect', 'prebuilt', 'traversal', async () => {
    const scores = await effectScores();
    return (fn) => scores.modifyAll(fn);
  }),
  contender('effect:map', 'prebuilt', 'lens in map', async () => {
    const { id } = await import('effect/Optic');
    return inMap((fn) => id<Row>().key('stats').key('score').modify(fn));
  }),
];
