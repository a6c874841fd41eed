import { printKey } from '../path/print';

/** An index, which is the usual key in a report on rows, is spared the checks of `printKey`. */
const segmentOf = (key: unknown): string =>
  Number.isSafeInteger(key) && (key as number) >= 0 ? `[${key}]` : printKey(key);

/** The text of the path to a child, from that of its parent. */
export function pathBelow(parent: string, key: unknown): string {
  const segment = segmentOf(key);
  return parent && segment[0] !== '[' ? `${parent}.${segment}` : parent + segment;
}
