import {
  allOf,
  batch,
  compose,
  createOperations,
  type Kind,
  type Operations,
  type Target,
} from '@pathlens/core';
import { describe, fail } from './error';

// The border to core's typed surface. Inside this package states and targets are untyped.

/** The operations that this package runs. */
export interface Table {
  get(source: unknown, target: Target): unknown;
  getAll(source: unknown, target: Target): unknown[];
  entries(source: unknown, target: Target): [keys: unknown[], value: unknown][];
  has(source: unknown, target: Target): boolean;
  set(source: unknown, target: Target, value: unknown): unknown;
  set(target: Target, value: unknown): Write;
  modify(source: unknown, target: Target, fn: Update): unknown;
  modify(target: Target, fn: Update): Write;
  upsert(source: unknown, target: Target, fn: Update): unknown;
  upsert(target: Target, fn: Update): Write;
  remove(source: unknown, target: Target): unknown;
  remove(target: Target): Write;
  insert(target: Target, value: unknown): Write;
  move(from: Target, to: Target): Write;
  assign?(target: Target, fields: unknown): Write;
  insertAll?(position: Target, values: readonly unknown[]): Write;
}

/** A function from state to state. Core's `batch` shares its copies among those that core made. */
export type Write = (state: unknown) => unknown;

type Update = (value: unknown, key: unknown) => unknown;

/** The caller's table, or core's own. */
export function tableOf(operations: Operations = createOperations([])): Table {
  if (typeof operations?.upsert !== 'function') {
    fail('syntax', `operations must be a table of operations, found ${describe(operations)}`);
  }
  return operations as unknown as Table;
}

type Chained = Target & { readonly kind: Kind };

/** Targets of any form, one after another, as one optic. */
export const chain = (...targets: Target[]): Chained =>
  (compose as unknown as (...targets: Target[]) => Chained)(...targets);

/** Several writes as one, which copies each container once. */
export const inOne = (writes: readonly Write[]): Write => batch<unknown>(writes);

const MAX_ARGUMENTS = 10_000;

/** `allOf` for a list of any length. A write through it copies each parent once. */
export function each(targets: readonly Target[]): Target {
  if (targets.length <= MAX_ARGUMENTS) return (allOf as (...all: Target[]) => Target)(...targets);
  const middle = targets.length >> 1;
  return each([each(targets.slice(0, middle)), each(targets.slice(middle))]);
}

/** Whether a target can have several foci. A malformed one throws here. */
export function hasManyFoci(target: Target): boolean {
  const { kind } = chain(target);
  return kind === 'traversal' || kind === 'fold';
}
