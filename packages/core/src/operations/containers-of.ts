import { opticOf } from '../optic/optic';
import { PART } from '../path/step';
import type { Operations } from '../types/operations';
import type { Containers } from '../walker/run';
import { customStep } from '../walker/visit';

/** The containers that a table is bound to, found by running a step that looks at its run. */
export function containersOf(operations?: Operations): Containers {
  if (!operations) return [];
  const probe: string = opticOf(
    customStep({
      traits: PART,
      link: (next, run) => () => next(run.containers),
    }),
  );
  return operations.first(undefined as unknown, probe) as Containers;
}
