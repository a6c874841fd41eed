import { absent } from '../absent';
import type { Step } from '../path/step';
import { link, visitRoot } from './link';
import { directChild, isDirect } from './read-keys';
import type { Run } from './run';
import type { Compiled, Visit } from './visit';

/** Fast path: `[*]` and keys read an array in one loop, which saves a call at every key. */
function readColumn(
  keys: readonly unknown[],
  foci: unknown[],
  plain: Visit,
  plainRow: Visit,
  run: Run,
): Visit {
  return (list) => {
    if (!Array.isArray(list)) return plain(list);
    run.route.usage?.addElements(list.length);
    for (let index = 0; index < list.length; index++) {
      const row: unknown = list[index];
      let node = row;
      for (let at = 0; at < keys.length; at++) node = directChild(node, keys[at]);
      if (node === undefined) plainRow(row);
      else foci.push(node);
    }
    return list;
  };
}

/** A fast path for the last two steps of a route, if there is one. */
function fastEnd(
  [each, inside]: readonly Step[],
  foci: unknown[],
  add: Visit,
  run: Run,
): Visit | undefined {
  const isColumn = each?.type === 'children' && !each.range && inside?.type === 'keys';
  if (!isColumn || !inside.keys.every(isDirect)) return undefined;
  const plain = link([each, inside], add, run);
  return readColumn(inside.keys, foci, plain, link([inside], add, run), run);
}

/** Every present focus of a run's route. */
export function collect(source: unknown, run: Run): unknown[] {
  const { steps } = run.route;
  const compiled = run.containers.length ? undefined : (run.route.compiled as Compiled | undefined);
  if (compiled?.collect) return compiled.collect(source, run);
  const foci: unknown[] = [];
  const add: Visit = (node) => {
    if (node !== absent) foci.push(node);
    return node;
  };
  const before = steps.slice(0, -2);
  const end =
    !run.containers.length &&
    before.every((step) => step.type !== 'descent' && step.type !== 'custom') &&
    fastEnd(steps.slice(-2), foci, add, run);
  if (end) link(before, end, run)(source);
  else visitRoot(source, add, run);
  return foci;
}
