import { absent } from '../absent';
import type { Call } from '../operations/writer';
import { routeOfKeys } from '../path/route';
import { attempt } from '../values/attempt';
import { assignFast } from '../writers/in-place/fast-assign';
import { expectOperation } from './operation';
import { fromPointer, indexOf } from './pointer';

function keyOf(token: string): string | number {
  const index = indexOf(token);
  return Number.isNaN(index) ? token : index;
}

/** The `set` that an operation amounts to, if it replaces a value by a primitive. */
function asSet(given: unknown): Omit<Call, 'operation'> | undefined {
  const operation = expectOperation(given);
  if (operation.op !== 'replace' || Object(operation.value) === operation.value) return undefined;
  const route = routeOfKeys(fromPointer(operation.path).map(keyOf));
  return { traits: { takes: 'value' }, containers: [], route, argument: operation.value };
}

/**
 * Fast path: under `mutate`, a patch of one `replace` goes the quick way of `set`, which saves a draft
 * and an edit for each level. It says whether it did the write. The plain path words every error.
 */
export function replaceFast(store: unknown, patch: readonly unknown[]): boolean {
  const call = patch.length === 1 && attempt(() => asSet(patch[0]));
  return !!call && call !== absent && assignFast(store, call as Omit<Call, 'operation'>);
}
