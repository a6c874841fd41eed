import type { Parsed } from '../json/parse';
import { type Printed, printShown } from '../json/print';
import { callOf } from './call';
import { type Difference, differenceOf } from './difference';
import { type Matches, matchesOf } from './matches';
import { explainMiss } from './miss';
import { type Problem, problemOf } from './problem';
import { resultOf } from './result';
import { isWrite, type Query } from './scene';
import { targetOf } from './target';

const SHOWN_CHARACTERS = 100_000;

/** All that is shown for a query. What was found before a problem arose is kept. */
export interface Outcome {
  matches?: Matches;
  /** Why there is no match. A write that makes its place has none. */
  miss?: string;
  code?: string;
  result?: Printed;
  difference?: Difference;
  problem?: Problem;
}

function missOf({ value }: Parsed, query: Query, difference?: Difference): string | undefined {
  if (query.syntax === 'jsonpath') return difference && 'A write by JSONPath creates nothing.';
  // A write that has made a key `$` was most likely meant as JSONPath.
  const madeItsPlace = difference?.count && query.path[0] !== '$';
  return madeItsPlace ? undefined : explainMiss(value, query.path);
}

export function evaluate(document: Parsed, query: Query): Outcome {
  const outcome: Outcome = {};
  try {
    outcome.matches = matchesOf(document, targetOf(query).value);
    const call = callOf(query);
    outcome.code = call.code;
    const result = resultOf(document, query, call);
    outcome.result = printShown(result, SHOWN_CHARACTERS);
    if (isWrite(query.operation)) outcome.difference = differenceOf(result);
    if (!outcome.matches.count) outcome.miss = missOf(document, query, outcome.difference);
  } catch (error) {
    outcome.problem = problemOf(error);
  }
  return outcome;
}
