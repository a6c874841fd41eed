import type { Map as ImmutableMap, List } from 'immutable';
import { do_not_optimize } from 'mitata';
import { type Contender, contender } from '../contenders/contender';
import type { Step } from '../contenders/modifies';
import { tableOf } from '../data/rows';
import { type Address, mixedCases } from '../data/shapes';
import { mustEqual, withValue } from './expected';
import { type Workload, workload } from './workload';

type Branch = ImmutableMap<string, unknown>;
type Setter = (source: Branch, address: Address, value: number) => Branch;
type Updater = (table: Branch, fn: Step) => Branch;

async function toImmutable(plain: object): Promise<Branch> {
  return (await import('immutable')).fromJS(plain) as unknown as Branch;
}

const setters: Contender<Setter>[] = [
  contender('pathlens-immutable', 'string', 'string', async () => {
    const { set } = await import('@pathlens/immutable');
    return (source, { text }, value) => set(source, text, value);
  }),
  contender('immutable', 'prebuilt', 'setIn', async () => {
    return (source, { keys }, value) => source.setIn(keys, value);
  }),
];

const SCORE = ['stats', 'score'];
const eachRow = (table: Branch, update: (row: Branch) => Branch): Branch =>
  table.update('rows', (rows) => (rows as List<Branch>).map(update));

const updaters: Contender<Updater>[] = [
  contender('pathlens-immutable', 'string', 'string', async () => {
    const { modify } = await import('@pathlens/immutable');
    return (table, fn) => modify(table, 'rows[*].stats.score', fn as (n: unknown) => unknown);
  }),
  contender('immutable', 'prebuilt', 'updateIn in map', async () => (table, fn) => {
    return eachRow(table, (row) => row.updateIn(SCORE, fn as (n: unknown) => unknown));
  }),
  contender('immutable:nested', 'code', 'nested update in map', async () => (table, fn) => {
    const inStats = (stats: unknown) => (stats as Branch).update('score', (n) => fn(n as number));
    return eachRow(table, (row) => row.update('stats', inStats));
  }),
];

const setting = workload(
  { id: 'immutable-set', title: 'Immutable.js set, 32 paths', rounds: 3 },
  setters,
  async (set) => {
    const cases = mixedCases();
    const maps = await Promise.all(cases.map(({ source }) => toImmutable(source)));
    return {
      operations: cases.length,
      run() {
        for (let i = 0; i < cases.length; i++) do_not_optimize(set(maps[i], cases[i], -1));
      },
      verify() {
        for (const [i, { source, keys, text }] of cases.entries()) {
          mustEqual(set(maps[i], cases[i], -1).toJS(), withValue(source, keys, -1), text);
        }
      },
    };
  },
);

const updating = workload(
  { id: 'immutable-rows', title: 'Immutable.js modify, 10,000 rows', rounds: 3, memory: true },
  updaters,
  async (update, small) => {
    const length = small ? 50 : 10_000;
    const table = await toImmutable(tableOf(length));
    const increment: Step = (score) => score + 1;
    return {
      operations: 1,
      run: () => update(table, increment),
      verify: () => mustEqual(update(table, increment).toJS(), tableOf(length, 1), 'the rows'),
    };
  },
);

export const immutableWorkloads: Workload[] = [setting, updating];
