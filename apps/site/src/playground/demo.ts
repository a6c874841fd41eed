import { getAll, modify, remove, set } from '@pathlens/core';
import type { Read } from '../json/builder';
import { printLine } from '../json/print';
import { shown } from '../json/shown';
import { codeToRead, stringLiteral } from './code';
import { differenceOf } from './difference';
import { type Matches, matchesOf } from './matches';
import { problemOf } from './problem';

/** What the home page shows for a path: a read and a write with their results, or a problem. */
export interface Demonstration {
  /** The module for the compiler to check. */
  readonly code: string;
  readonly matches?: Matches;
  readonly read?: string;
  readonly found?: string;
  readonly write?: string;
  readonly written?: string;
  readonly problem?: string;
}

function changesIn(result: unknown, { root }: Read): string {
  const { rows } = differenceOf(shown(result, root, { taken: new Set(), put: [], land: () => [] }));
  return `a copy with ${rows.map(({ path, after }) => `${path}: ${after}`).join(', ')}`;
}

/** A write that suits the matches: numbers are halved, text is replaced, and the rest is removed. */
function writeFor(document: Read, path: string, found: unknown[]): [string, string] {
  const { value } = document;
  const text = stringLiteral(path);
  const allAre = (type: string): boolean => found.every((match) => typeof match === type);
  if (!found.length) return [`remove(data, ${text})`, 'the same data'];
  if (allAre('number')) {
    const halved = modify(value, path, (n: number) => n / 2);
    return [`modify(data, ${text}, (n) => n / 2)`, changesIn(halved, document)];
  }
  if (allAre('string')) {
    return [`set(data, ${text}, 'Bo')`, changesIn(set(value, path, 'Bo'), document)];
  }
  return [`remove(data, ${text})`, printLine(remove(value, path), 120).text];
}

export function demonstrate(document: Read, path: string): Demonstration {
  const code = codeToRead(path);
  let matches: Matches | undefined;
  try {
    matches = matchesOf(document, path);
    const found = getAll(document.value, path);
    const [write, written] = writeFor(document, path, found);
    const read = `getAll(data, ${stringLiteral(path)})`;
    return { code, matches, read, found: printLine(found, 120).text, write, written };
  } catch (error) {
    return { code, matches, problem: problemOf(error).message };
  }
}
