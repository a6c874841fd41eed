import {
  batch,
  type Container,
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
  readonly containers: readonly Container[];
  get(source: unknown, target: Target): unknown;
  getAll(source: unknown, target: Target): unknown[];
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
}

/** A function from state to state. Core's `batch` shares its copies among those that core made. */
export type Write = (state: unknown) => unknown;

type Update = (value: unknown, key: unknown) => unknown;

const plainOperations: Operations = /* @__PURE__ */ createOperations([]);

/** The caller's table, or core's own. */
export function tableOf(operations: Operations = plainOperations): Table {
  if (!Array.isArray(operations?.containers)) {
    fail('syntax', `operations must come from createOperations, found ${describe(operations)}`);
  }
  return operations as unknown as Table;
}

type Chained = Target & { readonly kind: Kind };

/** Targets of any form, one after another, as one optic. */
export const chain = (...targets: Target[]): Chained =>
  (compose as unknown as (...targets: Target[]) => Chained)(...targets);

/** Several writes as one, which copies each container once. */
export const inOne = (writes: readonly Write[]): Write => batch<unknown>(writes);

/** Whether a target can have several foci. A malformed one throws here. */
export function hasManyFoci(target: Target): boolean {
  const { kind } = chain(target);
  return kind === 'traversal' || kind === 'fold';
}
