import type { AnyContainer } from '../containers/port';
import { describe, fail } from '../error';
import { type AnyWriter, CALL, type Call } from '../operations/writer';
import type { Containers, Editor } from '../walker/run';
import { Growth } from './growth';

// What `batch` and `mutate` both do with the list of writers that they are given.

/** The call that a writer stands for, unless it is some other function. */
export const callOf = (writer: AnyWriter): Call | undefined => writer[CALL] as Call | undefined;

/** The containers of a call, with the editor that carries out its edits. */
export function containersFor(given: Containers, editor: Editor, inPlace: boolean): Containers {
  const containers: AnyContainer[] & { editor?: Editor; inPlace?: boolean } = [...given];
  containers.editor = editor;
  containers.inPlace = inPlace;
  return containers;
}

/** What counts the growth of the data. One writer alone cannot make it double again and again. */
export const growthOf = (
  data: unknown,
  writers: readonly AnyWriter[],
  inPlace: boolean,
): Growth | undefined =>
  writers.length > 1
    ? new Growth(() => [data, ...writers.map((writer) => callOf(writer)?.argument)], inPlace)
    : undefined;

/** The writers of a list, checked, with each batch among them replaced by its own. */
export function flatten(name: string, writers: unknown): AnyWriter[] {
  if (!Array.isArray(writers)) {
    fail('syntax', `${name} takes an array of writers, found ${describe(writers)}`, '');
  }
  const flat: AnyWriter[] = [];
  for (const writer of writers as AnyWriter[]) {
    if (typeof writer !== 'function') {
      const fix = "a writer is a write without its data, such as set('a', 1)";
      fail('syntax', `${name} takes writers, found ${describe(writer)}: ${fix}`, '');
    }
    const call = writer[CALL];
    if (call && 'writers' in call) for (const inner of call.writers) flat.push(inner);
    else flat.push(writer);
  }
  return flat;
}
