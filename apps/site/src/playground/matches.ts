import { entries, reduce } from '@pathlens/core';
import type { Read } from '../json/builder';
import { type Highlights, highlight } from '../json/locate';
import { Refusal } from '../json/refusal';
import type { Target } from './target';

/** Each match carries its key array, so many matches far down would exhaust the tab's memory. */
const MAX_KEYS = 50_000_000;

export interface Matches extends Highlights {
  readonly count: number;
}

/** Where a path's foci stand in the document. */
export function matchesOf({ value, root, depth }: Read, target: Target['value']): Matches {
  const count = reduce(value, target, 0, (total) => total + 1);
  if (count * depth > MAX_KEYS) {
    throw new Refusal(
      `${count} matches are too many to show ${depth} levels deep. Narrow the path.`,
    );
  }
  const paths = entries(value, target).map(([keys]) => keys);
  return { count, ...highlight(root, paths) };
}

export const describeCount = (count: number, one: string, many: string): string =>
  `${count ? count.toLocaleString('en') : 'No'} ${count === 1 ? one : many}`;
