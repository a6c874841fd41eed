import type { AnyContainer } from '../containers/port';
import type { Step } from '../path/step';
import { containerOf, orCreated } from './access';
import { findPlaces } from './find-places';
import { chosenKeys, type LastStep, lastStepOf, spellingOf } from './last-step';
import { visitSteps } from './link';
import { Place } from './place';
import { type Rebuild, rebuild, rebuildBelow } from './rebuild';
import { after, type Run, rootParent } from './run';
import type { Visit } from './visit';

/** What an operation such as `insert` does to the parents of the matches of its route. */
export interface ParentEdit {
  /**
   * What should stand in the place of `node`, in which the route names `keys`. There is at least one
   * key, and it may be absent. A missing parent comes as a new, empty one.
   */
  edit(node: unknown, container: AnyContainer | undefined, keys: unknown[], run: Run): unknown;
  /** Called for a match that has no key: the root, or the focus of a user's optic. */
  withoutKey(place: Place, run: Run): void;
}

/** The ordinary walk, which ends one step early. */
function editOnTheWay(source: unknown, last: LastStep, { edit }: ParentEdit, run: Run): unknown {
  const { step } = last;
  const atParent: Visit = (found, _key, parent) => {
    const node = step.type === 'children' ? found : orCreated(found, spellingOf(step), parent);
    const container = containerOf(node, run);
    const keys = chosenKeys(node, container, last, run);
    const result = keys.length ? edit(node, container, keys, run) : node;
    return result === node ? found : result;
  };
  return visitSteps(source, last.before, atParent, run, rootParent(source, run.containers));
}

/** Finds all the matches first, and then edits their parents, inner ones first. */
function editFound(source: unknown, { edit, withoutKey }: ParentEdit, run: Run): unknown {
  const root = new Place(source);
  const aboveRoot = rootParent(source, run.containers);
  const keysIn = new Map<Place, unknown[]>();
  for (const place of findPlaces(run.route.steps, root, run, aboveRoot)) {
    const { above } = place;
    if (!above || place.via) withoutKey(place, run);
    else if (above.selected) keysIn.get(above)?.push(place.key);
    else {
      above.value = above.holder;
      above.select();
      keysIn.set(above, [place.key]);
    }
  }
  const focus: Rebuild = (place, before, parent) =>
    after(run, rebuildBelow(place, before, parent, focus, run), before, (found) => {
      const keys = keysIn.get(place) as unknown[];
      const node = orCreated(found, keys[0], parent);
      const result = edit(node, containerOf(node, run), keys, run);
      return result === node ? found : result;
    });
  return rebuild(root, source, aboveRoot, focus, run);
}

const descends = (step: Step): unknown => step.descents;

/**
 * Edits each container that holds a match of the run's route. Under `**`, one edit could change what
 * matches further up, and a step with its own code does not say where its parents are. Only for those
 * are the matches found first.
 */
export function editParents(source: unknown, edit: ParentEdit, run: Run): unknown {
  const { steps } = run.route;
  const last = !steps.some(descends) && lastStepOf(steps);
  return last ? editOnTheWay(source, last, edit, run) : editFound(source, edit, run);
}
