import { absent } from '../../absent';
import { fail } from '../../error';
import { attempt } from '../../values/attempt';
import { isSame } from '../../walker/run';
import { KeyMutation } from './key-mutation';
import type { Mutation } from './mutation';
import { looksAlike } from './outcome';
import { heldAt } from './ownership';

/** For each mutation that comes after another for the same key of the same object, that other one. */
function repeatsIn(mutations: readonly Mutation[]): Map<Mutation, KeyMutation> {
  const firstMutations = new Map<unknown, Map<unknown, KeyMutation>>();
  const repeats = new Map<Mutation, KeyMutation>();
  for (const mutation of mutations) {
    if (!(mutation instanceof KeyMutation)) continue;
    const byKey = firstMutations.get(mutation.edit.node) ?? new Map<unknown, KeyMutation>();
    firstMutations.set(mutation.edit.node, byKey);
    const first = byKey.get(mutation.key);
    // A deletion wins over an assignment, as it does in a list.
    if (first && (mutation.value !== absent || first.value === absent))
      repeats.set(mutation, first);
    else byKey.set(mutation.key, mutation);
  }
  return repeats;
}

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
export function carryOut(
  mutations: readonly Mutation[],
  relocates: boolean,
  path: () => string,
): void {
  // Repeats are looked for only when a key turns out to have changed, which saves a Map for each object.
  let repeats: Map<Mutation, KeyMutation> | undefined;
  let at = 0;
  try {
    for (; at < mutations.length; at++) {
      const mutation = mutations[at];
      if (
        at &&
        mutation instanceof KeyMutation &&
        !isSame(heldAt(mutation.edit, mutation.key), mutation.before)
      ) {
        repeats ??= repeatsIn(mutations);
        const first = repeats.get(mutation);
        if (first && relocates && !looksAlike(first.value, mutation.value)) {
          mutation.edit.refusal(mutation.key)(
            'unsupported',
            'two values would be stored at this key',
          );
        }
        if (first) continue;
      }
      mutation.make(mutations.length === 1);
    }
  } catch (error) {
    giveUp(mutations.slice(0, at + 1), error, path);
  }
}
