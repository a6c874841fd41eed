import { getAll, modify, remove } from '@pathlens/core';
import type { Read } from '../json/builder';
import { printLine } from '../json/print';
import { treeOf } from '../json/tree';
import { revisionOf } from '../rewrite/revision';
import { callbackCode, codeToRead, moduleFor, stringLiteral } from './code';
import { differenceOf } from './difference';
import { type Matches, matchesOf } from './matches';
import { explainMiss } from './miss';
import { problemOf } from './problem';

const WIDTH = 120;

/** A call and what it gives. */
export interface Shown {
  /** The module for the compiler to check. */
  readonly code: string;
  readonly call: string;
  readonly result: string;
}

/** What the home page shows for a path. */
export interface Demonstration {
  readonly matches?: Matches;
  readonly read?: Shown;
  /** A path such as `cart.length` only reads, and has none. */
  readonly write?: Shown;
  /** A syntax error, or why the path finds nothing. */
  readonly problem?: string;
}

const shown = (code: string, result: string): Shown => ({
  code,
  call: code.slice(code.indexOf('\n') + 1, -';'.length),
  result,
});

function changesIn(result: unknown, { root }: Read): string {
  const { rows } = differenceOf(revisionOf(result, root, { taken: new Set(), moved: [] }));
  return `a copy with ${rows.map(({ path, after }) => `${path}: ${after}`).join(', ')}`;
}

/** A write that suits the matches: numbers are halved, text is upper-cased, and the rest removed. */
function writeFor(document: Read, path: string, found: unknown[]): Shown {
  function modified<T>(type: string, code: string, change: (match: T) => T): Shown {
    const args = [stringLiteral(path), callbackCode(code, type, path)];
    const result = modify(document.value, path, change);
    return shown(moduleFor('modify', 'native', args), changesIn(result, document));
  }
  const allAre = (type: string): boolean => found.every((match) => typeof match === type);
  if (allAre('number')) return modified('number', '(n) => n / 2', (n: number) => n / 2);
  if (allAre('string')) {
    return modified('string', '(s) => s.toUpperCase()', (s: string) => s.toUpperCase());
  }
  const result = printLine(treeOf(remove(document.value, path)), WIDTH);
  return shown(moduleFor('remove', 'native', [stringLiteral(path)]), result);
}

export function demonstrate(document: Read, path: string): Demonstration {
  let reading: Demonstration | undefined;
  try {
    const matches = matchesOf(document, path);
    const found = getAll(document.value, path);
    if (!found.length) return { problem: `No matches. ${explainMiss(document.value, path)}` };
    reading = { matches, read: shown(codeToRead(path), printLine(treeOf(found), WIDTH)) };
    return { ...reading, write: writeFor(document, path, found) };
  } catch (error) {
    return reading ?? { problem: problemOf(error).message };
  }
}
