import { absent } from '../absent';
import type { Fields } from '../containers/built-ins';
import { fail } from '../error';
import type { Call } from '../operations/writer';
import type { Mutate } from '../types/writers';
import { allowsFastWrite } from '../walker/fast-write';
import { usualContainer } from '../walker/keys';
import { owns } from '../walker/read-keys';
import { InPlace } from './in-place/editor';
import { tookValue } from './in-place/outcome';
import { callOf, flatten, growthOf, keysOfPlainSet } from './list';

/** The object that a fast write assigns to, if each object on the way to it is the data's own. */
function holderAt(data: unknown, keys: readonly unknown[]): Fields | undefined {
  let node = data;
  for (let at = 0; ; at++) {
    const key = keys[at] as string;
    // What has a `constructor` of its own may be a prototype.
    if (!allowsFastWrite(node, key) || owns(node, 'constructor')) return undefined;
    if (at === keys.length - 1) return node;
    const child = node[key];
    // A getter may make its value anew at each read.
    if (node[key] !== child) return undefined;
    node = child;
  }
}

/**
 * Fast path: one assignment, which saves making the containers. It says whether it did the write.
 * One that the holder did not take is left to the plain path, which words the error.
 */
function assignFast(data: unknown, call: Call): boolean {
  const keys = keysOfPlainSet(call);
  const value = call.argument;
  const holder = keys && value !== absent && holderAt(data, keys);
  if (!holder) return false;
  const key = keys[keys.length - 1] as string;
  const before = holder[key];
  if (Object.is(before, value)) return true;
  if (!Object.isExtensible(holder) || !Reflect.set(holder, key, value)) return false;
  if (holder[key] === value) return true;
  return tookValue(usualContainer(key), holder, key, value, before);
}

const NO_WRITER =
  'mutate takes the writers of set, modify, remove and the like, not other functions';

/**
 * Makes the changes of writers in the data itself, by assignment, so that setters run and Immer
 * drafts and reactive stores see each change. A writer is a write without its data.
 *
 * Objects keep their identity. Only a value that cannot change, such as an Immutable.js Map or what
 * your own optic makes, is replaced in its parent. An inherited object, or the default of
 * `withDefault`, is first copied into the data, except for the class instances inside it.
 *
 * The data ends up equal to what the writer would return, except that a renamed key goes last. Each
 * write finds its matches before it changes anything, and makes all of its changes or none.
 *
 * @param data The object to change.
 * @param writers One writer, such as `set('a', 1)`, or a list of them.
 * @returns Nothing.
 * @category Write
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
  const list = flatten('mutate', Array.isArray(writers) ? writers : [writers]);
  const calls = list.map((writer) => callOf(writer) ?? fail('kind', NO_WRITER, ''));
  let editor: InPlace | undefined;
  for (const call of calls) {
    if (assignFast(data, call)) continue;
    editor ??= new InPlace(data, growthOf(data, list, true));
    editor.apply(call);
  }
}) as Mutate;
