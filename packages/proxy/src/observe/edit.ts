import { absent } from '@pathlens/core';
import { toRaw } from '../data/raw';
import type { Change } from '../types/events';

/** A change to one object, before its place is known. A side that is not there is `absent`. */
export interface Edit {
  /** The one key that changed, or none when the object changed as a whole. */
  readonly keys: readonly [] | readonly [key: unknown];
  readonly previous: unknown;
  readonly value: unknown;
}

/** The keys of an object that a write may touch. Without a set, it may touch any. */
export type Scope = ReadonlySet<unknown> | undefined;

export function changeOf(keys: readonly unknown[], previous: unknown, value: unknown): Change {
  const change: Change = { keys: keys.map(toRaw) };
  if (previous !== absent) change.previous = toRaw(previous);
  if (value !== absent) change.value = toRaw(value);
  return change;
}

export const changesAt = (route: readonly unknown[], edits: readonly Edit[]): Change[] =>
  edits.map(({ keys, previous, value }) => changeOf([...route, ...keys], previous, value));
