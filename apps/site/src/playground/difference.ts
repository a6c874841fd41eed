import { formatPath } from '@pathlens/core';
import { toPointer } from '@pathlens/core/patch';
import { printLine } from '../json/print';
import { childrenOf, listOf, type Tree, treeOf } from '../json/tree';
import type { Revision } from '../rewrite/revision';

const ROWS = 100;
const WIDTH = 200;

export interface Row {
  readonly path: string;
  readonly before?: string;
  readonly after?: string;
}

export interface Difference {
  readonly count: number;
  /** The first few of `count`. */
  readonly rows: readonly Row[];
}

type Keys = readonly (string | number)[];

interface Change {
  readonly keys: Keys;
  readonly before?: Tree;
  readonly after?: Tree;
}

/** What was taken out, by its place in the document. */
function removals({ old, children }: Revision, keys: Keys): Change[] {
  if (!old || !children) return [];
  const kept = new Map<Tree | undefined, Revision>(children.map((child) => [child.old, child]));
  return childrenOf(old).flatMap(([key, before]) => {
    const revision = kept.get(before);
    if (!revision) return { keys: [...keys, key], before };
    return revision.children ? removals(revision, [...keys, key]) : [];
  });
}

/** What was put in, by its place in the result. */
function arrivals({ old, written, children = [] }: Revision, keys: Keys): Change[] {
  if (written) return [{ keys, before: old, after: written }];
  return children.flatMap((child) =>
    child.written || child.children ? arrivals(child, [...keys, child.key as string | number]) : [],
  );
}

/** What a write changed, value by value. */
export function differenceOf(revision: Revision): Difference {
  const changes = [...removals(revision, []), ...arrivals(revision, [])];
  const rows = changes.slice(0, ROWS).map(({ keys, before, after }) => ({
    path: formatPath(keys),
    before: before && printLine(before, WIDTH),
    after: after && printLine(after, WIDTH),
  }));
  return { count: changes.length, rows };
}

function operationOf({ keys, before, after }: Change): Tree {
  const path = toPointer(keys);
  if (!after) return treeOf({ op: 'remove', path });
  const fields = { op: before ? 'replace' : 'add', path, value: after };
  return treeOf(fields, (field) => (field === after ? after : treeOf(field)));
}

/** The same changes as a JSON Patch. Removals go from the end, so that none shifts the next. */
export const patchOf = (revision: Revision): Tree =>
  listOf([...removals(revision, []).reverse(), ...arrivals(revision, [])].map(operationOf));
