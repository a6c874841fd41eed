import { getAll, has } from '@pathlens/core';
import { printLine } from '../json/print';
import { excerpt } from '../json/refusal';
import { isNested, treeOf } from '../json/tree';
import { segmentStarts } from './segments';

const SAMPLE = 200;
const LISTED = 12;

function keysOf(nodes: unknown[]): string {
  const records = nodes.filter((node) => isNested(node) && !Array.isArray(node)) as object[];
  const keys = [...new Set(records.slice(0, SAMPLE).flatMap((record) => Object.keys(record)))];
  const listed = keys.slice(0, LISTED).map((key) => excerpt(key));
  return listed.join(', ') + (keys.length > LISTED ? ` and ${keys.length - LISTED} more` : '');
}

function whatIsThere(nodes: unknown[], segment: string): string {
  const [node] = nodes;
  const children = nodes
    .slice(0, SAMPLE)
    .flatMap((each) => (isNested(each) ? Object.values(each) : []));
  const tested = /^\.?\[.*[=<>]/s.test(segment) && keysOf(children);
  if (tested) return `Its children have the keys ${tested}.`;
  if (keysOf(nodes)) return `The keys there are ${keysOf(nodes)}.`;
  if (Array.isArray(node) && node.length)
    return `It is an array of ${node.length}; [*] goes into each.`;
  return `It is ${printLine(treeOf(node), 40)}.`;
}

/** Why a path matches nothing: the first segment that finds nothing, and what is there instead. */
export function explainMiss(data: unknown, path: string): string {
  const ends = [...segmentStarts(path).filter((at) => at && path[at - 1] !== '.'), path.length];
  const failing = ends.findIndex((end) => !has(data, path.slice(0, end)));
  const parent = path.slice(0, ends[failing - 1] ?? 0);
  const segment = path.slice(parent.length, ends[failing]);
  if (segment === '$' && !parent) {
    return 'The document has no key $. To start at the root with $, switch on JSONPath.';
  }
  const found = `${excerpt(segment.replace(/^\??\./, ''))} finds nothing in ${excerpt(parent) || 'the document'}.`;
  return `${found} ${whatIsThere(getAll(data, parent), segment)}`;
}
