import { absent } from '../absent';
import { type Fields, objects } from '../containers/built-ins';
import { type AnyContainer, type ChildEntry, keyMapFor } from '../containers/port';
import { copiesByAssignment, copyNaming } from '../containers/write/literals';
import { opticOf } from '../optic/optic';
import { printKey } from '../path/print';
import { childrenStep, PART } from '../path/step';
import type { KeysIn } from '../types/children';
import type { OpticOf, TraversalKind } from '../types/kinds';
import type { KeyMarks } from '../types/writes/optics';
import { commit, containerOf, holds, holdsProperties } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { failRun, type Run } from '../walker/run';
import { projectionStep } from './projection';

/** Each key under itself, so that to change one of these values is to rename that key. */
type Names = Map<unknown, unknown> | Fields;

function names(node: unknown, run: Run): Names | typeof absent {
  const container = containerOf(node, run);
  if (!container || container.length || container.members) return absent;
  // Fast path: for an object literal they are one too, which is quicker to make and to change.
  if (container === objects && !run.editor && copiesByAssignment(node)) {
    const keys: Fields = {};
    for (const key of Object.keys(node)) keys[key] = key;
    return keys;
  }
  const keys = new Map<unknown, unknown>();
  eachChild(node, container, (_child, key) => !!keys.set(key, key));
  return keys;
}

const asMap = (keys: Names): Map<unknown, unknown> =>
  keys instanceof Map ? keys : new Map(Object.entries(keys));

/** A literal with its keys renamed in one loop, unless a name is unusual or comes twice. */
function renamedLiteral(node: Fields, renamed: Fields): Fields | undefined {
  const copy = copyNaming(node, (key) => {
    const name = renamed[key];
    return typeof name === 'string' && name !== '__proto__' ? name : undefined;
  });
  return Object.keys(copy).length === Object.keys(renamed).length ? copy : undefined;
}

function rename(node: unknown, focus: unknown, run: Run, listed: unknown): unknown {
  const literal = !(listed instanceof Map) && renamedLiteral(node as Fields, focus as Fields);
  if (literal) return literal;
  const renamed = asMap(focus as Names);
  const container = containerOf(node, run) as AnyContainer;
  const cleared: ChildEntry[] = [];
  const before = keyMapFor<true>(container);
  for (const key of asMap(listed as Names).keys()) {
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
 * The keys of an object or a Map. `modify` renames them and keeps their order, and `remove` deletes them.
 * An array has none, and two keys with one name are an `unsupported` error.
 *
 * @returns An optic.
 * @category Compose optics
 * @example
 * ```ts
 * import { eachKey, modify } from '@pathlens/core';
 *
 * const headers: Record<string, string> = { ETag: 'v2' };
 * modify(headers, eachKey(), (name) => name.toLowerCase()); // => { etag: 'v2' }
 * ```
 */
export function eachKey<S>(): OpticOf<TraversalKind | KeyMarks<S>, S, KeysIn<S>> {
  return opticOf(projectionStep(keys), childrenStep(''));
}
