import { optic } from '@pathlens/core';
import ours from '@pathlens/lodash';
import oursFp from '@pathlens/lodash/fp';
import dlv from 'dlv';
import { dset } from 'dset';
import * as toolkit from 'es-toolkit/compat';
import lodash from 'lodash';
import fp from 'lodash/fp.js';
import { recordOf, rowsOf, tableOf } from '../data/rows';
import { type Case, mixedCases, type Tree } from '../data/shapes';
import { type Contender, type Job, job } from '../job';
import { byText, eachCase } from '../peers/each-case';

// Each job is written once, against lodash's own interface, and run with every library that has it.

type Lodash = typeof lodash;
type Fp = typeof fp;
type Way<Library, Data> = (library: Library) => Contender<Data>;
type Settings<Data> = Partial<Job<Data>> & Pick<Job<Data>, 'data'>;

function asLodash<Data>(
  name: string,
  title: string,
  way: Way<Lodash, Data>,
  settings: Settings<Data>,
): Job {
  return job({
    ...settings,
    name: `lodash's \`${name}\`${title}`,
    covers: [`lodash/${name}`],
    ours: way(ours as unknown as Lodash),
    peers: {
      lodash: way(lodash),
      'es-toolkit': way(toolkit as unknown as Lodash),
      ...settings.peers,
    },
  });
}

function asFp<Data>(
  name: string,
  title: string,
  way: Way<Fp, Data>,
  settings: Settings<Data>,
): Job {
  return job({
    ...settings,
    name: `lodash/fp's \`${name}\`${title}`,
    covers: [`lodash/fp/${name}`],
    ours: way(oursFp as unknown as Fp),
    peers: { 'lodash/fp': way(fp) },
  });
}

/** 32 paths in turn, each in an object of a shape of its own. */
const mixed: Settings<Case[]> = { data: mixedCases, sizes: [1] };
const inPlace: Settings<Case[]> = { ...mixed, mutates: true };

const increment = (value: number): number => value + 1;

/** Alternates between two values, so that no write in place can be skipped. */
const alternating = (write: (source: Tree, path: string, value: number) => unknown) =>
  eachCase(({ text }) => {
    let value = 1;
    return (source) => {
      value = -value;
      return write(source, text, value);
    };
  });

/** A call for each row. */
const eachRow =
  (call: (row: object) => unknown): Contender<object[]> =>
  (rows) =>
  () =>
    rows.map((row) => call(row));

const rows: Settings<object[]> = { data: rowsOf };
const FLAT = ['password', 'email'];
const NESTED = ['id', 'owner.name', 'stats.score'];
const VALUES = [1, 'a', 2];

const dataFirst: Job[] = [
  asLodash('get', '', (_) => byText(_.get), {
    ...mixed,
    peers: { dlv: byText(dlv) },
    everyday: true,
  }),
  asLodash('has', '', (_) => byText(_.has), mixed),
  asLodash('hasIn', '', (_) => byText(_.hasIn), mixed),
  asLodash('result', '', (_) => byText(_.result), mixed),
  asLodash('property', '', (_) => eachCase(({ text }) => _.property(text)), mixed),
  asLodash('propertyOf', '', (_) => byText((source, path) => _.propertyOf(source)(path)), mixed),
  asLodash('toPath', '', (_) => byText((_source, path) => _.toPath(path)), mixed),
  asLodash('at', '', (_) => eachRow((row) => _.at(row as Tree, NESTED)), rows),
  asLodash('invoke', '', (_) => eachRow((row) => _.invoke(row, 'owner.name.charAt', 1)), rows),
  asLodash('method', '', (_) => eachRow(_.method('owner.name.charAt', 1)), rows),
  asLodash('methodOf', '', (_) => eachRow((row) => _.methodOf(row, 1)('name.charAt')), rows),
  asLodash(
    'matchesProperty',
    ' with a value',
    (_) => eachRow(_.matchesProperty('owner.id', 3)),
    rows,
  ),
  asLodash(
    'matchesProperty',
    ' with an object',
    (_) => eachRow(_.matchesProperty('owner', { id: 3 })),
    rows,
  ),
  asLodash('set', '', (_) => alternating(_.set), {
    ...inPlace,
    peers: { dset: alternating(dset) },
    everyday: true,
  }),
  asLodash(
    'setWith',
    '',
    (_) => alternating((source, path, value) => _.setWith(source, path, value, Object)),
    inPlace,
  ),
  asLodash(
    'update',
    '',
    (_) => byText((source, path) => _.update(source, path, increment)),
    inPlace,
  ),
  asLodash(
    'updateWith',
    '',
    (_) => byText((source, path) => _.updateWith(source, path, increment, Object)),
    inPlace,
  ),
  asLodash(
    'unset',
    '',
    (_) =>
      eachCase(({ source, keys, text }) => {
        const parent: Tree = lodash.get(source, keys.slice(0, -1));
        return () => {
          parent[keys[keys.length - 1]] = 1;
          return _.unset(source, text);
        };
      }),
    inPlace,
  ),
  asLodash('zipObjectDeep', '', (_) => eachRow(() => _.zipObjectDeep(NESTED, VALUES)), rows),
  asLodash('pick', ' of keys', (_) => eachRow((row) => _.pick(row, FLAT)), rows),
  asLodash('pick', ' of paths', (_) => eachRow((row) => _.pick(row, NESTED)), rows),
  asLodash('omit', ' of keys', (_) => eachRow((row) => _.omit(row, FLAT)), rows),
  asLodash('omit', ' of paths', (_) => eachRow((row) => _.omit(row, NESTED)), rows),
  asLodash('omit', ' in a record', (_) => (data) => () => _.omit(data.byId, 'k3'), {
    data: recordOf,
  }),
  job({
    name: "lodash's `omit` in a row of a list",
    covers: ['lodash/omit'],
    data: tableOf,
    ours: (table) => () => ours.omit(table, 'rows[3].password'),
    // lodash's own `omit` would delete from the input.
    peers: { 'lodash/fp, unset': (table) => () => fp.unset('rows[3].password', table) },
  }),
  job({
    name: "lodash's path as an optic",
    covers: ['lodash/toOptic'],
    ...mixed,
    ours: byText((_source, path) => ours.toOptic(path).kind),
    peers: {
      'by hand': byText((_source, path) => optic().at(lodash.toPath(path)).kind),
    },
  }),
];

const dataLast: Job[] = [
  asFp('get', '', (_) => byText((source, path) => _.get(path)(source)), mixed),
  asFp('getOr', '', (_) => eachCase(({ text }) => _.getOr(0, text)), mixed),
  asFp('has', '', (_) => eachCase(({ text }) => _.has(text)), mixed),
  asFp('hasIn', '', (_) => eachCase(({ text }) => _.hasIn(text)), mixed),
  asFp('result', '', (_) => eachCase(({ text }) => _.result(text)), mixed),
  asFp(
    'propertyOf',
    '',
    (_) => byText((source, path) => _.propertyOf(source as never, path as never)),
    mixed,
  ),
  asFp('toPath', '', (_) => byText((_source, path) => _.toPath(path)), mixed),
  asFp('at', '', (_) => eachRow(_.at(NESTED) as (row: object) => unknown), rows),
  asFp('invoke', '', (_) => eachRow(_.invoke('owner.name.trim')), rows),
  asFp('invokeArgs', '', (_) => eachRow(_.invokeArgs('owner.name.charAt', [1])), rows),
  asFp('method', '', (_) => eachRow(_.method('owner.name.trim')), rows),
  asFp('methodOf', '', (_) => eachRow((row) => _.methodOf(row)('name.trim')), rows),
  asFp('matchesProperty', '', (_) => eachRow(_.matchesProperty('owner.id', 3)), rows),
  asFp('set', '', (_) => byText((source, path) => _.set(path, -1, source)), {
    ...mixed,
    everyday: true,
  }),
  asFp('set', ' in a list', (_) => (table) => () => _.set('rows[3].name', 'a', table), {
    data: tableOf,
  }),
  asFp('set', ' in a record', (_) => (data) => () => _.set('byId.k3.name', 'a', data), {
    data: recordOf,
  }),
  asFp('setWith', '', (_) => byText((source, path) => _.setWith(Object, path, -1, source)), mixed),
  asFp('update', '', (_) => eachCase(({ text }) => _.update(text, increment)), mixed),
  asFp(
    'updateWith',
    '',
    (_) => eachCase(({ text }) => _.updateWith(Object, text, increment)),
    mixed,
  ),
  asFp('unset', '', (_) => eachCase(({ text }) => _.unset(text)), mixed),
  asFp('zipObjectDeep', '', (_) => eachRow(() => _.zipObjectDeep(NESTED, VALUES)), rows),
  asFp('pick', '', (_) => eachRow(_.pick(NESTED)), rows),
  asFp('omit', '', (_) => eachRow(_.omit(FLAT)), rows),
];

export const jobs: Job[] = [...dataFirst, ...dataLast];
