import type { Parsed } from '../json/parse';
import { type Printed, print } from '../json/print';
import { Refusal } from '../json/refusal';
import { revisedTree } from '../rewrite/revision';
import { type Rewritten, rewrite } from '../rewrite/rewrite';
import { type Call, callOf } from './call';
import { type Difference, differenceOf } from './difference';
import { longNumberWarning } from './long-numbers';
import { type Matches, matchesOf } from './matches';
import { explainMiss } from './miss';
import { type Problem, problemOf } from './problem';
import { resultOfRead, resultOfWrite } from './result';
import { isWrite, type Query } from './scene';
import { targetOf } from './target';

const SHOWN_CHARACTERS = 100_000;
/** How much is shown before a change that lies past those characters. */
const LEAD = 2000;

/** All that is shown for a query. What was found before a problem arose is kept. */
export interface Outcome {
  matches?: Matches;
  /** Why there is no match. A write that makes its place has none. */
  miss?: string;
  /** Why the path may not match what its writer meant. */
  warning?: string;
  code?: string;
  result?: Printed;
  difference?: Difference;
  /** Why a write cannot be made in the document's own text. Its result is then shown as JSON. */
  unsaved?: string;
  problem?: Problem;
}

function missOf({ value }: Parsed, query: Query, difference?: Difference): string | undefined {
  if (query.syntax === 'jsonpath') return difference && 'A write by JSONPath creates nothing.';
  // A write that has made a key `$` was most likely meant as JSONPath.
  const madeItsPlace = difference?.count && query.path[0] !== '$';
  return madeItsPlace ? undefined : explainMiss(value, query.path);
}

/** The part of a changed document that is shown, which holds its first change. */
function shownPart({ text, marks }: Rewritten): Printed {
  const from = marks[0] > SHOWN_CHARACTERS - LEAD ? marks[0] - LEAD : 0;
  const to = from + SHOWN_CHARACTERS;
  const [before, after] = [from ? '…' : '', to < text.length ? '…' : ''];
  return {
    text: before + text.slice(from, to) + after,
    cut: !!(before || after),
    marks: Uint32Array.from(marks, (mark) => Math.min(mark, to) - from + before.length),
  };
}

function outcomeOfWrite(source: string, document: Parsed, query: Query, call: Call): Outcome {
  const revision = resultOfWrite(document, query, call);
  const difference = differenceOf(revision);
  try {
    const rewritten = rewrite(source, document, revision, call.run(document.value));
    return { difference, result: shownPart(rewritten) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const result = print(revisedTree(revision), SHOWN_CHARACTERS);
    return { difference, result, unsaved: error.message };
  }
}

export function evaluate(source: string, document: Parsed, query: Query): Outcome {
  const outcome: Outcome = { warning: longNumberWarning(document, query) };
  try {
    outcome.matches = matchesOf(document, targetOf(query).value);
    const call = callOf(query);
    outcome.code = call.code;
    if (isWrite(query.operation)) {
      Object.assign(outcome, outcomeOfWrite(source, document, query, call));
    } else {
      outcome.result = print(resultOfRead(document, query, call), SHOWN_CHARACTERS);
    }
    if (!outcome.matches.count) outcome.miss = missOf(document, query, outcome.difference);
  } catch (error) {
    outcome.problem = problemOf(error);
  }
  return outcome;
}
