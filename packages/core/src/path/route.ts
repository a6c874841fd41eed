import { fail } from '../error';
import type { Kind } from '../types/kinds';
import { MAX_SEGMENTS } from './limits';
import { isMark, isMarker, stepsOfKeys } from './markers';
import { print } from './print';
import { keysStep, MANY, MAY_MISS, PART, READ_ONLY, type Step } from './step';

/** What the walker tells `/compile` about a route. */
export interface Usage {
  addElements(count: number): void;
}

/** A target, ready to run: what a path string, a key array and an optic all come down to. */
export interface Route {
  readonly steps: readonly Step[];
  readonly traits: number;
  /** Set when the route is nothing but literal keys. */
  readonly keys: readonly unknown[] | undefined;
  /**
   * Set also when `!` or `?.` stand between the keys. Those matter only to a write that meets a
   * missing parent, so a read, and a fast write that finds every parent, can go by these keys.
   */
  readonly keysWherePresent: readonly unknown[] | undefined;
  /** The text that it was parsed from. */
  readonly text: string | undefined;
  /** Code that `compile` generated for it, which only the walker reads. */
  readonly compiled: object | undefined;
  /** How much it has run, once `/compile` counts that. It is null where counting is of no use. */
  usage: Usage | null | undefined;
}

export const pathOf = (route: Route): string => route.text ?? print(route.steps);

const WRITABLE: readonly Kind[] = ['iso', 'lens', 'prism', 'optional'];

export function kindOf({ traits }: Route): Kind {
  if (traits & READ_ONLY) return traits & MAY_MISS ? 'fold' : 'getter';
  return traits & MANY ? 'traversal' : WRITABLE[traits];
}

function keysBetweenMarks(steps: readonly Step[]): unknown[] | undefined {
  const keys: unknown[] = [];
  for (const step of steps) {
    if (step.type === 'keys') for (const key of step.keys) keys.push(key);
    else if (!isMark(step)) return undefined;
  }
  return steps.at(-1)?.type === 'keys' ? keys : undefined;
}

/** Makes a route of steps, within the limits. */
export function routeOfSteps(steps: readonly Step[], text?: string): Route {
  let traits = 0;
  let descents = 0;
  let segments = 0;
  for (const step of steps) {
    traits |= step.traits;
    descents += step.descents ?? 0;
    segments += step.type === 'keys' ? step.keys.length : step.type === 'guard' ? 0 : 1;
  }
  const only = steps.length === 1 && steps[0];
  const keys = only && only.type === 'keys' ? only.keys : undefined;
  const keysWherePresent = keys ?? keysBetweenMarks(steps);
  const route = {
    steps,
    traits,
    keys,
    keysWherePresent,
    text,
    compiled: undefined,
    usage: undefined,
  };
  if (segments > MAX_SEGMENTS) fail('limit', `Over ${MAX_SEGMENTS} segments`, pathOf(route));
  if (descents > 1) fail('limit', 'More than one **', pathOf(route));
  return route;
}

/** Fast path: a key array's route needs no sums over its steps. Each call makes a new one. */
export function routeOfKeys(keys: readonly unknown[]): Route {
  if (!keys.length || keys.some(isMarker)) return routeOfSteps(stepsOfKeys(keys));
  const steps = [keysStep(keys)];
  return keys.length > MAX_SEGMENTS
    ? routeOfSteps(steps)
    : {
        steps,
        traits: PART,
        keys,
        keysWherePresent: keys,
        text: undefined,
        compiled: undefined,
        usage: null,
      };
}
