import type { Operations, Target } from '@pathlens/core';
import type { Action } from 'redux';
import { fail } from '../error';
import type { Table } from '../table';

// What `reducerAt` and `combineReducersAt` share.

export type Reducer = (state: unknown, action: Action) => unknown;

export interface Options {
  readonly initialState?: unknown;
  readonly operations?: Operations;
}

/** What the table creates to hold a key, left empty: `{}`, or an adapter's map. */
export const emptyState = (table: Table): unknown =>
  table.remove(table.set(undefined, 'key', null), 'key');

/** A reducer that forgets to return must not wipe its part. */
export const refuseUndefined = (action: Action, target: Target): never =>
  fail('unsupported', `The reducer returned undefined for ${action.type}`, target);
