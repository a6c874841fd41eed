import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import {
  type ChildrenStep,
  type GuardStep,
  type KeysStep,
  keysStep,
  type PickStep,
  type Step,
} from '../path/step';
import { childOf, ownKey } from './access';
import { boundsOf } from './children';
import { eachChild } from './each-child';
import { passes } from './guard';
import type { Run } from './run';

// `insert`, `rename` and `move` work on the parent of what a route names. So they take the route
// apart: they walk to each parent, and there ask the last step which keys it chooses.

export interface LastStep {
  /** The steps that lead to the parents. */
  readonly before: readonly Step[];
  /** Of a `keys` step, only its last key counts. */
  readonly step: KeysStep | PickStep | ChildrenStep;
  /** What a chosen child has to pass, as in a filter. */
  readonly guards: readonly GuardStep[];
}

/** The last step of a route, unless there is none, or it is `**` or brings its own code. */
export function lastStepOf(steps: readonly Step[]): LastStep | undefined {
  let at = steps.length - 1;
  while (at >= 0 && steps[at].type === 'guard') at--;
  if (at < 0) return undefined;
  const step = steps[at];
  if (step.type === 'custom' || step.type === 'descent' || step.type === 'guard') return undefined;
  const hasEarlierKeys = step.type === 'keys' && step.keys.length > 1;
  const before = steps.slice(0, hasEarlierKeys ? at + 1 : at);
  if (hasEarlierKeys) before[at] = keysStep(step.keys.slice(0, -1));
  return { before, step, guards: steps.slice(at + 1) as GuardStep[] };
}

/** The key that says what a missing parent becomes: a number makes it a list. */
export const spellingOf = (step: KeysStep | PickStep): unknown =>
  step.type === 'keys' ? step.keys[step.keys.length - 1] : step.key;

function passesAll(guards: readonly GuardStep[], child: unknown, key: unknown, run: Run): boolean {
  for (const guard of guards) if (!passes(guard, child, key, run)) return false;
  return true;
}

/** The keys of `node` that the last step chooses, in order. A key or an index may be absent. */
export function chosenKeys(
  node: unknown,
  container: AnyContainer | undefined,
  { step, guards }: LastStep,
  run: Run,
): unknown[] {
  if (step.type === 'children') {
    const keys: unknown[] = [];
    if (!container || (step.range && !container.length)) return keys;
    run.editor?.noteVisit(node, container, run);
    const bounds = step.range && boundsOf(step.range, node, container);
    eachChild(node, container, (child, key) => {
      if (bounds && (key as number) >= bounds[1]) return false;
      const isInRange = !bounds || (key as number) >= bounds[0];
      if (isInRange && passesAll(guards, child, key, run)) keys.push(key);
      return true;
    });
    return keys;
  }
  const spelled = step.type === 'pick' ? step.choose(node, container) : spellingOf(step);
  if (spelled === absent) return [];
  const key = container ? ownKey(node, container, spelled) : spelled;
  if (!guards.length) return [key];
  return passesAll(guards, container ? childOf(node, container, key) : absent, key, run)
    ? [key]
    : [];
}
