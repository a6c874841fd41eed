import { printKey } from '../path/print';
import type { Condition, GuardStep } from '../path/step';
import { containerOf } from './access';
import { readKeys } from './read-keys';
import { failRun, type Run } from './run';

// Plain loops, since callbacks here would be garbage made for every row of a filter.
function meetsAll(conditions: readonly Condition[], node: unknown, run: Run): boolean {
  for (const { keys, test } of conditions) if (!test(readKeys(node, keys, run))) return false;
  return true;
}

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
    for (const all of test) if (meetsAll(all, node, run)) return true;
    return false;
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
