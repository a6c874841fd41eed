import { formatPath, get } from '@pathlens/core';
import { diff, fromPointer } from '@pathlens/core/patch';
import { printLine } from '../json/print';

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

type Shift = { readonly op: 'add' | 'remove'; readonly index: number };

/** Where an element stood before its array was shifted. */
const originalIndex = (index: number, shifts: readonly Shift[]): number =>
  shifts.reduceRight(
    (at, shift) => (shift.op === 'remove' ? at + +(at >= shift.index) : at - +(at > shift.index)),
    index,
  );

/**
 * What a write changed. A patch's indexes count in the array as patched so far; these count in
 * the document on screen.
 */
export function differenceOf(before: unknown, after: unknown): Difference {
  const patch = diff(before, after);
  const shifts = new Map<unknown, Shift[]>();
  const rows = patch.slice(0, ROWS).map((operation): Row => {
    const { op, path } = operation;
    const keys: (string | number)[] = [];
    let node = before;
    const tokens = fromPointer(path);
    for (const token of tokens) {
      let key: string | number = token;
      if (Array.isArray(node)) {
        const index = Number(token);
        const earlier = shifts.get(node) ?? [];
        const last = keys.length === tokens.length - 1;
        key = last && op === 'add' ? index : originalIndex(index, earlier);
        if (last && (op === 'add' || op === 'remove'))
          shifts.set(node, [...earlier, { op, index }]);
      }
      keys.push(key);
      node = get(node, [key]);
    }
    return {
      path: formatPath(keys),
      before: op === 'add' ? undefined : printLine(node, WIDTH).text,
      after: 'value' in operation ? printLine(operation.value, WIDTH).text : undefined,
    };
  });
  return { count: patch.length, rows };
}
