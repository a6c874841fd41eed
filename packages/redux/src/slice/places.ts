import { type Target, withDefault } from '@pathlens/core';
import { chain, type Table } from '../table';

/** The keys that lead to one place in the state. */
export type Keys = unknown[];

/** Makes an absent focus visible. No state holds this symbol, so any write to it is a change. */
export const orVacant = (): Target => withDefault<unknown>(Symbol('vacant'));

/** Every place that the path names, whether or not it holds a value. */
export const placesIn = (state: unknown, path: Target, table: Table): Keys[] =>
  table.entries(state, chain(path, orVacant())).map(([keys]) => keys);
