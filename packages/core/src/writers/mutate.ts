import { fail } from '../error';
import type { Mutate } from '../types/writers';
import { InPlace } from './in-place/editor';
import { assignFast } from './in-place/fast-assign';
import { callOf, flatten, growthOf } from './list';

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
