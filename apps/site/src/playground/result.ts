import { entries } from '@pathlens/core';
import type { Span } from '../json/builder';
import { spanAt } from '../json/locate';
import type { Parsed } from '../json/parse';
import { listOf, type Tree, treeOf } from '../json/tree';
import { ARGUMENT, type Revision, revisionOf } from '../rewrite/revision';
import type { Call } from './call';
import type { Query } from './scene';
import { targetOf } from './target';

/** Runs a read. Its result keeps the spelling and the key order of the document. */
export function resultOfRead({ value, root }: Parsed, query: Query, call: Call): Tree {
  const result = call.run(value);
  if (query.operation === 'has') return treeOf(result);
  const found = entries(value, targetOf(query).value);
  const matches = found.map(([keys, match]) => spanAt(root, keys) ?? treeOf(match));
  if (query.operation === 'getAll') return listOf(matches);
  if (query.operation !== 'entries') return matches[0] ?? treeOf(result);
  return listOf(found.map(([keys], index) => listOf([treeOf(keys), matches[index]])));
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

/** Runs a write, and tells what it changed. */
export function resultOfWrite({ value, root }: Parsed, query: Query, call: Call): Revision {
  const { operation } = query;
  const { argument } = call;
  const result = argument ? call.run(value, ARGUMENT) : call.run(value);
  const takes = operation === 'remove' || operation === 'move';
  const found = takes ? entries(value, targetOf(query).value) : [];
  const taken = new Set(found.flatMap(([keys]) => spanAt(root, keys) ?? []));
  const moved = operation === 'move' ? outermost([...taken]) : [];
  return revisionOf(result, root, { taken, moved, argument });
}
