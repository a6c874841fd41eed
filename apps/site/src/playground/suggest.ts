import { formatPath, getAll, PathError, quote } from '@pathlens/core';
import { printLine } from '../json/print';

/** Suggestions come from this many nodes and elements, which bounds their cost. */
const SAMPLE = 200;
const MOST = 50;

export interface Suggestion {
  /** The segment, with its leading dot if it needs one. */
  readonly text: string;
  /** What it leads to. */
  readonly detail: string;
}

export interface Completion {
  /** Where the unfinished segment starts. A suggestion replaces the text from there. */
  readonly from: number;
  readonly options: readonly Suggestion[];
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function preview(value: unknown): string {
  if (Array.isArray(value)) return `array of ${value.length}`;
  return isRecord(value) ? 'object' : printLine(value, 24).text;
}

function* keySegments(nodes: unknown[], dot: string): Iterable<Suggestion> {
  const records = nodes.filter(isRecord);
  for (const record of records) {
    for (const key of Object.keys(record)) {
      // Core takes any bare key, but one with an invisible character would not be seen whole.
      const text = /^\s|\s$|\p{C}/u.test(key) ? `[${quote(key)}]` : formatPath([key]);
      yield { text: text[0] === '[' ? text : dot + text, detail: preview(record[key]) };
    }
  }
  if (records.length) yield { text: `${dot}*`, detail: 'every value' };
}

function* listSegments(nodes: unknown[]): Iterable<Suggestion> {
  const lists: unknown[][] = nodes.filter(Array.isArray);
  if (!lists.length) return;
  yield { text: '[*]', detail: 'every element' };
  yield { text: '[0]', detail: 'the first' };
  yield { text: '[-1]', detail: 'the last' };
  const elements = lists.flatMap((list) => list.slice(0, SAMPLE)).slice(0, SAMPLE);
  for (const element of elements) {
    for (const [name, value] of isRecord(element) ? namedFields(element) : [['@', element]]) {
      const short = typeof value === 'string' && value.length <= 40;
      if (short || typeof value === 'boolean' || Number.isFinite(value)) {
        yield { text: `[${name}=${quote(value as string | number | boolean)}]`, detail: 'filter' };
      }
    }
  }
}

/** An object's values, each with its key as a filter spells it. */
const namedFields = (record: object): [string, unknown][] =>
  Object.entries(record).map(([key, value]) => [
    /^[a-z_$][\w$-]*$/i.test(key) ? key : quote(key),
    value,
  ]);

/** Text without the punctuation that differs between spellings of one segment. */
const plain = (segment: string): string => segment.replace(/^[.[ ]+|["'\\]/g, '').toLowerCase();

function segmentsAfter(data: unknown, parent: string, dot: string, typed: string): Suggestion[] {
  const nodes = getAll(data, parent)
    .filter((node) => typeof node === 'object')
    .slice(0, SAMPLE);
  const start = plain(typed);
  const found = new Map<string, Suggestion>();
  for (const segments of [keySegments(nodes, dot), listSegments(nodes)]) {
    for (const segment of segments) {
      if (found.size === MOST) break;
      if (!found.has(segment.text) && plain(segment.text).startsWith(start)) {
        found.set(segment.text, segment);
      }
    }
  }
  return [...found.values()];
}

/** What can follow a finished path. */
export const nextSegments = (data: unknown, path: string): Suggestion[] =>
  segmentsAfter(data, path, path && '.', '');

/** Where the segments start, with their dots or brackets. One inside brackets starts nothing. */
export function segmentStarts(text: string): number[] {
  const segments = /\[(?:"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|[^\]"'])*\]?|\?\.|\./gs;
  return Array.from(text.matchAll(segments), ({ index }) => index);
}

/** Ways to finish the segment that `text` ends in. */
export function complete(data: unknown, text: string): Completion {
  const start = segmentStarts(text).at(-1) ?? 0;
  // The ?. stays, and so does the dot of a.[0]; what follows either needs no dot of its own.
  const from = text.startsWith('?.', start) ? start + 2 : start;
  const before = text.slice(0, from);
  const parent = before.replace(/\??\.$/, '');
  const typed = text.slice(from);
  // After && or ||, a filter goes on with another condition.
  const [, earlier = '', last] = /^(\[.*(?:&&|\|\|) *)?(.*)$/s.exec(typed) as string[];
  try {
    const dot = parent && parent === before ? '.' : '';
    const options = segmentsAfter(data, parent, dot, last).flatMap((option) => {
      if (!earlier) return option;
      return option.detail === 'filter' ? { ...option, text: earlier + option.text.slice(1) } : [];
    });
    return { from, options: options.filter((option) => option.text !== typed) };
  } catch (error) {
    if (error instanceof PathError) return { from, options: [] };
    throw error;
  }
}
