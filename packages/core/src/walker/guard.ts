import { printKey } from '../path/print';
import type { GuardStep } from '../path/step';
import { containerOf } from './access';
import { readKeys } from './read-keys';
import { failRun, type Run } from './run';

function holdsMatch(node: unknown, filter: GuardStep, run: Run): boolean {
  for (const [key, child] of containerOf(node, run)?.entries(node) ?? []) {
    if (passes(filter, child, key, run)) return true;
  }
  return false;
}

/** Whether a guard lets `node` through. In a write, a `!` throws where it would not. */
export function passes(step: GuardStep, node: unknown, key: unknown, run: Run): unknown {
  const { test, requiredMatch } = step;
  if (typeof test !== 'function') {
    return test.some((all) => all.every((one) => one.test(readKeys(node, one.keys, run))));
  }
  const passed = test(node, key);
  if (step.required && run.forWrite) {
    if (requiredMatch && !holdsMatch(node, requiredMatch, run)) {
      failRun(run, 'missing', 'Cannot write: nothing matches the filter');
    }
    if (!passed) failRun(run, 'missing', `Cannot write: '${printKey(key)}' is missing`);
  }
  return passed;
}
