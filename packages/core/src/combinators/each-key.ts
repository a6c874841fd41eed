import { absent } from '../absent';
import { type AnyContainer, type ChildEntry, keyMapFor } from '../containers/port';
import { opticOf } from '../optic/optic';
import { printKey } from '../path/print';
import { childrenStep, PART } from '../path/step';
import type { KeysIn } from '../types/children';
import type { Traversal } from '../types/kinds';
import { commit, containerOf, holds, holdsProperties } from '../walker/access';
import { failRun, type Run } from '../walker/run';
import { projectionStep } from './projection';

/** A Map from each key to itself. Changing one of its values renames that key. */
function names(node: unknown, run: Run): unknown {
  const container = containerOf(node, run);
  if (!container || container.length || container.members) return absent;
  return new Map(Array.from(container.entries(node), ([key]) => [key, key]));
}

function rename(node: unknown, focus: unknown, run: Run, listed: unknown): unknown {
  const renamed = focus as Map<unknown, unknown>;
  const container = containerOf(node, run) as AnyContainer;
  const cleared: ChildEntry[] = [];
  const before = keyMapFor<true>(container);
  for (const key of (listed as Map<unknown, unknown>).keys()) {
    cleared.push([key, absent]);
    before.set(key, true);
  }
  const after = keyMapFor<ChildEntry>(container);
  for (const [key, given] of renamed) {
    if (!before.has(key)) failRun(run, 'unsupported', 'A key has no key of its own: use modify');
    const name = typeof given === 'number' && holdsProperties(container) ? `${given}` : given;
    if (after.has(name) || (!before.has(name) && holds(node, container, name))) {
      failRun(run, 'unsupported', `Renaming would give two keys the name '${printKey(name)}'`);
    }
    after.set(name, [name, container.get(node, key)]);
  }
  // Every key is deleted and written again, which keeps each in its place.
  return commit(node, container, [...cleared, ...after.values()], run);
}

/** One for every `eachKey`, so that two of them on one object find the same places. */
const keys: Parameters<typeof projectionStep>[0] = {
  text: 'eachKey()',
  traits: PART,
  inside: true,
  get: names,
  put: rename,
};

/**
 * The keys of an object or a Map. `modify` renames them in place, and `remove` deletes them.
 * An array has none, and two keys with one name are an `unsupported` error.
 *
 * @example
 * ```ts
 * import { eachKey, modify } from '@pathlens/core';
 *
 * const headers: Record<string, string> = { ETag: 'v2' };
 * modify(headers, eachKey(), (name) => name.toLowerCase()); // => { etag: 'v2' }
 * ```
 */
export function eachKey<S>(): Traversal<S, KeysIn<S>> {
  return opticOf(projectionStep(keys), childrenStep(''));
}
