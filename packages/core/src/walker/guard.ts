import { printKey } from '../path/print';
import type { Condition, GuardStep } from '../path/step';
import { isLiteral } from '../values/shape';
import { containerOf } from './access';
import { isDirect, readKeys } from './read-keys';
import { failRun, leavesPlainData, type Run } from './run';
import type { Visit } from './visit';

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

export function refuseMissing(key: unknown, run: Run): never {
  const what = typeof key === 'number' ? `index ${key}` : `'${printKey(key)}'`;
  return failRun(run, 'missing', `Cannot write: ${what} is missing`);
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
    if (!passed) refuseMissing(key, run);
  }
  return passed;
}

/** Goes on to `next` with the nodes that the guard lets through. */
export function linkGuard(step: GuardStep, next: Visit, run: Run): Visit {
  const { test } = step;
  const only =
    typeof test !== 'function' && test.length === 1 && test[0].length === 1 && test[0][0];
  // Fast path: a filter that compares one field reads it directly, which saves three loops for each row.
  if (only && only.keys.length === 1 && isDirect(only.keys[0]) && leavesPlainData(run.containers)) {
    const field = only.keys[0] as string;
    return (node, key, parent, place) => {
      // The engine learns each place in the code by itself, and this one sees few keys.
      const found = isLiteral(node) ? node[field] : undefined;
      const passed = found === undefined ? passes(step, node, key, run) : only.test(found);
      return passed ? next(node, key, parent, place) : node;
    };
  }
  const visit: Visit = (node, key, parent, place) =>
    passes(step, node, key, run) ? next(node, key, parent, place) : node;
  if (next.endsAt) {
    visit.endsAt = (node, key) => passes(step, node, key, run) && next.endsAt?.(node, key);
  }
  return visit;
}
