import { isMissing } from '../absent';
import { keysStep, type Step } from '../path/step';
import { containerOf } from '../walker/access';
import { Place } from '../walker/place';
import { findPlaces } from '../walker/rebuild';
import type { Run } from '../walker/run';
import { type Position, positionOf } from './positions';
import { Remainder, remainders } from './remainder';

// Where a move ends. The list or object is found in the input, and the last step counts after the
// removal. Nothing is written to find that out, so a move that is refused has changed nothing.

/** What a move takes out of the data. */
export interface Moving {
  /** The matches, of which there is at least one. */
  readonly places: readonly Place[];
  /** The keys that it takes out of the value at a place. */
  keysIn(holder: Place): ReadonlySet<unknown>;
}

/** Finds every position that the run's route names. An index counts after the removal. */
export type FindPositions = (root: Place, moving: Moving, run: Run) => Position[];

/** The steps that lead to the holder, and the last with its guards, unless that brings its own code. */
function splitLast(steps: readonly Step[]): [Step[], Step[]] | undefined {
  let at = steps.length - 1;
  while (steps[at]?.type === 'guard') at--;
  const last = steps[at];
  if (!last || last.type === 'custom' || last.type === 'descent') return undefined;
  const [before, after] = [steps.slice(0, at), steps.slice(at + 1)];
  if (last.type !== 'keys' || last.keys.length === 1) return [before, [last, ...after]];
  return [
    [...before, keysStep(last.keys.slice(0, -1))],
    [keysStep(last.keys.slice(-1)), ...after],
  ];
}

/** What the last step chooses from: a list's remaining elements, or any other value as it is. */
function choicesIn(holder: Place, last: Step, moving: Moving, run: Run): unknown {
  const container = containerOf(holder.value, run);
  // From the end, the moved value counts too: `[-1]` is where it ends up last.
  const isFromEnd = last.type === 'pick' && (last.key as number) < 0;
  const isList = container?.length || (isFromEnd && isMissing(holder.value));
  if (!isList) return holder.value;
  const gone = [...moving.keysIn(holder)] as number[];
  return new Remainder(holder.value, container, gone, isFromEnd ? [moving.places[0].value] : []);
}

/** Every position that the run's route names. */
export function destinations(root: Place, moving: Moving, run: Run): Position[] {
  const [toHolder, last] = splitLast(run.route.steps) ?? [];
  if (!toHolder || !last) {
    // Such a step can only be run on the input, so the values go before the place that it finds.
    return findPlaces(run.route.steps, root, run).map((place) => {
      const { holder, key } = positionOf(place, run);
      if (!containerOf(holder.value, run)?.length || typeof key !== 'number')
        return { holder, key };
      const earlier = [...moving.keysIn(holder)].filter((index) => (index as number) < key);
      return { holder, key: key - earlier.length };
    });
  }
  const searched = toHolder.at(-1)?.type === 'descent';
  const lastRun = { ...run, containers: [remainders, ...run.containers] };
  return findPlaces(toHolder, root, run).flatMap((holder) => {
    const choices = new Place(choicesIn(holder, last[0], moving, run));
    return findPlaces(last, choices, lastRun, undefined, searched).map(({ key }) => ({
      holder,
      key,
    }));
  });
}
