import type { GuardStep } from '../path/step';
import { readKeys } from './read-keys';
import type { Run } from './run';

/** Whether a guard lets `node` through. */
export function passes({ test }: GuardStep, node: unknown, key: unknown, run: Run): unknown {
  if (typeof test === 'function') return test(node, key);
  return test.some((all) => all.every((one) => one.test(readKeys(node, one.keys, run))));
}
