import { type Row, type Table, tableOf } from '../data/rows';
import { type Contender, contender } from './contender';

/** A call on a table of `length` rows, with its input made ahead, and what it must return. */
export type DocumentCall = (length: number) => { run(): unknown; expected(): unknown };

type Tree = typeof import('@pathlens/core/tree');
type Patch = typeof import('@pathlens/core/patch');
type Define<Module> = (module: Module, table: Table) => [run: () => unknown, want: () => unknown];

function entry<Module>(load: () => Promise<Module>) {
  return (id: string, use: string, define: Define<Module>): Contender<DocumentCall> =>
    contender(`core:${id}`, 'string', use, async () => {
      const module = await load();
      return (length) => {
        const [run, expected] = define(module, tableOf(length));
        return { run, expected };
      };
    });
}

const tree = entry<Tree>(() => import('@pathlens/core/tree'));
const patch = entry<Patch>(() => import('@pathlens/core/patch'));

const byId = <T>({ rows }: Table, fn: (row: Row) => T): Record<string, T> =>
  Object.fromEntries(rows.map((row) => [`row${row.id}`, fn(row)]));

const raised = ({ rows }: Table): Table => tableOf(rows.length, 1);

const raising = ({ rows }: Table) =>
  rows.map(({ id, stats }) => ({
    op: 'replace' as const,
    path: `/rows/${id}/stats/score`,
    value: stats.score + 1,
  }));

const leaves = ({ title, rows }: Table): [string, unknown][] => [
  ['title', title],
  ...rows.flatMap(({ id, name, active, stats }): [string, unknown][] => [
    [`rows[${id}].id`, id],
    [`rows[${id}].name`, name],
    [`rows[${id}].active`, active],
    [`rows[${id}].stats.score`, stats.score],
    [`rows[${id}].stats.rank`, stats.rank],
  ]),
];

function grouped(rows: Row[]): Record<string, Record<string, Row[]>> {
  const groups: Record<string, Record<string, Row[]>> = {};
  for (const row of rows) {
    groups[row.name] ??= {};
    groups[row.name][row.stats.rank] ??= [];
    groups[row.name][row.stats.rank].push(row);
  }
  return groups;
}

export const documentCalls: Contender<DocumentCall>[] = [
  tree('pick', '`pick`', ({ pick }, table) => [
    () => pick(table, ['rows[*].stats.score']),
    () => ({ rows: table.rows.map(({ stats }) => ({ stats: { score: stats.score } })) }),
  ]),
  tree('omit', '`omit`', ({ omit }, table) => [
    () => omit(table, ['rows[active=true]', 'rows[*].name']),
    () => ({
      ...table,
      rows: table.rows.filter(({ active }) => !active).map(({ name: _, ...rest }) => rest),
    }),
  ]),
  tree('merge', '`merge`', ({ merge }, table) => {
    const data = byId(table, (row) => row);
    const changes = byId(table, ({ stats }) => ({ stats: { score: stats.score + 1 } }));
    return [() => merge(data, changes), () => byId(raised(table), (row) => row)];
  }),
  tree('flatten', '`flatten`', ({ flatten }, table) => [
    () => flatten(table),
    () => Object.fromEntries(leaves(table)),
  ]),
  tree('unflatten', '`unflatten`', ({ unflatten }, table) => {
    const flat = Object.fromEntries(leaves(table));
    return [() => unflatten(flat), () => table];
  }),
  tree('fromEntries', '`fromEntries`', ({ fromEntries }, table) => {
    const pairs = leaves(table);
    return [() => fromEntries(pairs), () => table];
  }),
  tree('missingPaths', '`missingPaths`', ({ missingPaths }, table) => [
    () => missingPaths(table as unknown, ['rows[*].stats.bonus']),
    () => table.rows.map(({ id }) => `rows[${id}].stats.bonus`),
  ]),
  tree('unknownPaths', '`unknownPaths`', ({ unknownPaths }, table) => [
    () => unknownPaths(table, ['title', 'rows[*].id', 'rows[*].active', 'rows[*].stats']),
    () => table.rows.map(({ id }) => `rows[${id}].name`),
  ]),
  tree('prune', '`prune`', ({ prune }, table) => {
    const padded = { ...table, rows: table.rows.map((row) => ({ ...row, notes: { tags: [] } })) };
    return [() => prune(padded), () => table];
  }),
  tree('groupBy', '`groupBy`', ({ groupBy }, { rows }) => [
    () => groupBy(rows, ['name', 'stats.rank']),
    () => grouped(rows),
  ]),
  patch('diff', '`diff`, every row changed', ({ diff }, table) => {
    const after = raised(table);
    return [() => diff(table, after), () => raising(table)];
  }),
  patch('diff-insert', '`diff`, one row inserted in a copy', ({ diff }, table) => {
    const after = tableOf(table.rows.length);
    const middle = Math.floor(after.rows.length / 2);
    const value = { ...after.rows[0], id: -1 };
    after.rows.splice(middle, 0, value);
    return [() => diff(table, after), () => [{ op: 'add', path: `/rows/${middle}`, value }]];
  }),
  patch('applyPatch', '`applyPatch`, an operation a row', ({ applyPatch }, table) => {
    const operations = raising(table);
    return [() => applyPatch(table, operations), () => raised(table)];
  }),
  // Caches and the collector bend even a linear cost. This shows by how much.
  contender('hand', 'code', 'a copy by `JSON`, for scale', async () => (length) => {
    const table = tableOf(length);
    return { run: () => JSON.parse(JSON.stringify(table)), expected: () => table };
  }),
];
