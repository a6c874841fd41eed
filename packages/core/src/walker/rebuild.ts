import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import type { Step } from '../path/step';
import { childOf, commit, containerOf, orCreated } from './access';
import { link } from './link';
import { needsPut, type Place } from './place';
import type { Run } from './run';

// Writing in two passes: find every place first, then rebuild the data around them.

/** Finds and selects the foci of several routes below `root`, absent ones too, each once. */
export function resolve(
  routes: readonly (readonly Step[])[],
  root: Place,
  run: Run,
  parent?: AnyContainer,
  searched?: boolean,
): Place[] {
  const foci: Place[] = [];
  const reading: Run = { ...run, writing: false, done: false };
  const select = (node: unknown, _key: unknown, _parent: unknown, place?: Place): unknown => {
    if (place && !place.selected) {
      place.selected = true;
      foci.push(place);
      for (let at: Place | undefined = place; at && !at.needed; at = at.above) at.needed = true;
    }
    return node;
  };
  for (const steps of routes) {
    link(steps, select, reading, searched)(root.value, root.key, parent, root);
  }
  return foci;
}

/** Gives the value that should stand at a selected place, which now holds `node`. */
export type Rebuild = (place: Place, node: unknown, parent?: AnyContainer) => unknown;

/** Rebuilds `node`, which stands at `place`, from its outermost foci. Each parent is copied once. */
export function rebuild(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  return place.selected
    ? focus(place, node, parent)
    : rebuildBelow(place, node, parent, focus, run);
}

/** As `rebuild`, leaving out `place` itself. A place that a change above took away is skipped. */
export function rebuildBelow(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  let result = node;
  const children = [...(place.children?.values() ?? [])].filter((child) => child.needed);
  if (children.length) {
    const holder = orCreated(node, children[0].key, parent);
    const container = containerOf(holder, run);
    const changes: ChildEntry[] = [];
    for (const child of children) {
      let before = child.value;
      if (node !== place.value) before = container ? childOf(holder, container, child.key) : absent;
      if (before === absent && child.value !== absent) continue;
      const after = rebuild(child, before, container, focus, run);
      if (!Object.is(after, before)) changes.push([child.key, after]);
    }
    if (changes.length) result = commit(holder, container, changes, run);
  }
  for (const [projection, seen] of place.projections ?? []) {
    if (!seen.needed) continue;
    const before = Object.is(result, place.value) ? seen.value : projection.get(result, run);
    if (before === absent && seen.value !== absent) continue;
    const after = rebuild(seen, before, parent, focus, run);
    if (needsPut(projection, before, after))
      result = projection.put(result, after, run, before, parent);
  }
  return result;
}

/** Writes a value at each given place below `root`, outer places before those inside them. */
export function writeAll(
  root: Place,
  values: ReadonlyMap<Place, unknown>,
  run: Run,
  parent?: AnyContainer,
): unknown {
  const focus: Rebuild = (place, node, holder) => {
    const value = values.has(place) ? values.get(place) : node;
    return value === absent && node !== absent
      ? value
      : rebuildBelow(place, value, holder, focus, run);
  };
  return rebuild(root, root.value, parent, focus, run);
}
