import {
  createOperations,
  get,
  optic,
  remove,
  set,
  transform,
  type ValidPath,
  type ValidWrite,
} from '@pathlens/core';
import { merge, omit, pick, prune } from '@pathlens/core/tree';
import { get as lodashGet } from '@pathlens/lodash';
import { createPathSlice } from '@pathlens/redux';

// Generic functions with no return type, as users write them.

interface Config {
  db: { host: string; ports: number[] };
}

export const pruned = <T>(data: T) => prune(data);
export const merged = <T, U>(data: T, patch: U) => merge(data, patch);
export const picked = <T>(data: T) => pick(data, [optic<T>()]);
export const omitted = <T>(data: T) => omit(data, [optic<T>()]);
export const read = <P extends string>(c: Config, p: ValidPath<Config, P>) => get(c, p);
export const removed = <P extends string>(c: Config, p: ValidWrite<Config, P, 'remove'>) =>
  remove(c, p);
export const asText = <P extends string>(c: Config, p: ValidWrite<Config, P, 'modify'>) =>
  transform(c, p, String);
export const opticAt = <P extends string>(p: ValidPath<Config, P>) => optic<Config>().at(p);
export const fromLodash = <T, P extends string>(data: T, path: P) => lodashGet(data, path);
export const sliceOf = <T>(initialState: T) => createPathSlice({ name: 'any', initialState });
export const setLater = set('db.host', 'localhost');
export const { modify, move } = createOperations([]);
