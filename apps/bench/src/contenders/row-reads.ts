import type { Row, Table } from '../data/rows';
import { type Contender, contender } from './contender';
import { effectScores } from './lenses';

export type RowReader = (table: Table) => unknown;

export const rowReaders: Contender<RowReader>[] = [
  contender('core', 'string', 'string', async () => {
    const { getAll } = await import('@pathlens/core');
    return (table) => getAll(table, 'rows[*].stats.score');
  }),
  contender('pathlens-compile', 'string', 'string', async () => {
    const { getAll } = await import('@pathlens/core/compile');
    return (table) => getAll(table, 'rows[*].stats.score');
  }),
  contender('core:compiled', 'prebuilt', 'compiled', async () => {
    const { getAll, optic } = await import('@pathlens/core');
    const { compile } = await import('@pathlens/core/compile');
    const scores = compile(optic<Table>().at('rows[*].stats.score'));
    return (table) => getAll(table, scores);
  }),
  contender('hand', 'code', 'map', async () => (table) => table.rows.map((row) => row.stats.score)),
  contender('lodash', 'prebuilt', 'key array in map', async () => {
    const { map, property } = (await import('lodash')).default;
    const score = property(['stats', 'score']);
    return (table) => map(table.rows, score);
  }),
  contender('optics-ts', 'prebuilt', 'traversal', async () => {
    const { collect, optic } = await import('optics-ts');
    return collect(optic<Table>().prop('rows').elems().prop('stats').prop('score'));
  }),
  contender('monocle-ts', 'prebuilt', 'lens in map', async () => {
    const { get } = (await import('monocle-ts')).Lens.fromPath<Row>()(['stats', 'score']);
    return (table) => table.rows.map((row) => get(row));
  }),
  contender('partial.lenses', 'prebuilt', 'traversal', async () => {
    const { collect, elems, toFunction } = (await import('partial.lenses')).default;
    const scores = toFunction(['rows', elems, 'stats', 'score']);
    return (table) => collect(scores, table);
  }),
  contender('effect', 'prebuilt', 'traversal', async () => {
    return (await import('effect/Optic')).getAll(await effectScores());
  }),
  contender('effect:map', 'prebuilt', 'lens in map', async () => {
    const { get } = (await import('effect/Optic')).id<Row>().key('stats').key('score');
    return (table) => table.rows.map((row) => get(row));
  }),
];

/** Every `id`, at any depth. */
export const deepReaders: Contender<RowReader>[] = [
  contender('core', 'string', 'string', async () => {
    const { getAll } = await import('@pathlens/core');
    return (table) => getAll(table, '**.id');
  }),
  contender('nimma', 'prebuilt', 'compiled', async () => {
    const query = new (await import('nimma')).default(['$..id']);
    return (table) => {
      const ids: unknown[] = [];
      query.query(table, { '$..id': ({ value }) => void ids.push(value) });
      return ids;
    };
  }),
  contender('jsonpath', 'string', 'string', async () => {
    const { query } = await import('jsonpath-rfc9535');
    return (table) => query(table as never, '$..id');
  }),
];
