import { absent } from '../absent';
import { link, visitRoot } from './link';
import { directChild, isDirect } from './read-keys';
import type { Run } from './run';
import type { Visit } from './visit';

/** Every present focus of a run's route. */
export function collect(source: unknown, run: Run): unknown[] {
  const foci: unknown[] = [];
  const add: Visit = (node) => {
    if (node !== absent) foci.push(node);
    return node;
  };
  const { steps, compiled } = run.route;
  const [each, inside] = steps.slice(-2);
  const column =
    inside?.type === 'keys' &&
    each.type === 'children' &&
    !each.range &&
    !compiled &&
    !run.containers.length &&
    inside.keys.every(isDirect) &&
    steps.every((step) => step.type !== 'descent' && step.type !== 'custom');
  if (!column) {
    visitRoot(source, add, run);
    return foci;
  }

  // Fast path: a route that ends in `[*]` and keys reads an array in one loop, which saves a call
  // at every key.
  const { keys } = inside;
  const plainList = link([each, inside], add, run);
  const plainRow = link([inside], add, run);
  const addColumn: Visit = (list) => {
    if (!Array.isArray(list)) return plainList(list);
    for (let index = 0; index < list.length; index++) {
      const row: unknown = list[index];
      let node = row;
      for (let at = 0; at < keys.length; at++) node = directChild(node, keys[at]);
      if (node === undefined) plainRow(row);
      else foci.push(node);
    }
    return list;
  };
  link(steps.slice(0, -2), addColumn, run)(source);
  return foci;
}
