import { getAll, modify } from '@pathlens/core';
import { jsonPath, locate, query } from '@pathlens/jsonpath';
import { compile } from 'json-p3';
import { JSONPath } from 'jsonpath-plus';
import * as rfc9535 from 'jsonpath-rfc9535';
import Nimma from 'nimma';
import { type Table, tableOf } from '../data/rows';
import { type Contender, type Job, job } from '../job';
import { mutative, type Produce, unfrozenImmer } from '../peers/drafts';

type Peers = Record<string, Contender<Table>>;

const DEEP = '$..id';
const FILTER = '$.rows[?(@.stats.rank > 3)].id';
const PATTERN = "$.rows[?match(@.email, '[a-z]+[0-9]*5@example[.]com')].id";

const standardReaders = (text: string): Peers => ({
  'json-p3, compiled': (table) => {
    const compiled = compile(text);
    return () => compiled.query(table as never).values();
  },
  'jsonpath-rfc9535': (table) => () => rfc9535.query(table as never, text),
});

/** The libraries from before the standard, which have no `match`. */
const olderReaders = (path: string): Peers => ({
  'jsonpath-plus': (json) => () => JSONPath({ path, json }),
  'nimma, compiled': (table) => {
    const compiled = new Nimma([path]);
    return () => {
      const values: unknown[] = [];
      compiled.query(table, { [path]: ({ value }) => void values.push(value) });
      return values;
    };
  },
});

/** Libraries list the matches of `..` in different orders. */
const sorted = (result: unknown): unknown => [...(result as unknown[])].sort();

const reading = (name: string, text: string, peers: Peers, everyday = false): Job =>
  job({
    name,
    covers: ['jsonpath/query'],
    data: tableOf,
    ours: (table) => () => query(table, text),
    peers,
    comparable: sorted,
    everyday,
  });

const next = (id: number): number => id + 1;

/** No library writes a copy by a query, so json-p3 finds the places and a draft copies. */
const writingBy =
  (produce: Produce, text: string): Contender<Table> =>
  (table) => {
    const compiled = compile(text);
    const writeAll = (draft: Table): void => {
      for (const { location, value } of compiled.query(table as never)) {
        let parent = draft as unknown as Record<string | number, unknown>;
        for (const key of location.slice(0, -1)) parent = parent[key] as typeof parent;
        parent[location[location.length - 1]] = next(value as number);
      }
    };
    return () => produce(table, writeAll);
  };

const writing = (name: string, text: string): Job =>
  job({
    name,
    covers: ['jsonpath/jsonPath'],
    data: tableOf,
    ours: (table) => () => modify(table, jsonPath<number>(text), next),
    peers: {
      'json-p3, with unfrozen Immer': writingBy(unfrozenImmer, text),
      'json-p3, with mutative': writingBy(mutative, text),
    },
  });

export const jobs: Job[] = [
  reading('JSONPath: read `$..id`', DEEP, { ...standardReaders(DEEP), ...olderReaders(DEEP) }),
  reading(
    'JSONPath: read with a filter',
    FILTER,
    { ...standardReaders(FILTER), ...olderReaders(FILTER) },
    true,
  ),
  reading('JSONPath: read with a pattern', PATTERN, standardReaders(PATTERN)),
  job({
    name: 'JSONPath: `getAll` with a filter',
    covers: ['jsonpath/jsonPath'],
    data: tableOf,
    ours: (table) => () => getAll(table, jsonPath(FILTER)),
    peers: { ...standardReaders(FILTER), ...olderReaders(FILTER) },
  }),
  job({
    name: 'JSONPath: list the paths of `$..id`',
    covers: ['jsonpath/locate'],
    data: tableOf,
    ours: (table) => () => locate(table, DEEP),
    peers: {
      'json-p3, compiled': (table) => {
        const compiled = compile(DEEP);
        return () => compiled.query(table as never).paths({ form: 'canonical' });
      },
      'jsonpath-rfc9535': (table) => () => rfc9535.paths(table as never, DEEP),
      'jsonpath-plus': (json) => () => JSONPath({ path: DEEP, json, resultType: 'path' }),
    },
    comparable: sorted,
  }),
  writing('JSONPath: write at `$..id`', DEEP),
  writing('JSONPath: write with a filter', FILTER),
];
