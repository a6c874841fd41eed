import { entries, get, move, set, unchecked } from '@pathlens/core';
import type { Span } from '../json/builder';
import { spanAt } from '../json/locate';
import type { Parsed } from '../json/parse';
import { listOf, type Tree, treeOf } from '../json/tree';
import { ARGUMENT, type Arrival, type Revision, revisionOf } from '../rewrite/revision';
import type { Call } from './call';
import type { Query } from './scene';
import { destinationOf, targetOf } from './target';

type Keys = readonly PropertyKey[];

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

/**
 * A moved scalar cannot be told from an equal neighbour, whose text may differ, as two long ids do.
 * So a stand-in is moved in its place.
 */
function moveOfScalar({ value, root }: Parsed, keys: Keys, original: Span, query: Query): Revision {
  const from = unchecked(keys);
  const to = destinationOf(query).value as never;
  const result = move(set(value, from, ARGUMENT), from, to);
  if (get(result, from) === ARGUMENT) return { old: root };
  const argument: Arrival = { ...original, original };
  return revisionOf(result, root, { taken: new Set([original]), moved: [], argument });
}

/** A filter would see the stand-in, and not the value. */
const hasFilter = (path: string): boolean => /[=<>@]/.test(path);

/** Runs a write, and tells what it changed. */
export function resultOfWrite(document: Parsed, query: Query, call: Call): Revision {
  const { value, root } = document;
  const { operation } = query;
  const { argument } = call;
  const result = argument ? call.run(value, ARGUMENT) : call.run(value);
  const takes = operation === 'remove' || operation === 'move';
  const found = takes ? entries(value, targetOf(query).value) : [];
  const taken = new Set(found.flatMap(([keys]) => spanAt(root, keys) ?? []));
  const moved = operation === 'move' ? outermost([...taken]) : [];
  if (moved.length === 1 && !moved[0].children && !hasFilter(query.to)) {
    return moveOfScalar(document, found[0][0] as Keys, moved[0], query);
  }
  return revisionOf(result, root, { taken, moved, argument });
}
