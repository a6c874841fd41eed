import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import type { Step } from '../path/step';
import { childOf, containerOf, orCreated, ownKey } from './access';
import { chain } from './link';
import type { Place } from './place';
import type { Run } from './run';
import type { Visit } from './visit';

// The first pass of a write that must know all its places before it changes any. It is a read that
// builds a tree of places. rebuild.ts has the second pass.

/** Fast path: literal keys lead to one place, and a loop saves linking them for each node. */
function followKeys(
  keys: readonly unknown[],
  root: Place,
  last: Visit,
  run: Run,
  aboveRoot?: AnyContainer,
): void {
  let place = root;
  let node = root.stored;
  let container = aboveRoot;
  let key: unknown;
  for (const spelled of keys) {
    const holder = orCreated(node, spelled, container);
    container = containerOf(holder, run);
    key = container ? ownKey(holder, container, spelled) : spelled;
    node = container ? childOf(holder, container, key) : absent;
    place = place.child(key, node, container);
  }
  last(node, key, container, place);
}

/** Shows `see` the place of each focus of `steps` below `root`, absent ones too. */
function eachPlace(
  steps: readonly Step[],
  root: Place,
  see: (place: Place, key: unknown) => void,
  run: Run,
  parent?: AnyContainer,
  searched = false,
): void {
  const last: Visit = (node, key, _parent, given) => {
    const place = given as Place;
    if (place.isUnset(place.value) && node !== absent) place.value = node;
    see(place, key);
    return node;
  };
  const first = steps[0];
  if (steps.length === 1 && first.type === 'keys' && !searched) {
    followKeys(first.keys, root, last, run, parent);
    return;
  }
  const read = chain(steps, last, { ...run, writing: false, done: false }, searched);
  read(root.stored, root.key, parent, root);
}

/** The foci of `steps` below `root`, absent ones too, each once. */
export function findPlaces(
  steps: readonly Step[],
  root: Place,
  run: Run,
  parent?: AnyContainer,
  searched?: boolean,
): Place[] {
  const found: Place[] = [];
  eachPlace(steps, root, (place) => found.push(place), run, parent, searched);
  return found.length > 1 ? [...new Set(found)] : found;
}

/**
 * Selects the foci of several routes below `root`. It gives those that were not yet selected, each
 * with the key that a callback is given for it. For a part of a `struct`, that is its alias.
 */
export function selectPlaces(
  routes: readonly (readonly Step[])[],
  root: Place,
  run: Run,
  parent?: AnyContainer,
  searched?: boolean,
): Map<Place, unknown> {
  const foci = new Map<Place, unknown>();
  const select = (place: Place, key: unknown): void => {
    if (place.selected) return;
    foci.set(place, key);
    place.select();
  };
  root.merges = true;
  for (const steps of routes) eachPlace(steps, root, select, run, parent, searched);
  return foci;
}
