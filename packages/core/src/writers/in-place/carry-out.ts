import { absent } from '../../absent';
import { fail } from '../../error';
import { attempt } from '../../values/attempt';
import { isSame } from '../../walker/run';
import { looksAlike } from './outcome';
import { heldAt } from './ownership';
import { KeyStep, type Step } from './steps';

/** For each step that comes after another for the same key of the same object, that other one. */
function repeatsIn(steps: readonly Step[]): Map<Step, KeyStep> {
  const firstSteps = new Map<unknown, Map<unknown, KeyStep>>();
  const repeats = new Map<Step, KeyStep>();
  for (const step of steps) {
    if (!(step instanceof KeyStep)) continue;
    const byKey = firstSteps.get(step.edit.node) ?? new Map<unknown, KeyStep>();
    firstSteps.set(step.edit.node, byKey);
    const first = byKey.get(step.key);
    // A deletion wins over an assignment, as it does in a list.
    if (first && (step.value !== absent || first.value === absent)) repeats.set(step, first);
    else byKey.set(step.key, step);
  }
  return repeats;
}

/** Takes back the steps, and throws `error`, or one that says what is lost. */
function giveUp(made: Step[], error: unknown, path: () => string): never {
  const stuck = made.reverse().filter((step) => attempt(() => step.undo()) === absent);
  if (!stuck.length) throw error;
  const reason =
    'The write failed halfway, and the data could not be put back as it was. ' +
    'The values that it took out are in error.values, and the first failure is in error.cause';
  const values = stuck.flatMap((step) => step.takesOut());
  return fail('unsupported', reason, path(), { cause: error, values });
}

/**
 * Makes all the steps or none. What cannot be foreseen, such as a setter that throws or a store that
 * vetoes a change, is met by taking back the steps that were made.
 */
export function carryOut(steps: readonly Step[], relocates: boolean, path: () => string): void {
  // Repeats are looked for only when a key turns out to have changed, which saves a Map for each object.
  let repeats: Map<Step, KeyStep> | undefined;
  let at = 0;
  try {
    for (; at < steps.length; at++) {
      const step = steps[at];
      if (at && step instanceof KeyStep && !isSame(heldAt(step.edit, step.key), step.before)) {
        repeats ??= repeatsIn(steps);
        const first = repeats.get(step);
        if (first && relocates && !looksAlike(first.value, step.value)) {
          step.edit.refusal(step.key)('unsupported', 'two values would be stored at this key');
        }
        if (first) continue;
      }
      step.make(steps.length === 1);
    }
  } catch (error) {
    giveUp(steps.slice(0, at + 1), error, path);
  }
}
