import { absent, isMissing } from '../absent';
import type { AnyContainer } from '../containers/port';
import { ascending } from '../containers/write/splices';
import { childOf, containerOf, orCreated } from '../walker/access';
import { elementsOf } from '../walker/elements';
import { findPlaces } from '../walker/find-places';
import { chosenKeys, type LastStep, lastStepOf, spellingOf } from '../walker/last-step';
import type { Place } from '../walker/place';
import type { Run } from '../walker/run';
import { type Position, positionOf } from './positions';

// Where a move ends. The list or object is found in the input, and the last step counts after the
// removal. Nothing is written to find that out, so a move that is refused has changed nothing.
// By now the places of the values that move are the selected ones.

/** Finds every position that the run's route names. `named` are its foci in the input. */
export type FindPositions = (
  root: Place,
  moving: readonly Place[],
  named: readonly Place[],
  run: Run,
) => Position[];

/** The indexes that the move takes out of the list at a place, in ascending order. */
export function indexesTaken(holder: Place): number[] {
  const indexes: number[] = [];
  for (const { selected, stored, key } of holder.children ?? []) {
    if (selected && stored !== absent) indexes.push(key as number);
  }
  return indexes.length > 1 ? indexes.sort(ascending) : indexes;
}

/** The index in the input of what has this index once the `taken` ones are gone. */
export function indexBefore(index: number, taken: readonly number[]): number {
  let before = index;
  for (const each of taken) if (each <= before) before++;
  return before;
}

/**
 * Reads a list as if the `taken` indexes were gone and `extra` elements stood at its end. It copies
 * nothing, so finding an index costs no more in a long list than in a short one.
 */
function remainderOf(
  container: AnyContainer,
  taken: readonly number[],
  extra: readonly unknown[],
): AnyContainer {
  const kept = (list: unknown): number => (container.length?.(list) as number) - taken.length;
  return {
    is: container.is,
    length: (list) => kept(list) + extra.length,
    get(list, key) {
      const past = (key as number) - kept(list);
      if (past >= 0) return past < extra.length ? extra[past] : absent;
      const element = childOf(list, container, indexBefore(key as number, taken));
      // A hole is a position too.
      return element === absent ? undefined : element;
    },
    entries(list) {
      const gone = new Set(taken);
      const elements = Array.from(elementsOf(list, container)).filter((_, at) => !gone.has(at));
      return [...elements, ...extra].entries();
    },
  };
}

/** The keys that the last step chooses in the value at `holder`, or in what remains of a list. */
function keysAfterRemoval(holder: Place, last: LastStep, first: unknown, run: Run): unknown[] {
  const { step } = last;
  if (step.type === 'children' && isMissing(holder.value)) return [];
  const node = step.type === 'children' ? holder.value : orCreated(holder.value, spellingOf(step));
  const container = containerOf(node, run);
  if (!container?.length) return chosenKeys(node, container, last, run);
  // From the end, the moved value counts too: `[-1]` is where it ends up last.
  const extra = step.type === 'pick' && (step.key as number) < 0 ? [first] : [];
  return chosenKeys(node, remainderOf(container, indexesTaken(holder), extra), last, run);
}

/** The position before a place of the input. */
function positionBefore(place: Place, run: Run): Position {
  const { holder, key } = positionOf(place, run);
  if (!containerOf(holder.value, run)?.length || typeof key !== 'number') return { holder, key };
  return { holder, key: key - indexesTaken(holder).filter((index) => index < key).length };
}

/** Every position that the run's route names. An index counts after the removal. */
export const destinations: FindPositions = (root, moving, named, run) => {
  const last = lastStepOf(run.route.steps);
  // A step with its own code, or one that `**` leads to, can only be run on the input.
  if (!last || last.before[last.before.length - 1]?.type === 'descent') {
    return named.map((place) => positionBefore(place, run));
  }
  const positions: Position[] = [];
  for (const holder of findPlaces(last.before, root, run)) {
    for (const key of keysAfterRemoval(holder, last, moving[0].value, run)) {
      positions.push({ holder, key });
    }
  }
  return positions;
};
