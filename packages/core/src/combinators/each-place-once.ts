import { absent } from '../absent';
import { MANY, type Step } from '../path/step';
import { withinStack } from '../walker/descent';
import { selectPlaces } from '../walker/find-places';
import { chain } from '../walker/link';
import { Place } from '../walker/place';
import { type Rebuild, rebuild, rebuildBelow } from '../walker/rebuild';
import { after, type Run } from '../walker/run';
import type { Gather, Visit } from '../walker/visit';

type Routes = readonly (readonly Step[])[];

function withoutRepeats(next: Visit, tracked?: Place): Visit {
  const seen = new Set<Place | undefined>();
  const once: Visit = (node, key, parent, place) => {
    if (seen.has(place)) return node;
    // A later route may find a default where this one found nothing.
    if (node !== absent) seen.add(place);
    return next(node, key, parent, tracked && place);
  };
  return Object.assign(once, { dropsRepeats: true });
}

function reader(routes: Routes, next: Visit, run: Run, searched: boolean): Visit {
  // In a recursion the outermost reader drops repeats for all, so the inner ones link only once.
  const isInner = 'dropsRepeats' in next;
  const linked: Visit[] = [];
  return (node, key, parent, place) => {
    const once = place && isInner ? next : withoutRepeats(next, place);
    const root = place ?? Object.assign(new Place(node, key), { merges: true });
    for (let index = 0; index < routes.length && !run.done; index++) {
      if (once !== next || !linked[index])
        linked[index] = chain(routes[index], once, run, searched);
      linked[index](node, key, parent, root);
    }
    return node;
  };
}

const writer =
  (routes: Routes, next: Visit, run: Run, searched: boolean): Visit =>
  (node, key, parent) => {
    const root = new Place(node, key);
    const keys = selectPlaces(routes, root, run, parent, searched);
    const focus: Rebuild = (place, value, holder) =>
      after(run, rebuildBelow(place, value, holder, focus, run), value, (rebuilt) =>
        next(rebuilt, keys.get(place), holder),
      );
    focus.endsAt = (place) => next.endsAt?.(place.value, keys.get(place));
    return rebuild(root, node, parent, focus, run);
  };

/** Visits the foci of several routes, each place once. A write finds them all before it starts. */
export const linkOnce = (routes: Routes, next: Visit, run: Run, searched: boolean): Visit =>
  (run.writing ? writer : reader)(routes, next, run, searched);

/** Runs a whole route as `allOf` runs its targets, if two of its steps reach several depths. */
export const gather: Gather = (steps, last, run, searched) => {
  const deep = steps.filter((step) => step.descents || (step.type === 'custom' && step.gather));
  return deep.length > 1 && deep.some((step) => step.traits & MANY)
    ? withinStack(linkOnce([steps], last, run, searched), run)
    : undefined;
};
