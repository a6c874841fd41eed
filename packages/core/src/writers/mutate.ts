import { absent } from '../absent';
import type { Fields } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { writeThrough } from '../containers/write';
import { fail } from '../error';
import type { Call } from '../operations/writer';
import { pathOf } from '../path/route';
import type { Mutate } from '../types/writers';
import { descriptorOf, isShared } from '../values/properties';
import { isElement } from '../values/shape';
import { isUsual, owns } from '../walker/read-keys';
import type { Containers } from '../walker/run';
import { changeInPlace, expectChangeable, fitsTyped } from './in-place';
import { callOf, flatten } from './list';
import { overriding } from './overriding';

/** Whether an object keeps `child`, rather than inherits it or makes it anew at each read. */
const keeps = (node: Fields, key: PropertyKey, child: unknown): boolean =>
  (Object.hasOwn(node, key) || !!descriptorOf(node, key)?.get) && node[key] === child;

/**
 * Containers that change in place whatever the data itself holds, which they learn as it is read.
 * Anything else is copied, as any write would, and the copy is assigned to its holder: a default,
 * what a user's optic makes, what is inherited or built in, and all inside an immutable collection.
 * A `rehearsal` refuses what they would refuse, and changes nothing.
 */
function inPlace(containers: Containers, root: unknown, rehearsal: boolean): Containers {
  const held = new Set<unknown>();
  const hold = (value: unknown): void => {
    if (typeof value === 'object' && value && !isShared(value) && !isElement(value))
      held.add(value);
  };
  hold(root);

  return overriding(containers, (container): Partial<AnyContainer> => {
    if (!container.storage) return {};
    const note = (node: unknown, key: unknown, child: unknown): unknown => {
      if (typeof child !== 'object' || !held.has(node)) return child;
      if (container.storage !== 'fields' || keeps(node as Fields, key as PropertyKey, child))
        hold(child);
      return child;
    };
    return {
      get: (node, key) => note(node, key, container.get(node, key)),
      *entries(node): Iterable<ChildEntry> {
        for (const [key, child] of container.entries(node)) yield [key, note(node, key, child)];
      },
      write(node, changes, refuse) {
        if (
          !held.has(node) ||
          (container.storage === 'typed' && !fitsTyped(node as unknown[], changes))
        ) {
          return writeThrough(container, node, changes, refuse);
        }
        expectChangeable(container, node as object, changes, refuse);
        if (!rehearsal) changeInPlace(container, node as object, changes, refuse);
        return node;
      },
    };
  });
}

/**
 * Fast path: `set` at a key that is there, in literals and arrays, is one assignment, which saves
 * making the containers. It says whether it did the write.
 */
function assigned(data: unknown, [takes, , containers, { keys }, value]: Call): boolean {
  if (takes !== 'value' || !keys || containers.length || value === absent) return false;
  let node = data;
  for (let at = 0; ; at++) {
    const key = keys[at] as string;
    if (!isUsual(node, key) || !owns(node, key) || owns(node, 'constructor')) return false;
    if (key === '__proto__' || isElement(node)) return false;
    const child = node[key];
    if (at === keys.length - 1) {
      return (
        Object.is(child, value) || (Object.isExtensible(node) && Reflect.set(node, key, value))
      );
    }
    if (node[key] !== child) return false;
    node = child;
  }
}

function applyInPlace(data: unknown, call: Call, rehearsal = false): void {
  const [, operation, containers, route, argument] = call;
  if (
    !Object.is(
      operation(inPlace(containers, data, rehearsal), data, route, argument as never),
      data,
    )
  ) {
    fail(
      'kind',
      'mutate cannot replace the root: write without it, and keep the result',
      pathOf(route),
    );
  }
}

const NO_WRITER =
  'mutate takes the writers of set, modify, remove and the like, not other functions';

/**
 * Makes the changes of writers in the data itself, by assignment, so that setters run and Immer
 * drafts and reactive stores see each change. A writer is a write without its data.
 *
 * @param data The object to change.
 * @param writers One writer, such as `set('a', 1)`, or a list of them.
 * @returns Nothing.
 * @example
 * ```ts
 * import { mutate, set } from '@pathlens/core';
 *
 * const config = { db: { port: 80 } };
 * mutate(config, set('db.port', 5432));
 * config.db.port; // => 5432
 * ```
 */
export const mutate: Mutate = ((data: unknown, writers: unknown): void => {
  const calls = flatten('mutate', Array.isArray(writers) ? writers : [writers]).map(
    (writer) => callOf(writer) ?? fail('kind', NO_WRITER, ''),
  );
  for (const call of calls) {
    if (assigned(data, call)) continue;
    // A move that stopped halfway would lose what it had taken out.
    if (call[0] === 'target') applyInPlace(data, call, true);
    applyInPlace(data, call);
  }
}) as Mutate;
