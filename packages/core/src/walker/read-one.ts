import { absent } from '../absent';
import type { PickStep, Step } from '../path/step';
import { childOf, containerOf, orCreated, ownKey } from './access';
import { passes } from './guard';
import type { Run } from './run';
import type { Link } from './visit';

/**
 * The focus of steps that have at most one, or `absent`. Fast path: a loop saves linking the steps,
 * and keeps traversals and writes out of a bundle that only has `get`.
 */
export function readOne(
  source: unknown,
  steps: readonly Step[],
  run: Run,
  from = 0,
  sourceKey?: unknown,
): unknown {
  let node = source;
  let key = sourceKey;
  for (let at = from; at < steps.length; at++) {
    const step = steps[at];
    if (step.type === 'custom') {
      let found: unknown = absent;
      const rest = (focus: unknown, focusKey: unknown): unknown => {
        found = readOne(focus, steps, run, at + 1, focusKey);
        return focus;
      };
      (step.link as Link)(rest, run, false)(node, key);
      return found;
    }
    if (step.type === 'guard') {
      if (!passes(step, node, key, run)) return absent;
      continue;
    }
    for (const spelled of step.type === 'keys' ? step.keys : [(step as PickStep).key]) {
      const holder = orCreated(node, spelled);
      const container = containerOf(holder, run);
      key = step.type === 'pick' ? step.choose(holder, container) : spelled;
      if (key === absent) return absent;
      if (container) key = ownKey(holder, container, key);
      node = container ? childOf(holder, container, key) : absent;
    }
  }
  return node;
}
