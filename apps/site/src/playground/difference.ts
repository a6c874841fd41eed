import { formatPath } from '@pathlens/core';
import type { Span } from '../json/builder';
import { printLine } from '../json/print';
import { childrenOf, type Shown } from '../json/shown';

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

type Keys = readonly unknown[];
type Report = (keys: Keys, before?: Span | null, after?: Shown) => void;

/** Reports what was taken out, by its place in the document, without what was inside it. */
function removals(span: Span, taken: ReadonlySet<Span>, keys: Keys, report: Report): void {
  for (const [key, child] of span.children?.entries() ?? []) {
    if (taken.has(child)) report([...keys, key], child);
    else if (child.children) removals(child, taken, [...keys, key], report);
  }
}

/** Reports what was put in, by its place in the result. */
function arrivals(node: Shown, keys: Keys, report: Report): void {
  if (node.replaced !== undefined) report(keys, node.replaced, node);
  if (!node.edit) return;
  for (const child of childrenOf(node)) {
    if (child.edit || child.replaced !== undefined) arrivals(child, [...keys, child.key], report);
  }
}

/**
 * What a write changed, value by value. A JSON Patch would mislead here: it may tell of doubling
 * `[1, 2, 4]` as one removal and one insertion.
 */
export function differenceOf(result: Shown): Difference {
  const rows: Row[] = [];
  let count = 0;
  const report: Report = (keys, before, after) => {
    if (++count > ROWS) return;
    rows.push({
      path: formatPath(keys),
      before: before ? printLine(before.value, WIDTH, before).text : undefined,
      after: after && printLine(after.value, WIDTH, after.span).text,
    });
  };
  if (result.span && result.edit?.taken.size) removals(result.span, result.edit.taken, [], report);
  arrivals(result, [], report);
  return { count, rows };
}
