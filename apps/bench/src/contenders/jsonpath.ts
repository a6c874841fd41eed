import type { Table } from '../data/rows';
import { type Contender, contender } from './contender';

/** One selection, as a JSONPath query and as a native path. */
export interface Selection {
  query: string;
  path: string;
}

export type Querier = (selection: Selection) => (table: Table) => unknown;

/** The older libraries want a filter in parentheses, which the standard allows too. */
const withParentheses = (query: string): string => query.replace(/\?(.*)\]/, '?($1)]');

export const queriers: Contender<Querier>[] = [
  contender('pathlens-jsonpath', 'string', 'query', async () => {
    const { query } = await import('@pathlens/jsonpath');
    return (selection) => (table) => query(table, selection.query);
  }),
  contender('pathlens-jsonpath:getAll', 'string', 'getAll', async () => {
    const { getAll } = await import('@pathlens/core');
    const { jsonPath } = await import('@pathlens/jsonpath');
    return ({ query }) =>
      (table) =>
        getAll(table, jsonPath(query));
  }),
  contender('json-p3', 'prebuilt', 'compiled', async () => {
    const { compile } = await import('json-p3');
    return ({ query }) => {
      const compiled = compile(query);
      return (table) => compiled.query(table as never).values();
    };
  }),
  contender('jsonpath', 'string', 'string', async () => {
    const { query } = await import('jsonpath-rfc9535');
    return (selection) => (table) => query(table as never, selection.query);
  }),
  contender('jsonpath-plus', 'string', 'string', async () => {
    const { JSONPath } = await import('jsonpath-plus');
    return ({ query }) => {
      const path = withParentheses(query);
      return (json) => JSONPath({ path, json });
    };
  }),
  contender('nimma', 'prebuilt', 'compiled', async () => {
    const Nimma = (await import('nimma')).default;
    return ({ query }) => {
      const path = withParentheses(query);
      const compiled = new Nimma([path]);
      return (table) => {
        const values: unknown[] = [];
        compiled.query(table, { [path]: ({ value }) => void values.push(value) });
        return values;
      };
    };
  }),
];

export type QueryUpdater = (
  selection: Selection,
  fn: (id: number) => number,
) => (table: Table) => unknown;

export const queryUpdaters: Contender<QueryUpdater>[] = [
  contender('pathlens-jsonpath', 'string', 'modify', async () => {
    const { modify } = await import('@pathlens/core');
    const { jsonPath } = await import('@pathlens/jsonpath');
    return ({ query }, fn) =>
      (table) =>
        modify(table, jsonPath<number>(query), fn);
  }),
  contender('core', 'string', 'native path', async () => {
    const { modify } = await import('@pathlens/core');
    return ({ path }, fn) =>
      (table) =>
        modify(table as unknown, path, fn as (id: unknown) => unknown);
  }),
];
