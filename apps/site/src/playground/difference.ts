import { entries, formatPath } from '@pathlens/core';
import { printLine } from '../json/print';
import type { Query } from './scene';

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

type Report = (keys: readonly unknown[], before: unknown, after: unknown) => void;

const kindOf = (value: unknown): string | undefined =>
  Array.isArray(value) ? 'array' : value && typeof value === 'object' ? 'object' : undefined;

const childOf = (node: object, key: string | number): unknown =>
  Object.hasOwn(node, key) ? Reflect.get(node, key) : undefined;

/** Compares place by place, since `set` and `modify` move nothing. */
function compare(before: unknown, after: unknown, keys: unknown[], report: Report): void {
  if (Object.is(before, after)) return;
  if (!kindOf(before) || kindOf(before) !== kindOf(after)) {
    report(keys, before, after);
    return;
  }
  const sides = [before, after] as object[];
  const places = sides.flatMap<string | number>((side) =>
    Array.isArray(side) ? [...side.keys()] : Object.keys(side),
  );
  for (const key of new Set(places)) {
    keys.push(key);
    compare(childOf(sides[0], key), childOf(sides[1], key), keys, report);
    keys.pop();
  }
}

/** Reports the matches that are not inside another. A parent is always listed first. */
function removals(before: unknown, path: string, report: Report): void {
  // In parsed JSON each object stands in one place, so it identifies that place.
  const removed = new Set<unknown>();
  for (const [keys, value] of entries(before, path)) {
    let node = before;
    const inside = keys.some((key) => {
      node = childOf(node as object, key as string | number);
      return removed.has(node);
    });
    if (inside) continue;
    if (kindOf(value)) removed.add(value);
    report(keys, value, undefined);
  }
}

const show = (value: unknown): string | undefined =>
  value === undefined ? undefined : printLine(value, WIDTH).text;

/**
 * What a write changed, by the paths of the document on screen. A JSON Patch would mislead here:
 * it may tell of doubling `[1, 2, 4]` as one removal and one insertion.
 */
export function differenceOf(before: unknown, after: unknown, query: Query): Difference {
  const rows: Row[] = [];
  let count = 0;
  const report: Report = (keys, old, now) => {
    if (++count <= ROWS) rows.push({ path: formatPath(keys), before: show(old), after: show(now) });
  };
  if (query.operation !== 'remove') compare(before, after, [], report);
  else if (after !== before) removals(before, query.path, report);
  return { count, rows };
}
