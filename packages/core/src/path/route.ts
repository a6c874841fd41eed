import type { AnyContainer } from '../containers/port';
import { fail } from '../error';
import type { Run, Visit } from '../operations/run';
import { MAX_SEGMENTS } from './limits';
import { print } from './print';
import type { Step } from './step';

/** A target, ready to run: what a path string, a key array and an optic all come down to. */
export interface Route {
  readonly steps: readonly Step[];
  readonly traits: number;
  /** Set when the route is nothing but literal keys. */
  readonly keys: readonly unknown[] | undefined;
  /** The text that it was parsed from. */
  readonly text: string | undefined;
  readonly compiled: Compiled | undefined;
}

/** Generated code that stands in for the steps where only the built-in containers are bound. */
export interface Compiled {
  /** The linked steps, with what linking would have closed over as arguments. */
  visit(
    node: unknown,
    key: unknown,
    parent: AnyContainer | undefined,
    last: Visit,
    run: Run,
  ): unknown;
  /** The focus of a route that is nothing but keys, or `absent`. */
  read?(source: unknown): unknown;
  /** `set` on such a route, or `absent` where it meets anything unusual. */
  set?(source: unknown, value: unknown): unknown;
}

export const pathOf = (route: Route): string => route.text ?? print(route.steps);

/** Makes a route of steps, within the limits. */
export function routeThrough(steps: readonly Step[], text?: string): Route {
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
  const route = { steps, traits, keys, text, compiled: undefined };
  if (segments > MAX_SEGMENTS) fail('limit', `Over ${MAX_SEGMENTS} segments`, pathOf(route));
  if (descents > 1) fail('limit', 'More than one **', pathOf(route));
  return route;
}
