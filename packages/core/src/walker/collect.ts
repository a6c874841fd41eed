import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import type { Step } from '../path/step';
import { branchOf } from './access';
import { link, visitRoot } from './link';
import { directChild, isDirect, owns } from './read-keys';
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

/** Data that is deeper than this may hold a cycle, which the plain path looks for. */
const SHALLOW = 64;

/** Adds the values of a name at any depth. It gives up at a branch that is no object or array. */
function search(node: object, name: string, foci: unknown[], run: Run, depth: number): boolean {
  const container = Array.isArray(node) ? arrays : branchOf(node, run);
  if (!container) return depth > 0;
  if (depth > SHALLOW) return false;
  if (container === arrays) {
    for (let index = 0; index < (node as unknown[]).length; index++) {
      const child = (node as unknown[])[index];
      if (typeof child === 'object' && child && !search(child, name, foci, run, depth + 1))
        return false;
    }
    return true;
  }
  if (container !== objects) return false;
  const fields = node as Fields;
  const found = fields[name];
  if (found !== undefined || name in fields) foci.push(found);
  for (const key in fields) {
    const child = fields[key];
    if (typeof child !== 'object' || !child || !owns(fields, key)) continue;
    if (!search(child, name, foci, run, depth + 1)) return false;
  }
  return true;
}

/** Fast path: `**` and a name are one recursive function, which never visits a primitive. */
function readEverywhere(name: string, foci: unknown[], plain: Visit, run: Run): Visit {
  return (node) => {
    const { length } = foci;
    if (typeof node === 'object' && node && search(node, name, foci, run, 0)) return node;
    foci.length = length;
    return plain(node);
  };
}

/** A fast path for the last two steps of a route, if there is one. */
function fastEnd(
  [each, inside]: readonly Step[],
  foci: unknown[],
  add: Visit,
  run: Run,
): Visit | undefined {
  if (inside?.type !== 'keys' || !inside.keys.every(isDirect)) return undefined;
  const { keys } = inside;
  const plain = link([each, inside], add, run);
  if (each.type === 'children' && !each.range) {
    return readColumn(keys, foci, plain, link([inside], add, run), run);
  }
  const isName = keys.length === 1 && Number.isNaN(Number(keys[0]));
  return each.type === 'descent' && isName
    ? readEverywhere(keys[0] as string, foci, plain, run)
    : undefined;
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
