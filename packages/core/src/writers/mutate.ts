import { absent } from '../absent';
import type { Fields } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { writeThrough } from '../containers/write';
import { fail } from '../error';
import type { Call } from '../operations/writer';
import { pathOf } from '../path/route';
import type { Mutate } from '../types/writers';
import { attempt } from '../values/attempt';
import { descriptorOf, isShared } from '../values/properties';
import { isElement } from '../values/shape';
import { isUsual, owns } from '../walker/read-keys';
import type { Containers, InPlace } from '../walker/run';
import { detach } from './detach';
import { changeInPlace, fitsTyped, undoing } from './in-place';
import { callOf, flatten } from './list';
import { overriding } from './overriding';
import { expectChangeable } from './refusals';

type Undo = (() => void)[];

/**
 * Containers that change in place whatever the data itself holds, which they learn as it is read.
 * Anything else is copied, as any write would, and the copy is assigned to its holder: a default,
 * what a user's optic makes, what is inherited or built in, and all inside an immutable collection.
 * A `rehearsal` refuses what they would refuse, and changes nothing. Otherwise each change in place
 * adds the way to take it back to `undo`.
 */
function inPlace(
  containers: Containers,
  root: unknown,
  rehearsal: boolean,
  undo?: Undo,
): Containers {
  const held = new Set<unknown>();
  const lent = new Set<unknown>();
  const hold = (value: unknown): void => {
    if (typeof value === 'object' && value && !isShared(value) && !isElement(value))
      held.add(value);
  };
  hold(root);

  const table = overriding(containers, (container): Partial<AnyContainer> => {
    if (!container.storage) return {};
    const note = (node: unknown, key: unknown, child: unknown): unknown => {
      if (typeof child !== 'object') return child;
      const [fields, name] = [node as Fields, key as PropertyKey];
      if (!held.has(node)) {
        if (lent.has(node)) lent.add(child);
      } else if (container.storage !== 'fields') hold(child);
      else if (!Object.hasOwn(fields, name) && !descriptorOf(fields, name)?.get) lent.add(child);
      // A getter may make its value anew at each read.
      else if (fields[name] === child) hold(child);
      return child;
    };
    return {
      lend: (value) => lent.add(value),
      get: (node, key) => note(node, key, container.get(node, key)),
      *entries(node): Iterable<ChildEntry> {
        for (const [key, child] of container.entries(node)) yield [key, note(node, key, child)];
      },
      write(node, changes, refuse) {
        if (
          !held.has(node) ||
          (container.storage === 'typed' && !fitsTyped(node as unknown[], changes))
        ) {
          return (lent.has(node) ? detach : writeThrough)(container, node, changes, refuse);
        }
        expectChangeable(container, node as object, changes, refuse);
        if (rehearsal) return node;
        undo?.push(undoing(container, node as object, changes, refuse));
        changeInPlace(container, node as object, changes, refuse);
        return node;
      },
    };
  });
  const hooks: InPlace = {
    willChange: (node) => held.has(node),
    noteDefault: (value) => lent.add(value),
    withoutDelay: (write) => write(),
  };
  return Object.assign(table, { inPlace: hooks });
}

/**
 * Fast path: `set` at a key that is there, in literals and arrays, is one assignment, which saves
 * making the containers. It says whether it did the write.
 */
function assigned(
  data: unknown,
  { traits: { takes }, containers, route: { keys }, argument: value }: Call,
): boolean {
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

function applyInPlace(
  data: unknown,
  { traits, operation, containers, route, argument }: Call,
): void {
  const run = (rehearsal: boolean, undo?: Undo): void => {
    const result = operation(
      inPlace(containers, data, rehearsal, undo),
      data,
      route,
      argument as never,
    );
    if (!Object.is(result, data)) fail('kind', NO_ROOT, pathOf(route));
  };
  // A move that stopped halfway would lose what it had taken out. Most refusals can be foreseen, but
  // not a setter's, or a store's that ignores writes.
  const undo: Undo | undefined = traits.allOrNothing ? [] : undefined;
  if (undo) run(true);
  try {
    run(false, undo);
  } catch (error) {
    for (const takeBack of undo?.reverse() ?? []) attempt(takeBack);
    throw error;
  }
}

const NO_ROOT = 'mutate cannot replace the root: write without it, and keep the result';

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
  for (const call of calls) if (!assigned(data, call)) applyInPlace(data, call);
}) as Mutate;
