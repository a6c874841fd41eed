import { type KeyMap, keyMapFor } from '../containers/port';
import { branchOf } from '../walker/access';
import { keysTo, type Place } from '../walker/place';
import type { Run } from '../walker/run';

/** A part of the data, as a tree of keys. */
export class Outline {
  /** Whether everything below belongs to it. */
  whole = false;
  children?: KeyMap<Outline>;

  constructor(readonly key?: unknown) {}
}

/** An empty outline, and a function that adds a place to it with the places above. */
export function startOutline(): [root: Outline, add: (place: Place, run: Run) => Outline] {
  const root = new Outline();
  const added = new Map<Place, Outline>();

  function add(place: Place, run: Run): Outline {
    if (!place.above) return root;
    let outline = added.get(place);
    if (outline) return outline;
    const above = add(place.above, run);
    if (place.via) {
      // Throws unless the projection stands where its node does.
      keysTo(place, run);
      return above;
    }
    above.children ??= keyMapFor(branchOf(place.above.value, run));
    outline = above.children.get(place.key) ?? new Outline(place.key);
    above.children.set(place.key, outline);
    added.set(place, outline);
    return outline;
  }
  return [root, add];
}
