import { missingPaths, omit, pick, redact, unknownPaths } from '@pathlens/core/tree';
import pinoRedact from '@pinojs/redact';
import { omit as toolkitOmit, pick as toolkitPick } from 'es-toolkit';
import lodash from 'lodash';
import L from 'partial.lenses';
import { rowsOf, type Table, tableOf } from '../data/rows';
import { type Job, job } from '../job';

// The functions that take a list of paths.

const SECRETS = ['password', 'email', 'token', 'secret', 'rank'];
const secrets = new Set(SECRETS);
const anywhere = SECRETS.map((key) => `**.${key}`);

const asText = (result: unknown): unknown =>
  typeof result === 'string' ? result : JSON.stringify(result);

/** The peer gives text, so there is one job for a caller who needs data, and one that prints it. */
function atAnyDepth(name: string, hide: (table: Table) => unknown, replacement: unknown): Job[] {
  const shared = {
    covers: [`tree/${name}`],
    data: tableOf,
    peers: {
      '`JSON.stringify` with a replacer': (table: Table) => () =>
        JSON.stringify(table, (key, value) => (secrets.has(key) ? replacement : value)),
    },
    comparable: asText,
  };
  const title = `\`${name}\` five keys at any depth`;
  return [
    job({ ...shared, name: title, ours: (table) => () => hide(table) }),
    job({
      ...shared,
      name: `${title}, and print the JSON`,
      ours: (table) => () => JSON.stringify(hide(table)),
      everyday: true,
    }),
  ];
}

const KNOWN = ['id', 'name', 'email', 'active', 'role', 'createdAt', 'tags', 'owner', 'stats'];

function missingByLodash({ rows }: Table): string[] {
  return ['owner.name', 'stats.level'].flatMap((path) =>
    rows.flatMap((row, at) => (lodash.has(row, path) ? [] : [`rows[${at}].${path}`])),
  );
}

export const jobs: Job[] = [
  ...atAnyDepth('omit', (table) => omit(table as unknown, anywhere), undefined),
  job({
    name: '`omit` two keys in every row',
    covers: ['tree/omit'],
    everyday: true,
    data: tableOf,
    ours: (table) => () => omit(table, ['rows[*].password', 'rows[*].email']),
    peers: {
      'partial.lenses': (table) => {
        const fields = L.toFunction(['rows', L.elems, L.props('password', 'email')]);
        return () => L.remove(fields, table);
      },
      'es-toolkit': (table) => () => ({
        ...table,
        rows: table.rows.map((row) => toolkitOmit(row, ['password', 'email'])),
      }),
    },
  }),
  job({
    name: '`pick` two paths',
    covers: ['tree/pick'],
    everyday: true,
    data: (size) => ({ ...rowsOf(1)[0], rows: rowsOf(size) }),
    ours: (data) => () => pick(data, ['name', 'stats.score']),
    peers: { lodash: (data) => () => lodash.pick(data, ['name', 'stats.score']) },
  }),
  job({
    name: '`pick` two keys in every row',
    covers: ['tree/pick'],
    data: rowsOf,
    ours: (rows) => () => pick(rows, ['[*].id', '[*].email']),
    peers: {
      'es-toolkit': (rows) => () => rows.map((row) => toolkitPick(row, ['id', 'email'])),
      lodash: (rows) => () => rows.map((row) => lodash.pick(row, ['id', 'email'])),
    },
  }),
  ...atAnyDepth('redact', (table) => redact(table, anywhere), '[redacted]'),
  job({
    name: '`redact` two keys in every row, and print the JSON',
    covers: ['tree/redact'],
    data: tableOf,
    ours: (table) => () => JSON.stringify(redact(table, ['rows[*].password', 'rows[*].email'])),
    peers: {
      '@pinojs/redact': (table) => {
        const paths = ['rows[*].password', 'rows[*].email'];
        const print = pinoRedact({ paths, censor: '[redacted]' });
        return () => print(table);
      },
    },
  }),
  job({
    name: 'List the required paths that rows lack',
    covers: ['tree/missingPaths'],
    data: tableOf,
    ours: (table) => () => missingPaths(table, ['rows[*].owner.name', 'rows[*].stats.level']),
    peers: { lodash: (table) => () => missingByLodash(table) },
  }),
  job({
    name: 'List the unknown keys of rows',
    covers: ['tree/unknownPaths'],
    data: tableOf,
    ours: (table) => {
      const known = ['title', ...KNOWN.map((key) => `rows[*].${key}`)];
      return () => unknownPaths(table, known);
    },
    peers: {
      lodash: (table) => () =>
        table.rows.flatMap((row, at) =>
          lodash.difference(Object.keys(row), KNOWN).map((key) => `rows[${at}].${key}`),
        ),
    },
  }),
];
