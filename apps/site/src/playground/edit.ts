import { insert, move, PathError } from '@pathlens/core';
import type { Span } from '../json/builder';
import type { Edit } from '../json/shown';
import type { Query } from './scene';
import { segmentStarts } from './segments';

/** The last step of a write, run on one list alone, with spans in place of the values that it adds. */
function replay({ operation, path, to }: Query, put: readonly Span[], list: unknown[]): unknown[] {
  const target = operation === 'move' ? to : path;
  const step = target.slice(segmentStarts(target).at(-1)).replace(/^\??\./, '');
  const position: string = `list.${step}`;
  try {
    if (operation === 'insert') return insert({ list }, position, put[0]).list;
    return move({ list, put }, 'put[*]' as string, position).list;
  } catch (error) {
    // A filter may match only what the write has made of an element.
    if (error instanceof PathError) return [];
    throw error;
  }
}

/** Equal values look alike in the result, so a replay tells where in a list the new ones landed. */
function land(
  query: Query,
  put: readonly Span[],
  kept: readonly Span[],
  list: unknown[],
): unknown[] {
  if (query.operation !== 'insert' && query.operation !== 'move') return [];
  const landed = replay(
    query,
    put,
    kept.map(({ value }) => value),
  );
  const isFirst = (value: unknown): boolean => Object.is(value, put[0].value);
  if (landed.length === list.length && isFirst(list[landed.indexOf(put[0])])) return landed;
  const at = list.findIndex(isFirst);
  return list.map((value, index) => (at >= 0 && put[index - at]) || value);
}

/** A match inside another match moves with that one. */
function outermost(matches: Span[]): Span[] {
  const inner = new Set<Span>();
  const enter = ({ children }: Span): void => {
    for (const child of children?.values() ?? []) {
      if (!inner.has(child)) enter(child);
      inner.add(child);
    }
  };
  matches.forEach(enter);
  return matches.filter((span) => !inner.has(span));
}

/** What a write does with the values that it matches, and with its argument. */
export function editOf(query: Query, matches: () => Span[], argument?: Span): Edit {
  const { operation } = query;
  const taken = operation === 'remove' || operation === 'move' ? matches() : [];
  const put = operation === 'move' ? outermost(taken) : argument ? [argument] : [];
  return { taken: new Set(taken), put, land: (kept, list) => land(query, put, kept, list) };
}
