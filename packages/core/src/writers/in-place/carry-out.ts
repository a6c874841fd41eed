import { absent } from '../../absent';
import { fail } from '../../error';
import { attempt } from '../../values/attempt';
import type { Mutation } from './mutation';

/** Takes back the mutations, and throws `error`, or one that says what is lost. */
function giveUp(made: Mutation[], error: unknown, path: () => string): never {
  const stuck = made.reverse().filter((mutation) => attempt(() => mutation.undo()) === absent);
  if (!stuck.length) throw error;
  const reason =
    'The write failed halfway, and the data could not be put back as it was. ' +
    'The values that it took out are in error.values, and the first failure is in error.cause';
  const values = stuck.flatMap((mutation) => mutation.takesOut());
  return fail('unsupported', reason, path(), { cause: error, values });
}

/**
 * Makes all the mutations or none. What cannot be foreseen, such as a setter that throws or a store that
 * vetoes a change, is met by taking back the mutations that were made.
 */
export function carryOut(mutations: readonly Mutation[], path: () => string): void {
  let at = 0;
  try {
    for (; at < mutations.length; at++) mutations[at].make(mutations.length === 1);
  } catch (error) {
    giveUp(mutations.slice(0, at + 1), error, path);
  }
}
