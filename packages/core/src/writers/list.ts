import { describe, fail } from '../error';
import { type AnyWriter, CALL, type Call } from '../operations/writer';

// What `batch` and `mutate` both do with the list of writers that they are given.

/** The call that a writer stands for, unless it is some other function. */
export const callOf = (writer: AnyWriter): Call | undefined => writer[CALL] as Call | undefined;

/** The keys of a call that the fast write may serve: a `set` at literal keys, with no user's container. */
export const keysOfPlainSet = ({
  traits,
  containers,
  route,
}: Call): readonly unknown[] | undefined =>
  traits.takes === 'value' && !containers.length ? route.keys : undefined;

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
